package org.stepcheck.eval.node;

import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.value.StringValue;
import org.stepcheck.eval.value.Value;

/** A literal, or an expression folded to one. */
public final class ConstantNode extends Node {
  public final Value value;

  public ConstantNode(Value value) {
    this.value = value;
  }

  public static @Nullable String textOf(Node node) {
    return node instanceof ConstantNode constant && constant.value instanceof StringValue string
        ? string.text()
        : null;
  }

  @Override
  public Value evaluate(Evaluator evaluator, Value[] frame) {
    return value;
  }
}
