package org.stepcheck.eval.value;

import org.jspecify.annotations.Nullable;
import org.stepcheck.schema.DefinedType;

/** An enumeration item. Items are equal by name, since a bare name may belong to several types. */
public final class EnumerationValue extends Value {
  private final String item;

  public EnumerationValue(String item, @Nullable DefinedType type) {
    super(type);
    this.item = item;
  }

  /** The name, in lower case. */
  public String item() {
    return item;
  }

  @Override
  public Value withType(DefinedType type) {
    return new EnumerationValue(item, type);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EnumerationValue value && value.item.equals(item);
  }

  @Override
  public int hashCode() {
    return item.hashCode();
  }
}
