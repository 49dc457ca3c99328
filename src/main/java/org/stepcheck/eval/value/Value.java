package org.stepcheck.eval.value;

import org.jspecify.annotations.Nullable;
import org.stepcheck.schema.DefinedType;

/**
 * An immutable EXPRESS value. {@code equals} is instance equality, the {@code :=:} that sets and IN
 * use, and takes no notice of the defined type.
 */
public abstract sealed class Value
    permits Indeterminate,
        LogicalValue,
        NumberValue,
        StringValue,
        BinaryValue,
        EnumerationValue,
        EntityValue,
        Aggregate {
  private final @Nullable DefinedType type;

  Value(@Nullable DefinedType type) {
    this.type = type;
  }

  /** The defined type that travels with the value, for TYPEOF. */
  public final @Nullable DefinedType type() {
    return type;
  }

  /** This value as one of a defined type. Entities and {@code ?} carry none. */
  public Value withType(DefinedType newType) {
    return this;
  }

  public final boolean exists() {
    return !(this instanceof Indeterminate);
  }

  /** The value as a condition: whatever is not a logical acts as UNKNOWN. */
  public final Truth truth() {
    return this instanceof LogicalValue logical ? logical.value() : Truth.UNKNOWN;
  }
}
