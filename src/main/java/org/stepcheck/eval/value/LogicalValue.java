package org.stepcheck.eval.value;

import org.jspecify.annotations.Nullable;
import org.stepcheck.schema.DefinedType;

/** A LOGICAL or a BOOLEAN. */
public final class LogicalValue extends Value {
  public static final LogicalValue TRUE = new LogicalValue(Truth.TRUE, null);
  public static final LogicalValue FALSE = new LogicalValue(Truth.FALSE, null);
  public static final LogicalValue UNKNOWN = new LogicalValue(Truth.UNKNOWN, null);

  private final Truth value;

  private LogicalValue(Truth value, @Nullable DefinedType type) {
    super(type);
    this.value = value;
  }

  public static LogicalValue of(Truth truth) {
    return truth == Truth.TRUE ? TRUE : truth == Truth.FALSE ? FALSE : UNKNOWN;
  }

  public Truth value() {
    return value;
  }

  @Override
  public Value withType(DefinedType type) {
    return new LogicalValue(value, type);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LogicalValue logical && logical.value == value;
  }

  @Override
  public int hashCode() {
    return value.ordinal();
  }
}
