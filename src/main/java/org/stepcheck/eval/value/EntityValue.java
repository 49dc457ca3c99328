package org.stepcheck.eval.value;

import org.jspecify.annotations.Nullable;
import org.stepcheck.schema.TypeSet;

/** An entity instance, from the file or made by a constructor. */
public abstract sealed class EntityValue extends Value permits FileInstance, BuiltInstance {
  private final @Nullable TypeSet types;

  EntityValue(@Nullable TypeSet types) {
    super(null);
    this.types = types;
  }

  /** Null for an instance of the file that could not be typed. */
  public final @Nullable TypeSet types() {
    return types;
  }
}
