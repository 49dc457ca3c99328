package org.stepcheck.finding;

/**
 * Another place that takes part in a finding.
 *
 * @param instance the #id, or {@link Finding#NO_INSTANCE}
 */
public record Related(long instance, Position position, String message) {}
