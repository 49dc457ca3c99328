package org.stepcheck.express;

/** A name in lower case, and where it stands in the text. */
public record Name(String text, int offset) {}
