package org.stepcheck.eval;

import org.stepcheck.express.SchemaException;
import org.stepcheck.support.Internal;

/** The evaluator gave up on a rule. That is neither a pass nor a violation. */
@Internal
public final class NotEvaluated extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why it gave up. */
  public enum Cause {
    /** The same call or loop state came round again, so the rule would never end. */
    CYCLE,
    /** The rule took more steps than the limit allows. */
    STEP_LIMIT,
    /** Calls were nested deeper than the stack allows. */
    DEPTH_LIMIT,
    /** The rule is faulty: it names what is not declared, for one. */
    FAULTY_RULE
  }

  private final Cause why;
  private final String reason;

  public NotEvaluated(Cause why, String reason) {
    super(reason, null, false, false);
    this.why = why;
    this.reason = reason;
  }

  public static NotEvaluated faulty(String reason) {
    return new NotEvaluated(Cause.FAULTY_RULE, reason);
  }

  /**
   * Converts a fault in the schema or a stack overflow, either of which can occur anywhere in a
   * rule.
   */
  public static NotEvaluated from(Throwable cause) {
    if (cause instanceof NotEvaluated already) {
      return already;
    }
    return cause instanceof SchemaException fault
        ? faulty(fault.describe())
        : new NotEvaluated(Cause.DEPTH_LIMIT, "its calls nest too deep");
  }

  public Cause why() {
    return why;
  }

  public String reason() {
    return reason;
  }

  /** Whether a limit was hit, so that trying further instances would probably be as costly. */
  public boolean isRunaway() {
    return why == Cause.STEP_LIMIT || why == Cause.DEPTH_LIMIT;
  }
}
