package org.stepcheck.eval.statement;

import java.util.Arrays;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.compile.DeclaredTypes;
import org.stepcheck.eval.compile.ExpressionCompiler;
import org.stepcheck.eval.node.ConstantNode;
import org.stepcheck.eval.node.Node;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.ArrayMembers;
import org.stepcheck.eval.value.Indeterminate;
import org.stepcheck.eval.value.IntegerValue;
import org.stepcheck.eval.value.NumberValue;
import org.stepcheck.eval.value.Value;
import org.stepcheck.express.TypeSyntax;
import org.stepcheck.schema.AggregateType;
import org.stepcheck.schema.Bound;

/**
 * Reads an ARRAY variable in order to assign to a member. If it has no value yet, it becomes an
 * array of {@code ?}.
 */
public final class BlankArray extends Node {
  private final Node variable;
  private final AggregateType type;
  private final Node low;
  private final Node high;

  private BlankArray(Node variable, AggregateType type, Node low, Node high) {
    this.variable = variable.peeking();
    this.type = type;
    this.low = low;
    this.high = high;
  }

  /** Wraps the variable if it is an ARRAY with bounds, and otherwise returns it unchanged. */
  public static Node ifUnset(Node variable, ExpressionCompiler compiler) {
    return DeclaredTypes.base(variable.staticType) instanceof AggregateType type
            && type.kind() == TypeSyntax.AggregateKind.ARRAY
            && type.low() != null
            && type.high() != null
        ? new BlankArray(variable, type, bound(type.low(), compiler), bound(type.high(), compiler))
        : variable;
  }

  private static Node bound(Bound bound, ExpressionCompiler compiler) {
    return bound.isConstant()
        ? new ConstantNode(IntegerValue.of(bound.constant()))
        : compiler.compile(bound.expression());
  }

  @Override
  public Value evaluate(Evaluator evaluator, Value[] frame) {
    Value value = variable.evaluate(evaluator, frame);
    if (value.exists()
        || !(low.evaluate(evaluator, frame) instanceof NumberValue from
            && high.evaluate(evaluator, frame) instanceof NumberValue to)) {
      return value;
    }
    long size = (long) Math.max(0, to.asDouble() - from.asDouble() + 1);
    evaluator.spend(size);
    Value[] items = new Value[(int) Math.min(size, Integer.MAX_VALUE / 2)];
    Arrays.fill(items, Indeterminate.NONE);
    return new Aggregate(
        Aggregate.Kind.ARRAY, new ArrayMembers(items, items.length), from.asLong(), type, null);
  }
}
