package org.stepcheck.eval.node;

import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.compile.DeclaredTypes;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.AggregateAlgebra;
import org.stepcheck.eval.value.Arithmetic;
import org.stepcheck.eval.value.BinaryValue;
import org.stepcheck.eval.value.Indeterminate;
import org.stepcheck.eval.value.NumberValue;
import org.stepcheck.eval.value.StringValue;
import org.stepcheck.eval.value.Value;

/** The operators that compute a number, a string or an aggregate. */
public final class OperatorNodes {
  private OperatorNodes() {}

  public static final class Plus extends Node {
    private final Node left;
    private final Node right;

    public Plus(Node left, Node right) {
      this.left = left;
      this.right = right;
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      Value a = left.evaluate(evaluator, frame);
      Value b = right.evaluate(evaluator, frame);
      return a instanceof NumberValue x && b instanceof NumberValue y
          ? Arithmetic.add(x, y)
          : join(evaluator, a, b);
    }

    private Value join(Evaluator evaluator, Value a, Value b) {
      if (!a.exists() || !b.exists()) {
        return Indeterminate.NONE;
      }
      if (a instanceof Aggregate x) {
        if (b instanceof Aggregate y && !isElement(y, x, left)) {
          evaluator.spend(y.size());
          return isElement(x, y, right)
              ? AggregateAlgebra.prepend(x, y)
              : AggregateAlgebra.union(x, y);
        }
        return AggregateAlgebra.append(x, b);
      }
      if (b instanceof Aggregate y) {
        evaluator.spend(y.size());
        return AggregateAlgebra.prepend(a, y);
      }
      if (a instanceof StringValue x && b instanceof StringValue y) {
        evaluator.spend(x.text().length() + (long) y.text().length());
        return StringValue.of(x.text().concat(y.text()));
      }
      if (a instanceof BinaryValue x && b instanceof BinaryValue y) {
        evaluator.spend(x.bits().length() + (long) y.bits().length());
        return new BinaryValue(x.bits().concat(y.bits()), null);
      }
      return Indeterminate.NONE;
    }
  }

  public static final class Minus extends Node {
    private final Node left;
    private final Node right;

    public Minus(Node left, Node right) {
      this.left = left;
      this.right = right;
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      Value a = left.evaluate(evaluator, frame);
      Value b = right.evaluate(evaluator, frame);
      if (a instanceof NumberValue x && b instanceof NumberValue y) {
        return Arithmetic.subtract(x, y);
      }
      if (!(a instanceof Aggregate x) || !b.exists()) {
        return Indeterminate.NONE;
      }
      evaluator.spend(x.size());
      return AggregateAlgebra.difference(
          x,
          b instanceof Aggregate y && !isElement(y, x, left)
              ? y
              : AggregateAlgebra.single(Aggregate.Kind.BAG, b));
    }
  }

  public static final class Times extends Node {
    private final Node left;
    private final Node right;

    public Times(Node left, Node right) {
      this.left = left;
      this.right = right;
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      Value a = left.evaluate(evaluator, frame);
      Value b = right.evaluate(evaluator, frame);
      if (a instanceof NumberValue x && b instanceof NumberValue y) {
        return Arithmetic.multiply(x, y);
      }
      return a instanceof Aggregate x && b instanceof Aggregate y
          ? AggregateAlgebra.intersection(x, y)
          : Indeterminate.NONE;
    }
  }

  /** The operators that take numbers alone. */
  public static final class Numeric extends Node {
    public enum Operation {
      DIVIDE,
      QUOTIENT,
      MODULO,
      POWER
    }

    private final Operation operation;
    private final Node left;
    private final Node right;

    public Numeric(Operation operation, Node left, Node right) {
      this.operation = operation;
      this.left = left;
      this.right = right;
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      Value a = left.evaluate(evaluator, frame);
      Value b = right.evaluate(evaluator, frame);
      if (!(a instanceof NumberValue x && b instanceof NumberValue y)) {
        return Indeterminate.NONE;
      }
      return switch (operation) {
        case DIVIDE -> Arithmetic.divide(x, y);
        case QUOTIENT -> Arithmetic.quotient(x, y);
        case MODULO -> Arithmetic.modulo(x, y);
        case POWER -> Arithmetic.power(x, y);
      };
    }
  }

  /** Whether one aggregate is nested a level less than the other, and so joins it as one member. */
  private static boolean isElement(Aggregate candidate, Aggregate whole, Node wholeNode) {
    int wholeDepth = whole.size() > 0 ? depth(whole) : DeclaredTypes.depth(wholeNode.staticType);
    return candidate.size() > 0 && wholeDepth > depth(candidate);
  }

  private static int depth(Value value) {
    return value instanceof Aggregate aggregate
        ? 1 + (aggregate.size() > 0 ? depth(aggregate.get(0)) : 0)
        : 0;
  }
}
