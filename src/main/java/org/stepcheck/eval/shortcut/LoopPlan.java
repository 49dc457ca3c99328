package org.stepcheck.eval.shortcut;

import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.cache.FunctionResultCache;
import org.stepcheck.eval.value.IntegerValue;
import org.stepcheck.eval.value.Members;
import org.stepcheck.eval.value.Value;

/**
 * A hash join for a counted loop whose body is one IF, such as {@code IF s[i].key = s[j].key}. It
 * names the rounds in which the condition can hold; the others would do nothing.
 */
public final class LoopPlan {
  /** The values of the counter, and those of the other variables that the join's key reads. */
  private static final class Rounds extends Members {
    final long first;
    final Value[] keyInputs;

    Rounds(long first, int count, Value[] keyInputs) {
      super(count);
      this.first = first;
      this.keyInputs = keyInputs;
    }

    @Override
    public Value get(int position) {
      return IntegerValue.of(first + position);
    }
  }

  private final JoinPlan join;
  private final InputValues keyInputs;

  LoopPlan(JoinPlan join, InputValues keyInputs) {
    this.join = join;
    this.keyInputs = keyInputs;
  }

  /** The rounds to run, counted from 0 and in order; null for all of them. */
  public int @Nullable [] rounds(Evaluator evaluator, Value[] frame, long first, int count) {
    Value[] inputs = keyInputs.read(evaluator, frame);
    if (inputs == null) {
      return null;
    }
    // The join keeps its index for as long as it is given the same object.
    Rounds rounds =
        evaluator.notes().get(this) instanceof Rounds last
                && last.first == first
                && last.size() == count
                && FunctionResultCache.identical(last.keyInputs, inputs, inputs.length)
            ? last
            : new Rounds(first, count, inputs);
    evaluator.notes().put(this, rounds);
    QueryPlan.Candidates candidates = join.candidates(evaluator, frame, rounds);
    return candidates == null ? null : candidates.positions();
  }
}
