package org.stepcheck.shape.proximity.crossing;

import org.jspecify.annotations.Nullable;

/**
 * Counts steps, so that a search ends in a time that is in step with its input, and at the same
 * point on every machine. A step takes about as long as testing a few boxes.
 */
final class WorkLimit {
  /** Ends the search of one face. It has no stack trace, as it is no fault of the program. */
  static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exceeded() {
      super(null, null, false, false);
    }
  }

  private final @Nullable WorkLimit whole;
  private long left;

  /** Steps also count against the limit of a whole, if there is one. */
  WorkLimit(long steps, @Nullable WorkLimit whole) {
    this.whole = whole;
    left = steps;
  }

  void allow(long steps) {
    left += steps;
    if (whole != null) {
      whole.left += steps;
    }
  }

  /** Keeps the limit exceeded, whatever is allowed later. */
  void giveUp() {
    left = Long.MIN_VALUE / 2;
  }

  boolean isExceeded() {
    return left < 0 || (whole != null && whole.left < 0);
  }

  void spend(long steps) {
    allow(-steps);
    if (isExceeded()) {
      throw new Exceeded();
    }
  }
}
