package org.stepcheck.eval.node;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.shortcut.ValueHash;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.Arithmetic;
import org.stepcheck.eval.value.BinaryValue;
import org.stepcheck.eval.value.Indeterminate;
import org.stepcheck.eval.value.IntegerValue;
import org.stepcheck.eval.value.LogicalValue;
import org.stepcheck.eval.value.NumberText;
import org.stepcheck.eval.value.NumberValue;
import org.stepcheck.eval.value.RealValue;
import org.stepcheck.eval.value.StringValue;
import org.stepcheck.eval.value.Truth;
import org.stepcheck.eval.value.Value;
import org.stepcheck.schema.AggregateType;
import org.stepcheck.schema.Bound;
import org.stepcheck.schema.BuiltIn;

/** The built-in functions that need nothing but their arguments. */
public final class BuiltInNodes {
  private BuiltInNodes() {}

  public static final class SizeOf extends Node {
    public final Node operand;

    public SizeOf(Node operand) {
      this.operand = operand.peeking();
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      return operand.evaluate(evaluator, frame) instanceof Aggregate aggregate
          ? IntegerValue.of(aggregate.size())
          : Indeterminate.NONE;
    }
  }

  public static final class Exists extends LogicalNode {
    public final Node operand;

    public Exists(Node operand) {
      this.operand = operand.peeking();
    }

    @Override
    public Truth test(Evaluator evaluator, Value[] frame) {
      return Truth.of(operand.evaluate(evaluator, frame).exists());
    }
  }

  public static final class OfOne extends Node {
    private final BuiltIn function;
    private final Node operand;

    public OfOne(BuiltIn function, Node operand) {
      this.function = function;
      this.operand = operand.peeking();
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      Value value = operand.evaluate(evaluator, frame);
      if (value instanceof Aggregate aggregate) {
        return ofAggregate(evaluator, aggregate);
      }
      if (value instanceof NumberValue number) {
        return ofNumber(number);
      }
      return switch (function) {
        case LENGTH ->
            value instanceof StringValue string
                ? IntegerValue.of(string.length())
                : Indeterminate.NONE;
        case BLENGTH ->
            value instanceof BinaryValue binary
                ? IntegerValue.of(binary.bits().length())
                : Indeterminate.NONE;
        case VALUE ->
            value instanceof StringValue string
                ? NumberText.parse(string.text())
                : Indeterminate.NONE;
        case ODD, VALUE_UNIQUE -> LogicalValue.UNKNOWN;
        default -> Indeterminate.NONE;
      };
    }

    private Value ofAggregate(Evaluator evaluator, Aggregate aggregate) {
      boolean array = aggregate.kind() == Aggregate.Kind.ARRAY;
      long lastIndex = aggregate.firstIndex() + aggregate.size() - 1;
      AggregateType declared = aggregate.declared();
      return switch (function) {
        case HIINDEX -> IntegerValue.of(lastIndex);
        case LOINDEX -> IntegerValue.of(aggregate.firstIndex());
        case HIBOUND ->
            bound(array ? lastIndex : declared == null ? Bound.OPEN : declared.constantHigh());
        case LOBOUND ->
            bound(array ? aggregate.firstIndex() : declared == null ? 0 : declared.constantLow());
        case VALUE_UNIQUE -> LogicalValue.of(valuesDiffer(evaluator, aggregate));
        default -> Indeterminate.NONE;
      };
    }

    private static Value bound(long bound) {
      return bound == Bound.OPEN ? Indeterminate.NONE : IntegerValue.of(bound);
    }

    private Value ofNumber(NumberValue number) {
      double x = number.asDouble();
      return switch (function) {
        case ABS -> x < 0 ? Arithmetic.negate(number) : number;
        case ACOS -> RealValue.of(StrictMath.acos(x));
        case ASIN -> RealValue.of(StrictMath.asin(x));
        case COS -> RealValue.of(StrictMath.cos(x));
        case EXP -> RealValue.of(StrictMath.exp(x));
        case LOG -> RealValue.of(StrictMath.log(x));
        case LOG2 -> RealValue.of(log2(x));
        case LOG10 -> RealValue.of(StrictMath.log10(x));
        case SIN -> RealValue.of(StrictMath.sin(x));
        case SQRT -> RealValue.of(Math.sqrt(x));
        case TAN -> RealValue.of(StrictMath.tan(x));
        case ODD -> LogicalValue.of(Truth.of((number.asLong() & 1) == 1));
        default -> Indeterminate.NONE;
      };
    }

    /** Exact for a power of two, which the quotient of logarithms is not. */
    private static double log2(double x) {
      int exponent = Math.getExponent(x);
      return x == Math.scalb(1.0, exponent) ? exponent : StrictMath.log(x) / StrictMath.log(2);
    }

    /**
     * VALUE_UNIQUE. Only members with equal hashes are compared, so a long list does not take
     * quadratic time.
     */
    private static Truth valuesDiffer(Evaluator evaluator, Aggregate aggregate) {
      Truth all = Truth.TRUE;
      Map<Integer, List<Value>> alike = new HashMap<>();
      for (int i = 0; i < aggregate.size() && all != Truth.FALSE && !evaluator.doubtful; i++) {
        Value member = aggregate.get(i);
        if (!member.exists()) {
          all = Truth.UNKNOWN;
          continue;
        }
        int hash = member instanceof Aggregate ? 0 : ValueHash.shallow().of(evaluator, member);
        alike.putIfAbsent(hash, new ArrayList<>());
        for (Value other : alike.get(hash)) {
          evaluator.spend(1);
          all = all.and(ValueEquality.test(evaluator, member, other).not());
        }
        alike.get(hash).add(member);
      }
      return all;
    }
  }

  public static final class OfTwo extends Node {
    private final BuiltIn function;
    private final Node first;
    private final Node second;

    public OfTwo(BuiltIn function, Node first, Node second) {
      this.function = function;
      this.first = first;
      this.second = second;
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      Value a = first.evaluate(evaluator, frame);
      if (function == BuiltIn.NVL) {
        return a.exists() ? a : second.evaluate(evaluator, frame);
      }
      Value b = second.evaluate(evaluator, frame);
      if (function == BuiltIn.VALUE_IN) {
        return LogicalValue.of(
            a instanceof Aggregate aggregate && b.exists()
                ? holdsValue(evaluator, aggregate, b)
                : Truth.UNKNOWN);
      }
      if (function == BuiltIn.FORMAT) {
        return a instanceof NumberValue number && b instanceof StringValue pattern
            ? NumberText.format(number, pattern.text())
            : Indeterminate.NONE;
      }
      return a instanceof NumberValue y && b instanceof NumberValue x
          ? RealValue.of(StrictMath.atan(y.asDouble() / (x.asDouble() + 0.0)))
          : Indeterminate.NONE;
    }

    private static Truth holdsValue(Evaluator evaluator, Aggregate aggregate, Value value) {
      Truth any = Truth.FALSE;
      for (int i = 0; i < aggregate.size() && any != Truth.TRUE; i++) {
        evaluator.spend(1);
        any = any.or(ValueEquality.test(evaluator, aggregate.get(i), value));
      }
      return any;
    }
  }
}
