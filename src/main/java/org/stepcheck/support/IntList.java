package org.stepcheck.support;

import java.util.Arrays;

/** A growing list of ints. */
public final class IntList {
  public static final int[] NONE = new int[0];

  private int[] items;
  private int size;

  public IntList() {
    this(4);
  }

  /** With room for so many values, which must be at least one. */
  public IntList(int capacity) {
    items = new int[capacity];
  }

  public void add(int value) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size * 2);
    }
    items[size++] = value;
  }

  public void addAll(int[] values) {
    for (int value : values) {
      add(value);
    }
  }

  public int get(int index) {
    return items[index];
  }

  public int size() {
    return size;
  }

  public int removeLast() {
    return items[--size];
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return size == 0 ? NONE : Arrays.copyOf(items, size);
  }

  /** The values in ascending order, each once. */
  public int[] toSortedSet() {
    return sortedDistinct(toArray());
  }

  /** Merges two sorted arrays of distinct values into one. */
  public static int[] union(int[] left, int[] right) {
    if (left.length == 0 || right.length == 0) {
      return left.length == 0 ? right : left;
    }
    int[] both = Arrays.copyOf(left, left.length + right.length);
    System.arraycopy(right, 0, both, left.length, right.length);
    return sortedDistinct(both);
  }

  private static int[] sortedDistinct(int[] values) {
    if (values.length < 2) {
      return values;
    }
    Arrays.sort(values);
    int kept = 0;
    for (int value : values) {
      if (kept == 0 || value != values[kept - 1]) {
        values[kept++] = value;
      }
    }
    return kept == values.length ? values : Arrays.copyOf(values, kept);
  }
}
