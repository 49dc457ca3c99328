package org.stepcheck.shape.proximity.crossing;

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

  private long left;

  WorkLimit(long steps) {
    left = steps;
  }

  void allow(long steps) {
    left += steps;
  }

  boolean isExceeded() {
    return left < 0;
  }

  void spend(long steps) {
    left -= steps;
    if (left < 0) {
      throw new Exceeded();
    }
  }
}
