package org.stepcheck.eval.value;

/** The three truth values, in the order that EXPRESS gives them. */
public enum Truth {
  FALSE,
  UNKNOWN,
  TRUE;

  public static Truth of(boolean condition) {
    return condition ? TRUE : FALSE;
  }

  public Truth not() {
    return this == TRUE ? FALSE : this == FALSE ? TRUE : UNKNOWN;
  }

  public Truth and(Truth other) {
    return ordinal() < other.ordinal() ? this : other;
  }

  public Truth or(Truth other) {
    return ordinal() > other.ordinal() ? this : other;
  }

  public Truth xor(Truth other) {
    return this == UNKNOWN || other == UNKNOWN ? UNKNOWN : of(this != other);
  }
}
