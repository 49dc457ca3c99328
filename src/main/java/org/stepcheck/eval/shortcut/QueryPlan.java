package org.stepcheck.eval.shortcut;

import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.node.Node;
import org.stepcheck.eval.value.Members;
import org.stepcheck.eval.value.Value;

/**
 * Narrows down the members that a query has to test. For each member left out, the condition is
 * certainly FALSE and reads nothing doubtful.
 */
public interface QueryPlan {
  /**
   * What is left to try.
   *
   * @param positions in ascending order, or null for all
   * @param condition an equivalent of the query's that is cheaper here, or null
   */
  record Candidates(int @Nullable [] positions, @Nullable Node condition) {}

  /** Null where the plan is of no help this time. */
  @Nullable Candidates candidates(Evaluator evaluator, Value[] frame, Members source);
}
