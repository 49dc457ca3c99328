package org.stepcheck.schema;

import java.util.List;

/** An enumeration, with the items of its base and of its extensions, in lower case. */
public record EnumerationType(List<String> items) implements Type {
  @Override
  public String describe() {
    return "ENUMERATION OF (" + String.join(", ", items) + ")";
  }
}
