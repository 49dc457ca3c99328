package org.stepcheck.eval.cache;

import org.stepcheck.eval.Evaluator;

/** One fact that a rule has learnt about its subject, and that may be true of other instances. */
public interface Observation {
  /**
   * Whether the fact is true of this instance too. The evaluator has no doubt on entry, and must
   * have none on return.
   */
  boolean holdsFor(Evaluator evaluator, int instance);
}
