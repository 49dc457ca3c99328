package org.stepcheck.eval.value;

import java.util.List;

/** Members in a plain array. */
public final class ArrayMembers extends Members {
  public static final Members EMPTY = new ArrayMembers(new Value[0], 0);

  private final Value[] items;

  /** Takes over the first {@code size} items of the array. */
  public ArrayMembers(Value[] items, int size) {
    super(size);
    this.items = items;
  }

  public static Members of(List<? extends Value> values) {
    return new ArrayMembers(values.toArray(new Value[values.size()]), values.size());
  }

  /** Like {@code Arrays.copyOf}, which the quick compiler leaves to reflection. */
  public static Value[] copy(Value[] values, int length) {
    Value[] copy = new Value[length];
    System.arraycopy(values, 0, copy, 0, Math.min(length, values.length));
    return copy;
  }

  @Override
  public Value get(int position) {
    return items[position];
  }
}
