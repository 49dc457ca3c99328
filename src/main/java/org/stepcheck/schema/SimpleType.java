package org.stepcheck.schema;

import org.jspecify.annotations.Nullable;
import org.stepcheck.express.TypeSyntax.SimpleKind;

/** A simple or generic type; a STRING or BINARY may have a width. */
public record SimpleType(SimpleKind kind, @Nullable Bound width, boolean fixed) implements Type {
  @Override
  public String describe() {
    return kind.name()
        + (width == null ? "" : "(" + width.describe() + ")")
        + (fixed ? " FIXED" : "");
  }
}
