package org.stepcheck.part21.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The cells of one segment, in pages that the graph takes over without copying. */
public final class CellPages {
  public static final int PAGE_BITS = 12;
  static final int PAGE_SIZE = 1 << PAGE_BITS;
  public static final int PAGE_MASK = PAGE_SIZE - 1;

  public final List<long[]> pages = new ArrayList<>();
  private long[] page = new long[0];
  private int size;

  public int size() {
    return size;
  }

  public void add(long cell) {
    if ((size & PAGE_MASK) == 0) {
      page = new long[PAGE_SIZE];
      pages.add(page);
    }
    page[size++ & PAGE_MASK] = cell;
  }

  public void addAll(long[] cells, int first, int count) {
    int place = size & PAGE_MASK;
    if (place == 0 || place + count > PAGE_SIZE) {
      for (int i = 0; i < count; i++) {
        add(cells[first + i]);
      }
      return;
    }
    long[] current = page;
    for (int i = 0; i < count; i++) {
      current[place + i] = cells[first + i];
    }
    size += count;
  }

  /** Drops the cells from this one on. */
  public void truncate(int newSize) {
    size = newSize;
    pages.subList((size + PAGE_MASK) >>> PAGE_BITS, pages.size()).clear();
    if ((size & PAGE_MASK) != 0) {
      page = pages.get(pages.size() - 1);
      Arrays.fill(page, size & PAGE_MASK, PAGE_SIZE, 0);
    }
  }
}
