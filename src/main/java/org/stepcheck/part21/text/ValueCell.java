package org.stepcheck.part21.text;

/**
 * One value in a long: four bits of kind, 31 of payload and 29 for its offset in its segment.
 *
 * <p>The payload of a number, string or binary is its segment, since these are decoded on demand;
 * of an enumeration or constant its symbol; of a reference its target; of a list or typed parameter
 * the place of a head cell, which holds the size or the symbol and has the content after it. In
 * place of an offset, the head of a list has one bit for each kind among its members.
 */
public final class ValueCell {
  public static final int UNSET = 0;
  public static final int DERIVED = 1;
  public static final int INTEGER = 2;
  public static final int REAL = 3;
  public static final int STRING = 4;
  public static final int BINARY = 5;
  public static final int ENUMERATION = 6;
  public static final int REFERENCE = 7;
  public static final int LIST = 8;
  public static final int TYPED = 9;
  public static final int CONSTANT = 10;
  public static final int UNAVAILABLE = 11;

  /** {@code @n}, until it is linked. */
  public static final int VALUE_NAME = 12;

  /** Most names are empty, and a rule that reads one then need not fetch the text. */
  public static final int EMPTY_STRING = 13;

  /** An INTEGER that is its own payload, for the same reason. */
  public static final int SMALL_INTEGER = 14;

  static final int OFFSET_MASK = (1 << 29) - 1;

  /** The payload of a reference whose id does not fit, and is read again for linking. */
  public static final int LARGE_ID = Integer.MAX_VALUE;

  /**
   * In the head of a list, beside the bits of its members' kinds: a reference lies at some depth.
   */
  public static final int HOLDS_REFERENCE = 1 << 16;

  /** There too: a number that may be above 1E50 lies at some depth. */
  public static final int HOLDS_HUGE_NUMBER = 1 << 17;

  private ValueCell() {}

  public static long of(int kind, int payload, int offset) {
    return (long) kind << 60 | (long) payload << 29 | offset;
  }

  public static int kind(long cell) {
    return (int) (cell >>> 60);
  }

  public static int payload(long cell) {
    return (int) (cell >>> 29) & Integer.MAX_VALUE;
  }

  public static int offset(long cell) {
    return (int) cell & OFFSET_MASK;
  }

  public static long withPayload(long cell, int payload) {
    return of(kind(cell), payload, offset(cell));
  }
}
