package org.stepcheck.eval;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.value.Indeterminate;
import org.stepcheck.eval.value.Truth;
import org.stepcheck.eval.value.Value;

/** The statements other than REPEAT and the procedure call. */
final class Actions {
  private Actions() {}

  static final class Block extends Action {
    private final Action[] actions;

    Block(List<Action> actions) {
      this.actions = actions.toArray(new Action[0]);
    }

    @Override
    @Nullable Value run(Evaluator evaluator, Value[] frame) {
      for (Action action : actions) {
        Value signal = action.run(evaluator, frame);
        if (signal != null) {
          return signal;
        }
      }
      return null;
    }
  }

  /** A body whose local variables start as {@code ?}. */
  static final class WithLocals extends Action {
    private final int first;
    private final int end;
    private final Action body;

    WithLocals(int first, int end, Action body) {
      this.first = first;
      this.end = end;
      this.body = body;
    }

    @Override
    @Nullable Value run(Evaluator evaluator, Value[] frame) {
      Arrays.fill(frame, first, end, Indeterminate.NONE);
      return body.run(evaluator, frame);
    }
  }

  static final class If extends Action {
    private final Node condition;
    private final Action then;
    private final @Nullable Action otherwise;

    If(Node condition, Action then, @Nullable Action otherwise) {
      this.condition = condition;
      this.then = then;
      this.otherwise = otherwise;
    }

    @Override
    @Nullable Value run(Evaluator evaluator, Value[] frame) {
      if (condition.test(evaluator, frame) == Truth.TRUE) {
        return then.run(evaluator, frame);
      }
      return otherwise == null ? null : otherwise.run(evaluator, frame);
    }
  }

  static final class Case extends Action {
    private final Node selector;
    private final Node[] labels;
    private final Action[] actions;
    private final Action otherwise;

    /** Labels and actions pair off by position. */
    Case(Node selector, List<Node> labels, List<Action> actions, Action otherwise) {
      this.selector = selector;
      this.labels = labels.toArray(new Node[0]);
      this.actions = actions.toArray(new Action[0]);
      this.otherwise = otherwise;
    }

    @Override
    @Nullable Value run(Evaluator evaluator, Value[] frame) {
      Value value = selector.evaluate(evaluator, frame);
      for (int i = 0; i < labels.length; i++) {
        if (ValueEquality.test(evaluator, value, labels[i].evaluate(evaluator, frame))
            == Truth.TRUE) {
          return actions[i].run(evaluator, frame);
        }
      }
      return otherwise.run(evaluator, frame);
    }
  }

  /** RETURN, and with the constants of {@link Action} also ESCAPE and SKIP. */
  static final class Leave extends Action {
    private final Node value;

    Leave(Node value) {
      this.value = value;
    }

    @Override
    Value run(Evaluator evaluator, Value[] frame) {
      return value.evaluate(evaluator, frame);
    }
  }

  static final class SetVariable extends Action {
    private final int slot;
    private final Node value;

    SetVariable(int slot, Node value) {
      this.slot = slot;
      this.value = value;
    }

    @Override
    @Nullable Value run(Evaluator evaluator, Value[] frame) {
      frame[slot] = value.evaluate(evaluator, frame);
      return null;
    }
  }

  static final class Assign extends Action {
    private final Place place;
    private final Node value;

    Assign(Place place, Node value) {
      this.place = place;
      this.value = value;
    }

    @Override
    @Nullable Value run(Evaluator evaluator, Value[] frame) {
      place.store(evaluator, frame, value.evaluate(evaluator, frame));
      return null;
    }
  }
}
