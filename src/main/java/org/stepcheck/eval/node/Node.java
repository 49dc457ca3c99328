package org.stepcheck.eval.node;

import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.value.Truth;
import org.stepcheck.eval.value.Value;
import org.stepcheck.schema.Type;

/** A compiled expression. Variables live in the frame, at slots fixed by the compiler. */
public abstract class Node {
  /** The declared type of the result, if known. It tells apart attributes with the same name. */
  public @Nullable Type staticType;

  public abstract Value evaluate(Evaluator evaluator, Value[] frame);

  public Truth test(Evaluator evaluator, Value[] frame) {
    return evaluate(evaluator, frame).truth();
  }

  /**
   * This node for a caller that only looks inside the value and does not keep it, so that the value
   * need not be marked as shared.
   */
  public Node peeking() {
    return this;
  }

  public final Node typed(@Nullable Type type) {
    staticType = type;
    return this;
  }
}
