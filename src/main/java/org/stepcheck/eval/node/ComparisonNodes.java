package org.stepcheck.eval.node;

import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.value.AggregateAlgebra;
import org.stepcheck.eval.value.LikePattern;
import org.stepcheck.eval.value.NumberValue;
import org.stepcheck.eval.value.StringValue;
import org.stepcheck.eval.value.Truth;
import org.stepcheck.eval.value.Value;

/** The relational operators. */
public final class ComparisonNodes {
  private ComparisonNodes() {}

  public static final class Compare extends LogicalNode {
    public final ComparisonOperator operator;
    public final Node left;
    public final Node right;

    public Compare(ComparisonOperator operator, Node left, Node right) {
      this.operator = operator;
      this.left = left;
      this.right = right;
    }

    @Override
    public Truth test(Evaluator evaluator, Value[] frame) {
      return operator.between(
          evaluator, left.evaluate(evaluator, frame), right.evaluate(evaluator, frame));
    }
  }

  /** The commonest comparison of all: with a number written in the rule. */
  public static final class CompareToNumber extends LogicalNode {
    public final ComparisonOperator operator;
    public final Node left;
    public final NumberValue right;

    public CompareToNumber(ComparisonOperator operator, Node left, NumberValue right) {
      this.operator = operator;
      this.left = left;
      this.right = right;
    }

    @Override
    public Truth test(Evaluator evaluator, Value[] frame) {
      Value value = left.evaluate(evaluator, frame);
      return value instanceof NumberValue number
          ? operator.admits(number.order(right))
          : operator.between(evaluator, value, right);
    }
  }

  public static final class SameInstance extends LogicalNode {
    private final Node left;
    private final Node right;

    public SameInstance(Node left, Node right) {
      this.left = left;
      this.right = right;
    }

    @Override
    public Truth test(Evaluator evaluator, Value[] frame) {
      Value a = left.evaluate(evaluator, frame);
      Value b = right.evaluate(evaluator, frame);
      return a.exists() && b.exists() ? Truth.of(a.equals(b)) : Truth.UNKNOWN;
    }
  }

  public static final class In extends LogicalNode {
    public final Node element;
    public final Node aggregate;

    public In(Node element, Node aggregate) {
      this.element = element;
      this.aggregate = aggregate;
    }

    @Override
    public Truth test(Evaluator evaluator, Value[] frame) {
      return AggregateAlgebra.isMember(
          element.evaluate(evaluator, frame), aggregate.evaluate(evaluator, frame));
    }
  }

  public static final class Like extends LogicalNode {
    private final Node text;
    private final Node pattern;

    public Like(Node text, Node pattern) {
      this.text = text;
      this.pattern = pattern;
    }

    @Override
    public Truth test(Evaluator evaluator, Value[] frame) {
      return text.evaluate(evaluator, frame) instanceof StringValue a
              && pattern.evaluate(evaluator, frame) instanceof StringValue b
          ? Truth.of(LikePattern.matches(a.text(), b.text()))
          : Truth.UNKNOWN;
    }
  }

  public static final class Interval extends LogicalNode {
    private final Node low;
    private final ComparisonOperator lowOperator;
    private final Node item;
    private final ComparisonOperator highOperator;
    private final Node high;

    public Interval(
        Node low,
        ComparisonOperator lowOperator,
        Node item,
        ComparisonOperator highOperator,
        Node high) {
      this.low = low;
      this.lowOperator = lowOperator;
      this.item = item;
      this.highOperator = highOperator;
      this.high = high;
    }

    @Override
    public Truth test(Evaluator evaluator, Value[] frame) {
      Value from = low.evaluate(evaluator, frame);
      Value value = item.evaluate(evaluator, frame);
      Value to = high.evaluate(evaluator, frame);
      if (!from.exists() || !value.exists() || !to.exists()) {
        return Truth.UNKNOWN;
      }
      return lowOperator
          .between(evaluator, from, value)
          .and(highOperator.between(evaluator, value, to));
    }
  }
}
