package org.stepcheck.eval.value;

import org.jspecify.annotations.Nullable;
import org.stepcheck.schema.DefinedType;

/** An INTEGER of up to 64 bits. */
public final class IntegerValue extends NumberValue {
  private static final IntegerValue[] SMALL = new IntegerValue[256];

  static {
    for (int i = 0; i < SMALL.length; i++) {
      SMALL[i] = new IntegerValue(i, null);
    }
  }

  private final long value;

  public IntegerValue(long value, @Nullable DefinedType type) {
    super(type);
    this.value = value;
  }

  public static IntegerValue of(long value) {
    return value >= 0 && value < SMALL.length ? SMALL[(int) value] : new IntegerValue(value, null);
  }

  public long value() {
    return value;
  }

  @Override
  public Value withType(DefinedType type) {
    return new IntegerValue(value, type);
  }
}
