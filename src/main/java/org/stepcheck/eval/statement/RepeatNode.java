package org.stepcheck.eval.statement;

import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.NotEvaluated;
import org.stepcheck.eval.RepetitionDetector;
import org.stepcheck.eval.node.Node;
import org.stepcheck.eval.shortcut.LoopPlan;
import org.stepcheck.eval.shortcut.LoopPlanner;
import org.stepcheck.eval.value.Arithmetic;
import org.stepcheck.eval.value.IntegerValue;
import org.stepcheck.eval.value.NumberValue;
import org.stepcheck.eval.value.Truth;
import org.stepcheck.eval.value.Value;

/** REPEAT. */
public final class RepeatNode extends StatementNode {
  /** The increment control: {@code slot := from TO to BY by}. */
  public record Counter(int slot, Node from, Node to, Node by, LoopPlanner planner) {}

  /** The difference of two bounds below this fits an int. */
  private static final int SMALL = 1 << 30;

  private static final int WORTH_A_PLAN = 8;

  private final @Nullable Counter counter;
  private final @Nullable Node whileCondition;
  private final @Nullable Node untilCondition;
  private final StatementNode body;

  public RepeatNode(
      @Nullable Counter counter,
      @Nullable Node whileCondition,
      @Nullable Node untilCondition,
      StatementNode body) {
    this.counter = counter;
    this.whileCondition = whileCondition;
    this.untilCondition = untilCondition;
    this.body = body;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public @Nullable Value run(Evaluator evaluator, Value[] frame) {
    Value signal =
        counter == null ? uncounted(evaluator, frame) : counted(evaluator, frame, counter);
    return signal == ESCAPE ? null : signal;
  }

  private @Nullable Value counted(Evaluator evaluator, Value[] frame, Counter control) {
    if (!(control.from().evaluate(evaluator, frame) instanceof NumberValue from
        && control.to().evaluate(evaluator, frame) instanceof NumberValue to
        && control.by().evaluate(evaluator, frame) instanceof NumberValue by)) {
      return null;
    }
    if (from instanceof IntegerValue first
        && to instanceof IntegerValue last
        && by instanceof IntegerValue step
        && step.value() == 1
        && first.type() == null
        && isSmall(first)
        && isSmall(last)) {
      return upwards(evaluator, frame, control, (int) first.value(), (int) last.value());
    }
    double direction = Math.signum(by.asDouble());
    Value next = from;
    while (direction != 0
        && next instanceof NumberValue current
        && current.order(to) * direction <= 0) {
      frame[control.slot()] = current;
      Value signal = round(evaluator, frame);
      if (signal != null) {
        return signal;
      }
      next = Arithmetic.add(current, by);
    }
    return null;
  }

  /** The usual loop: small integers, in steps of one. */
  private @Nullable Value upwards(
      Evaluator evaluator, Value[] frame, Counter control, int first, int last) {
    int count = last < first ? 0 : last - first + 1;
    LoopPlan plan =
        count > WORTH_A_PLAN && evaluator.shortcuts && !evaluator.doubtful
            ? control.planner().plan()
            : null;
    int[] planned = plan == null ? null : plan.rounds(evaluator, frame, first, count);
    int rounds = planned == null ? count : planned.length;
    for (int i = 0; i < rounds; i++) {
      frame[control.slot()] = IntegerValue.of((long) first + (planned == null ? i : planned[i]));
      Value signal = round(evaluator, frame);
      if (signal != null) {
        return signal;
      }
    }
    return null;
  }

  private static boolean isSmall(IntegerValue bound) {
    return bound.value() > -SMALL && bound.value() < SMALL;
  }

  private Value uncounted(Evaluator evaluator, Value[] frame) {
    RepetitionDetector detector = new RepetitionDetector();
    for (long round = 1; ; round++) {
      if (round >= RepetitionDetector.FIRST_ROUND
          && evaluator.isSelfContained(frame)
          && detector.repeats(round, this, frame, frame.length)) {
        throw new NotEvaluated(NotEvaluated.Cause.CYCLE, "one of its loops never ends");
      }
      Value signal = round(evaluator, frame);
      if (signal != null) {
        return signal;
      }
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private @Nullable Value round(Evaluator evaluator, Value[] frame) {
    evaluator.spend(1);
    if (evaluator.doubtful
        || (whileCondition != null && whileCondition.test(evaluator, frame) != Truth.TRUE)) {
      return ESCAPE;
    }
    Value signal = body.run(evaluator, frame);
    if (signal != null && signal != SKIP) {
      return signal;
    }
    return untilCondition != null && untilCondition.test(evaluator, frame) == Truth.TRUE
        ? ESCAPE
        : null;
  }
}
