package org.stepcheck.eval.cache;

import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.statement.RepeatNode;
import org.stepcheck.eval.statement.StatementNode;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.ArrayMembers;
import org.stepcheck.eval.value.StringValue;
import org.stepcheck.eval.value.Value;

/** A loop that is not run again on inputs that it has seen: its assignments are played back. */
public final class CachedLoop extends StatementNode {
  /** Stands for the null that a loop gives when it does not RETURN. */
  private static final Value CARRY_ON = StringValue.of("carry on");

  private final RepeatNode loop;
  private final RepeatedWorkCache cache;

  public CachedLoop(RepeatNode loop, RepeatedWorkCache cache) {
    this.loop = loop;
    this.cache = cache;
  }

  @Override
  public @Nullable Value run(Evaluator evaluator, Value[] frame) {
    Value[] key = cache.key(evaluator, frame);
    if (key != null && cache.find(evaluator, key) instanceof Aggregate recorded) {
      return playBack(recorded, frame);
    }
    long before = evaluator.steps;
    Value signal = loop.run(evaluator, frame);
    long steps = evaluator.steps - before;
    if (RepeatedWorkCache.isCostly(steps)) {
      cache.remember(evaluator, key, key == null ? CARRY_ON : snapshot(signal, frame), steps);
    }
    return signal;
  }

  /** The values of the written variables, and then the loop's signal. */
  private Aggregate snapshot(@Nullable Value signal, Value[] frame) {
    int[] slots = cache.writtenSlots();
    Value[] values = new Value[slots.length + 1];
    for (int i = 0; i < slots.length; i++) {
      values[i] = frame[slots[i]];
    }
    values[slots.length] = signal == null ? CARRY_ON : signal;
    return Aggregate.of(Aggregate.Kind.LIST, new ArrayMembers(values, values.length));
  }

  private @Nullable Value playBack(Aggregate recorded, Value[] frame) {
    int[] slots = cache.writtenSlots();
    for (int i = 0; i < slots.length; i++) {
      frame[slots[i]] = recorded.get(i);
    }
    Value signal = recorded.get(slots.length);
    return signal == CARRY_ON ? null : signal;
  }
}
