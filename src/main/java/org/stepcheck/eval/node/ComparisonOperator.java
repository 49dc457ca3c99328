package org.stepcheck.eval.node;

import java.util.Arrays;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.compile.DeclaredTypes;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.AggregateAlgebra;
import org.stepcheck.eval.value.BinaryValue;
import org.stepcheck.eval.value.EnumerationValue;
import org.stepcheck.eval.value.LogicalValue;
import org.stepcheck.eval.value.NumberValue;
import org.stepcheck.eval.value.StringValue;
import org.stepcheck.eval.value.Truth;
import org.stepcheck.eval.value.Value;
import org.stepcheck.schema.EnumerationType;
import org.stepcheck.schema.Type;

/** A value comparison operator. */
public enum ComparisonOperator {
  EQUAL(false, true, false),
  NOT_EQUAL(true, false, true),
  LESS(true, false, false),
  AT_MOST(true, true, false),
  GREATER(false, false, true),
  AT_LEAST(false, true, true);

  private final boolean below;
  private final boolean same;
  private final boolean above;

  ComparisonOperator(boolean below, boolean same, boolean above) {
    this.below = below;
    this.same = same;
    this.above = above;
  }

  Truth between(Evaluator evaluator, Value left, Value right) {
    if (left instanceof NumberValue a && right instanceof NumberValue b) {
      return admits(a.order(b));
    }
    if (isEquality()) {
      Truth equal = ValueEquality.test(evaluator, left, right);
      return same ? equal : equal.not();
    }
    return ordered(evaluator, left, right);
  }

  public Truth admits(int order) {
    return Truth.of(order < 0 ? below : order > 0 ? above : same);
  }

  public boolean isEquality() {
    return below == above;
  }

  private Truth ordered(Evaluator evaluator, Value left, Value right) {
    if (left instanceof StringValue a && right instanceof StringValue b) {
      return admits(
          Arrays.compare(a.text().codePoints().toArray(), b.text().codePoints().toArray()));
    }
    if (left instanceof LogicalValue a && right instanceof LogicalValue b) {
      return admits(a.value().compareTo(b.value()));
    }
    if (left instanceof BinaryValue a && right instanceof BinaryValue b) {
      return admits(a.bits().compareTo(b.bits()));
    }
    if (left instanceof EnumerationValue a && right instanceof EnumerationValue b) {
      return items(a, b);
    }
    if (same && left instanceof Aggregate a && right instanceof Aggregate b) {
      evaluator.spend(a.size() + (long) b.size());
      return Truth.of(below ? AggregateAlgebra.isSubset(a, b) : AggregateAlgebra.isSubset(b, a));
    }
    return Truth.UNKNOWN;
  }

  private Truth items(EnumerationValue left, EnumerationValue right) {
    Type type = left.type() != null ? left.type() : right.type();
    if (DeclaredTypes.base(type) instanceof EnumerationType enumeration) {
      int a = enumeration.items().indexOf(left.item());
      int b = enumeration.items().indexOf(right.item());
      return a < 0 || b < 0 ? Truth.UNKNOWN : admits(a - b);
    }
    return Truth.UNKNOWN;
  }
}
