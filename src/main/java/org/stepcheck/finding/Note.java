package org.stepcheck.finding;

/** A line under a finding, shown as {@code = label: text}. */
public record Note(String label, String text) {}
