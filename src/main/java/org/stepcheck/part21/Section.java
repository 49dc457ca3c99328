package org.stepcheck.part21;

/**
 * A DATA section, with the instances from {@code first} up to {@code end}.
 *
 * @param schema the schema identifier that it names, or empty for a plain {@code DATA;}
 */
public record Section(String schema, int first, int end) {}
