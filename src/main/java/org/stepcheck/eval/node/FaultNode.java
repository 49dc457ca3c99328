package org.stepcheck.eval.node;

import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.NotEvaluated;
import org.stepcheck.eval.value.Value;

/** Stands for an expression that cannot be compiled, and matters only if it is reached. */
public final class FaultNode extends Node {
  private final String reason;

  public FaultNode(String reason) {
    this.reason = reason;
  }

  @Override
  public Value evaluate(Evaluator evaluator, Value[] frame) {
    throw NotEvaluated.faulty(reason);
  }
}
