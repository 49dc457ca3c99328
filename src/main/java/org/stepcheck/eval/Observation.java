package org.stepcheck.eval;

import org.stepcheck.support.Internal;

/** One fact that a rule has learnt about its subject, and that may be true of other instances. */
@Internal
public interface Observation {
  /**
   * Whether the fact is true of this instance too. The evaluator has no doubt on entry, and must
   * have none on return.
   */
  boolean holdsFor(Evaluator evaluator, int instance);
}
