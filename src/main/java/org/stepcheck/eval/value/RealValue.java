package org.stepcheck.eval.value;

import org.jspecify.annotations.Nullable;
import org.stepcheck.schema.DefinedType;

/** A REAL in double precision. */
public final class RealValue extends NumberValue {
  private final double value;

  public RealValue(double value, @Nullable DefinedType type) {
    super(type);
    this.value = value;
  }

  /** The result of a computation, which is {@code ?} where it is no finite number. */
  public static Value of(double value) {
    return Double.isFinite(value) ? new RealValue(value, null) : Indeterminate.NONE;
  }

  public double value() {
    return value;
  }

  @Override
  public Value withType(DefinedType type) {
    return new RealValue(value, type);
  }
}
