package org.stepcheck.eval.value;

import org.jspecify.annotations.Nullable;
import org.stepcheck.schema.DefinedType;

/** A BINARY, held as a text of zeros and ones. */
public final class BinaryValue extends Value {
  private final String bits;

  public BinaryValue(String bits, @Nullable DefinedType type) {
    super(type);
    this.bits = bits;
  }

  public String bits() {
    return bits;
  }

  /** Bits {@code first} to {@code last}, counted from 1. */
  public Value slice(long first, long last) {
    return first < 1 || last < first || last > bits.length()
        ? Indeterminate.NONE
        : new BinaryValue(bits.substring((int) first - 1, (int) last), null);
  }

  @Override
  public Value withType(DefinedType type) {
    return new BinaryValue(bits, type);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BinaryValue binary && binary.bits.equals(bits);
  }

  @Override
  public int hashCode() {
    return bits.hashCode();
  }
}
