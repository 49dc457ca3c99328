package org.stepcheck.eval.proof;

/** Ends an attempt at a proof. The rule is then evaluated on each instance, as usual. */
public final class NoProof extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NoProof() {
    super(null, null, false, false);
  }

  static void unless(boolean condition) {
    if (!condition) {
      throw new NoProof();
    }
  }
}
