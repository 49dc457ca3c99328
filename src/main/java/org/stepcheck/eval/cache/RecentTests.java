package org.stepcheck.eval.cache;

import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.node.QueryNode;
import org.stepcheck.eval.value.Truth;
import org.stepcheck.eval.value.Value;

/**
 * What the conditions of queries gave for the instances that they last met, on one thread.
 * Thousands of styled items may share one style, and each leads a rule to the same test of it.
 */
public final class RecentTests {
  private static final int SIZE_BITS = 10;

  private final @Nullable QueryNode[] queries = new QueryNode[1 << SIZE_BITS];
  private final int[] instances = new int[1 << SIZE_BITS];
  private final boolean[] results = new boolean[1 << SIZE_BITS];

  /** Whether a condition, which reads no variable but the one that holds the instance, is TRUE. */
  public boolean matches(Evaluator evaluator, QueryNode query, Value[] frame, int instance) {
    int place = ((instance + query.hash) * 0x9E3779B1) >>> (Integer.SIZE - SIZE_BITS);
    if (instances[place] == instance && queries[place] == query) {
      return results[place];
    }
    boolean result = query.condition.test(evaluator, frame) == Truth.TRUE;
    if (!evaluator.doubtful) {
      queries[place] = query;
      instances[place] = instance;
      results[place] = result;
    }
    return result;
  }
}
