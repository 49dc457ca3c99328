package org.stepcheck.eval.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.attribute.ValueDecoder;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.AggregateAlgebra;
import org.stepcheck.eval.value.EntityValue;
import org.stepcheck.eval.value.FileInstance;
import org.stepcheck.eval.value.Truth;
import org.stepcheck.eval.value.Value;
import org.stepcheck.schema.TypeSet;

/** The {@code =} of EXPRESS, which compares entities by their types and attributes, in depth. */
public final class ValueEquality {
  /** Most comparisons end above this depth, and so need no record of the pairs met. */
  private static final int UNWATCHED_DEPTH = 3;

  private final Evaluator evaluator;

  /** Pairs met so far. Meeting one again adds nothing, which also ends cycles. */
  private @Nullable Set<Long> met;

  private boolean doubtful;
  private int depth;
  private int assumptions;

  private ValueEquality(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /**
   * Compares two values. If sound values differ, the result is FALSE without doubt, whatever else
   * is doubtful.
   */
  public static Truth test(Evaluator evaluator, Value left, Value right) {
    if (!left.exists() || !right.exists() || evaluator.doubtful) {
      return Truth.UNKNOWN;
    }
    if (!(left instanceof EntityValue || left instanceof Aggregate)) {
      return Truth.of(left.equals(right));
    }
    ValueEquality equality = new ValueEquality(evaluator);
    Truth truth = equality.compare(left, right);
    evaluator.doubtful = equality.doubtful && truth != Truth.FALSE;
    return truth;
  }

  private Truth compare(Value left, Value right) {
    if (!left.exists() || !right.exists()) {
      return Truth.UNKNOWN;
    }
    if (left instanceof EntityValue a && right instanceof EntityValue b) {
      return entities(a, b);
    }
    if (left instanceof Aggregate a && right instanceof Aggregate b) {
      return a.size() != b.size()
          ? Truth.FALSE
          : a.isUnordered() || b.isUnordered() ? unordered(a, b) : ordered(a, b);
    }
    return Truth.of(left.equals(right));
  }

  private Truth entities(EntityValue left, EntityValue right) {
    if (left instanceof FileInstance && left.equals(right)) {
      return Truth.TRUE;
    }
    TypeSet types = left.types();
    if (types == null || right.types() == null) {
      doubtful = true;
      return Truth.UNKNOWN;
    }
    if (types != right.types()) {
      return Truth.FALSE;
    }
    return left instanceof FileInstance a && right instanceof FileInstance b
        ? instances(a, b, types)
        : attributes(left, right, types);
  }

  /**
   * Compares two instances of the file. The answer is cached unless it depends on a doubtful value,
   * or on a pair that was assumed equal to end a cycle.
   */
  private Truth instances(FileInstance left, FileInstance right, TypeSet types) {
    long pair = ((long) left.index() << 32 | right.index()) * 0x9E3779B97F4A7C15L;
    Truth known = evaluator.caches.equalityCache().get(pair);
    if (known != null) {
      return known;
    }
    if (depth >= UNWATCHED_DEPTH && !meet(pair)) {
      assumptions++;
      return Truth.TRUE;
    }
    int before = assumptions;
    depth++;
    Truth truth = attributes(left, right, types);
    depth--;
    if (truth == Truth.FALSE || (assumptions == before && !doubtful)) {
      evaluator.caches.equalityCache().put(pair, truth);
    }
    return truth;
  }

  private Truth attributes(EntityValue left, EntityValue right, TypeSet types) {
    evaluator.spend(1);
    ValueDecoder[] decoders = evaluator.evaluation.program.decoders(types);
    Truth all = Truth.TRUE;
    for (int slot = 0; slot < types.slots().size() && all != Truth.FALSE; slot++) {
      if (!types.slots().get(slot).derived()) {
        Value a = evaluator.stored(left, slot, decoders[slot]);
        Value b = evaluator.stored(right, slot, decoders[slot]);
        doubtful |= evaluator.doubtful;
        evaluator.doubtful = false;
        all = all.and(compare(a, b));
      }
    }
    return all;
  }

  private boolean meet(long pair) {
    if (met == null) {
      met = new HashSet<>();
    }
    return met.add(pair);
  }

  private Truth ordered(Aggregate left, Aggregate right) {
    Truth all = Truth.TRUE;
    for (int i = 0; i < left.size() && all != Truth.FALSE; i++) {
      all = all.and(compare(left.get(i), right.get(i)));
    }
    return all;
  }

  private Truth unordered(Aggregate left, Aggregate right) {
    evaluator.spend(left.size());
    Aggregate wanted = AggregateAlgebra.difference(left, right);
    List<Value> free =
        new ArrayList<>(
            Arrays.asList(AggregateAlgebra.difference(right, left).members().toArray()));
    Truth all = left.members().holdsIndeterminate() ? Truth.UNKNOWN : Truth.TRUE;
    for (int i = 0; i < wanted.size() && all != Truth.FALSE; i++) {
      all = all.and(pairOff(wanted.get(i), free));
    }
    return all;
  }

  private Truth pairOff(Value member, List<Value> free) {
    Truth best = Truth.FALSE;
    for (int i = 0; i < free.size(); i++) {
      evaluator.spend(1);
      // A failed attempt must not leave its pairs behind as if they were equal.
      Set<Long> before = met;
      met = before == null ? null : new HashSet<>(before);
      Truth truth = compare(member, free.get(i));
      if (truth == Truth.TRUE) {
        free.remove(i);
        return truth;
      }
      met = before;
      best = best.or(truth);
    }
    return best;
  }
}
