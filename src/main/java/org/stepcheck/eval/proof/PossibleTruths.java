package org.stepcheck.eval.proof;

import java.util.EnumSet;
import java.util.Set;
import org.stepcheck.eval.node.ComparisonOperator;
import org.stepcheck.eval.value.AggregateAlgebra;
import org.stepcheck.eval.value.Truth;
import org.stepcheck.eval.value.TypeTest;
import org.stepcheck.eval.value.Value;
import org.stepcheck.schema.TypeSet;

/** The truth values that an operator can give, if its operands may be any of some values. */
final class PossibleTruths {
  private PossibleTruths() {}

  static Set<Truth> any() {
    return EnumSet.allOf(Truth.class);
  }

  static Set<Truth> ofNot(Set<Truth> operand) {
    Set<Truth> truths = EnumSet.noneOf(Truth.class);
    for (Truth truth : operand) {
      truths.add(truth.not());
    }
    return truths;
  }

  /** {@code deciding} is FALSE for AND, and TRUE for OR. */
  static Set<Truth> ofJunction(Set<Truth> left, Set<Truth> right, Truth deciding) {
    Set<Truth> truths = EnumSet.noneOf(Truth.class);
    for (Truth a : left) {
      for (Truth b : right) {
        truths.add(deciding == Truth.FALSE ? a.and(b) : a.or(b));
      }
    }
    return truths;
  }

  static Set<Truth> ofExists(PossibleValues operand) {
    Set<Truth> truths = EnumSet.noneOf(Truth.class);
    if (operand.mayBeUnset()) {
      truths.add(Truth.FALSE);
    }
    if (operand.hasData() || !operand.types.isEmpty()) {
      truths.add(Truth.TRUE);
    }
    return truths;
  }

  static Set<Truth> ofTypeTest(TypeTest test, PossibleValues operand) {
    Set<Truth> truths = EnumSet.noneOf(Truth.class);
    for (TypeSet types : operand.types) {
      truths.add(Truth.of(test.holds(types)));
    }
    if (!operand.hasOnlyInstances()) {
      truths.add(Truth.FALSE);
    }
    if (operand.hasData() && !test.isOfEntity()) {
      truths.add(Truth.TRUE);
    }
    return truths;
  }

  /** {@code IN}, with an aggregate that the rule writes out. */
  static Set<Truth> ofMembership(PossibleValues element, Value aggregate) {
    if (element.anySimple || element.hasNumbers() || !element.hasOnlySimple()) {
      return any();
    }
    Set<Truth> truths = EnumSet.noneOf(Truth.class);
    for (Value value : element.listed) {
      truths.add(AggregateAlgebra.isMember(value, aggregate));
    }
    return truths;
  }

  static Set<Truth> ofComparison(
      ComparisonOperator operator, PossibleValues left, PossibleValues right) {
    // Instances and aggregates are compared in depth, where a doubtful value may lie.
    NoProof.unless(left.hasOnlySimple() && right.hasOnlySimple());
    if (left.anySimple || right.anySimple) {
      return any();
    }
    Set<Truth> truths = EnumSet.noneOf(Truth.class);
    if (left.hasNumbers() && right.hasNumbers()) {
      addOrders(operator, left, right, truths);
    }
    addListed(operator, left, right, truths);
    addListed(operator, right, left, truths);
    return truths;
  }

  private static void addOrders(
      ComparisonOperator operator, PossibleValues left, PossibleValues right, Set<Truth> truths) {
    if (left.low < right.high) {
      truths.add(operator.admits(-1));
    }
    if (left.high > right.low) {
      truths.add(operator.admits(1));
    }
    if (left.low <= right.high && left.high >= right.low) {
      truths.add(operator.admits(0));
    }
  }

  /** Adds what comes of comparing the listed values of one side with all of the other. */
  private static void addListed(
      ComparisonOperator operator, PossibleValues one, PossibleValues other, Set<Truth> truths) {
    for (Value value : one.listed) {
      if (!value.exists()) {
        truths.add(Truth.UNKNOWN);
      } else if (!operator.isEquality()) {
        truths.addAll(any());
      } else if (other.hasData()) {
        boolean met = other.listed.contains(value);
        if (met) {
          truths.add(operator.admits(0));
        }
        if (!met || other.hasNumbers() || other.listed.size() > (other.mayBeUnset() ? 2 : 1)) {
          truths.add(operator.admits(1));
        }
      }
    }
  }
}
