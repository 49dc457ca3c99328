package org.stepcheck.eval.value;

/** The {@code ?} of EXPRESS: no value. */
public final class Indeterminate extends Value {
  public static final Value NONE = new Indeterminate();

  private Indeterminate() {
    super(null);
  }
}
