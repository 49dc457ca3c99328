package org.stepcheck.eval.proof;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.EntityValue;
import org.stepcheck.eval.value.Indeterminate;
import org.stepcheck.eval.value.LogicalValue;
import org.stepcheck.eval.value.NumberValue;
import org.stepcheck.eval.value.Truth;
import org.stepcheck.eval.value.Value;
import org.stepcheck.schema.TypeSet;

/**
 * All the values that an expression may have anywhere in a file, and perhaps more. It is filled in
 * by the code that makes it, and not changed afterwards.
 */
final class PossibleValues {
  /** With more strings or items than this, any is taken to be possible. */
  private static final int MOST_LISTED = 1024;

  /** A double tells all integers below this apart. */
  private static final double EXACT_LIMIT = 0x1p53;

  /** The types of the instances, which are all of the file. */
  final Set<TypeSet> types = new LinkedHashSet<>(2);

  /** The strings, items and logicals, and {@code ?}. Their defined types are not told apart. */
  final Set<Value> listed = new LinkedHashSet<>(4);

  /** Whether it may be any value but an instance or an aggregate. */
  boolean anySimple;

  /** The range of the numbers, which is empty if there are none. */
  double low = Double.POSITIVE_INFINITY;

  double high = Double.NEGATIVE_INFINITY;

  /** The members of the aggregates, or null if there are none. No aggregate is an ARRAY. */
  @Nullable PossibleValues members;

  int leastSize = Integer.MAX_VALUE;
  int greatestSize;

  static PossibleValues of(TypeSet types) {
    PossibleValues one = new PossibleValues();
    one.types.add(types);
    return one;
  }

  static PossibleValues of(Value value) {
    return new PossibleValues().add(value);
  }

  static PossibleValues of(Set<Truth> truths) {
    PossibleValues logicals = new PossibleValues();
    for (Truth truth : truths) {
      logicals.listed.add(LogicalValue.of(truth));
    }
    return logicals;
  }

  /** Adds a value that is no instance and no aggregate. */
  PossibleValues add(Value value) {
    if (value instanceof EntityValue || value instanceof Aggregate) {
      throw new NoProof();
    }
    if (value instanceof NumberValue number) {
      addNumbers(number.asDouble(), number.asDouble());
      anySimple |= !(Math.abs(number.asDouble()) < EXACT_LIMIT);
    } else if (listed.size() < MOST_LISTED) {
      listed.add(value);
    } else {
      anySimple = true;
    }
    return this;
  }

  PossibleValues addNumbers(double least, double greatest) {
    low = least < low ? least : low;
    high = greatest > high ? greatest : high;
    return this;
  }

  /** Makes room for aggregates of these sizes, and returns the place for their members. */
  PossibleValues addAggregates(int least, int greatest) {
    leastSize = least < leastSize ? least : leastSize;
    greatestSize = greatest > greatestSize ? greatest : greatestSize;
    if (members == null) {
      members = new PossibleValues();
    }
    return members;
  }

  PossibleValues addAll(PossibleValues other) {
    types.addAll(other.types);
    return addAllButInstances(other);
  }

  private PossibleValues addAllButInstances(PossibleValues other) {
    listed.addAll(other.listed);
    anySimple |= other.anySimple;
    if (other.members != null) {
      addAggregates(other.leastSize, other.greatestSize).addAll(other.members);
    }
    return addNumbers(other.low, other.high);
  }

  /** The instances of each type set, and then all other values if there are any. */
  List<PossibleValues> parts() {
    List<PossibleValues> parts = new ArrayList<>();
    for (TypeSet one : types) {
      parts.add(of(one));
    }
    if (!hasOnlyInstances()) {
      parts.add(new PossibleValues().addAllButInstances(this));
    }
    return parts;
  }

  boolean hasNumbers() {
    return low <= high;
  }

  boolean hasSimple() {
    return anySimple || hasNumbers() || !listed.isEmpty();
  }

  boolean hasOnlySimple() {
    return types.isEmpty() && members == null;
  }

  boolean hasOnlyInstances() {
    return !hasSimple() && members == null;
  }

  boolean hasOnlyAggregates() {
    return !hasSimple() && types.isEmpty();
  }

  boolean mayBeUnset() {
    return anySimple || listed.contains(Indeterminate.NONE);
  }

  /** Whether it may be something other than an instance or {@code ?}. */
  boolean hasData() {
    return anySimple || hasNumbers() || members != null || listed.size() > (mayBeUnset() ? 1 : 0);
  }

  /** What the values mean as conditions. */
  Set<Truth> truths() {
    Set<Truth> truths = anySimple ? EnumSet.allOf(Truth.class) : EnumSet.noneOf(Truth.class);
    for (Value value : listed) {
      truths.add(value.truth());
    }
    if (hasNumbers() || !hasOnlySimple()) {
      truths.add(Truth.UNKNOWN);
    }
    return truths;
  }
}
