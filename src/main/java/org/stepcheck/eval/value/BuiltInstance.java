package org.stepcheck.eval.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stepcheck.schema.TypeSet;

/**
 * An instance that a rule made. It is a value without identity: two with the same types and
 * attributes are the same, so that a remembered result cannot be told from a fresh one.
 */
public final class BuiltInstance extends EntityValue {
  private final TypeSet layout;
  private final @Nullable Value[] slots;

  /**
   * Takes over the array, which is laid out as the type set's slots, with null for absent parts.
   */
  public BuiltInstance(TypeSet layout, @Nullable Value[] slots) {
    super(layout);
    this.layout = layout;
    this.slots = slots;
  }

  public TypeSet layout() {
    return layout;
  }

  /** The slot's value, or null where the part that holds it has not been supplied. */
  public @Nullable Value supplied(int slot) {
    return slots[slot];
  }

  public BuiltInstance with(int slot, Value value) {
    @Nullable Value[] changed = new Value[slots.length];
    System.arraycopy(slots, 0, changed, 0, slots.length);
    changed[slot] = value;
    return new BuiltInstance(layout, changed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BuiltInstance built
        && built.layout == layout
        && Arrays.equals(built.slots, slots);
  }

  @Override
  public int hashCode() {
    return layout.id() * 31 + Arrays.hashCode(slots);
  }
}
