package org.stepcheck.eval;

import java.util.Arrays;

/** A growing list of ints. */
final class Ints {
  static final int[] NONE = new int[0];

  private int[] items = new int[4];
  private int size;

  void add(int value) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size * 2);
    }
    items[size++] = value;
  }

  void addAll(int[] values) {
    for (int value : values) {
      add(value);
    }
  }

  int get(int index) {
    return items[index];
  }

  int size() {
    return size;
  }

  int removeLast() {
    return items[--size];
  }

  /** The values in ascending order, each once. */
  int[] toSortedSet() {
    return sortedDistinct(items.clone(), size);
  }

  static int[] sortedDistinct(int[] values, int size) {
    Arrays.sort(values, 0, size);
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (i == 0 || values[i] != values[kept - 1]) {
        values[kept++] = values[i];
      }
    }
    return kept == values.length ? values : Arrays.copyOf(values, kept);
  }
}
