package org.stepcheck.eval.shortcut;

import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.value.Value;
import org.stepcheck.schema.EntityType;

/** A native stand-in for a function that is slow as written. It gives the same result and doubt. */
public interface Shortcut {
  /** The result for the arguments at the start of the frame, or null to interpret this call. */
  @Nullable Value apply(Evaluator evaluator, Value[] frame);

  /**
   * If the function lists instances of one entity that use its argument, directly or not, and can
   * fail in no way: that entity.
   */
  default @Nullable EntityType finds() {
    return null;
  }
}
