package org.stepcheck.eval.node;

import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.value.LogicalValue;
import org.stepcheck.eval.value.Truth;
import org.stepcheck.eval.value.Value;

/** An expression whose result is a truth value, which parents can take without a wrapper. */
public abstract class LogicalNode extends Node {
  @Override
  public abstract Truth test(Evaluator evaluator, Value[] frame);

  @Override
  public final Value evaluate(Evaluator evaluator, Value[] frame) {
    return LogicalValue.of(test(evaluator, frame));
  }
}
