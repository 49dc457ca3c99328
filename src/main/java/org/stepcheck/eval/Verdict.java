package org.stepcheck.eval;

/** How an evaluation that came to an end turned out. */
public enum Verdict {
  /** TRUE or UNKNOWN: only FALSE violates. */
  HOLDS,
  VIOLATED,
  /** The answer depends on a value that is broken or not covered, and is reported as such. */
  SKIPPED
}
