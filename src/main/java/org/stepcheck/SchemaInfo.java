package org.stepcheck;

import org.jspecify.annotations.Nullable;

/**
 * A schema that a file was checked against.
 *
 * @param source where the schema came from, such as {@code built-in}
 * @param partial whether it is an excerpt, which lacks entities and rules of the published schema
 * @param remedy for a partial schema, how to get the whole one
 */
public record SchemaInfo(
    String name,
    @Nullable String edition,
    String source,
    boolean partial,
    @Nullable String remedy) {
  /** The name with the edition, where that is known. */
  public String title() {
    return edition == null ? name : name + " edition " + edition;
  }
}
