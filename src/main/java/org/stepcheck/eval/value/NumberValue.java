package org.stepcheck.eval.value;

import org.jspecify.annotations.Nullable;
import org.stepcheck.schema.DefinedType;

/** An INTEGER or a REAL. The two compare by magnitude, exactly. */
public abstract sealed class NumberValue extends Value permits IntegerValue, RealValue {
  NumberValue(@Nullable DefinedType type) {
    super(type);
  }

  public final double asDouble() {
    return this instanceof IntegerValue integer
        ? (double) integer.value()
        : ((RealValue) this).value();
  }

  /** The number without its fraction. */
  public final long asLong() {
    return this instanceof IntegerValue integer
        ? integer.value()
        : (long) ((RealValue) this).value();
  }

  /** Negative, zero or positive as this number is below, at or above the other. */
  public final int order(NumberValue other) {
    if (this instanceof IntegerValue left && other instanceof IntegerValue right) {
      return Long.compare(left.value(), right.value());
    }
    double left = asDouble();
    double right = other.asDouble();
    return left < right ? -1 : left > right ? 1 : 0;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof NumberValue number && order(number) == 0;
  }

  @Override
  public final int hashCode() {
    // Adding zero turns -0.0, which equals 0.0, into 0.0.
    return Double.hashCode(asDouble() + 0.0);
  }
}
