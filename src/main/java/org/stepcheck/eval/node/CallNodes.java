package org.stepcheck.eval.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.Routine;
import org.stepcheck.eval.statement.AssignmentTarget;
import org.stepcheck.eval.statement.EditedMembers;
import org.stepcheck.eval.statement.StatementNode;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.ArrayMembers;
import org.stepcheck.eval.value.Indeterminate;
import org.stepcheck.eval.value.NumberValue;
import org.stepcheck.eval.value.Value;

/** Calls of the schema's own functions and procedures. */
public final class CallNodes {
  private CallNodes() {}

  public static Value[] frameFor(
      Evaluator evaluator, Routine.Code code, Node[] arguments, Value[] callerFrame) {
    Value[] frame = new Value[code.frameSize()];
    for (int i = 0; i < arguments.length; i++) {
      frame[i] = arguments[i].evaluate(evaluator, callerFrame);
    }
    @Nullable Coercion[] coercions = code.coercions();
    for (int i = 0; i < coercions.length; i++) {
      Coercion coercion = coercions[i];
      if (coercion != null) {
        frame[i] = coercion.apply(evaluator, frame, frame[i]);
      }
    }
    return frame;
  }

  public static final class FunctionCall extends Node {
    public final Routine routine;
    public final Node[] arguments;

    public FunctionCall(Routine routine, Node[] arguments) {
      this.routine = routine;
      this.arguments = arguments;
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      Routine.Code code = routine.code();
      return routine.call(evaluator, code, frameFor(evaluator, code, arguments, frame));
    }
  }

  /** A schema's constant, which reads nothing from a file and so is computed once. */
  public static final class ConstantCall extends Node {
    private final Routine routine;
    private volatile @Nullable Value value;

    public ConstantCall(Routine routine) {
      this.routine = routine;
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      Value known = value;
      if (known == null) {
        known = routine.callWith(evaluator, Indeterminate.NONE);
        value = evaluator.doubtful ? null : known;
      }
      return known;
    }
  }

  /** VAR parameters are copied back when the procedure ends. */
  public static final class ProcedureCall extends StatementNode {
    private final Routine routine;
    private final Node[] arguments;
    private final @Nullable AssignmentTarget[] results;

    public ProcedureCall(Routine routine, Node[] arguments, @Nullable AssignmentTarget[] results) {
      this.routine = routine;
      this.arguments = arguments;
      this.results = results;
    }

    @Override
    public @Nullable Value run(Evaluator evaluator, Value[] frame) {
      Routine.Code code = routine.code();
      Value[] inner = frameFor(evaluator, code, arguments, frame);
      routine.call(evaluator, code, inner);
      for (int i = 0; i < results.length; i++) {
        AssignmentTarget result = results[i];
        if (result != null) {
          result.store(evaluator, frame, EditedMembers.share(inner[i]));
        }
      }
      return null;
    }
  }

  /** INSERT, or REMOVE if the element is null. A position outside the list gives {@code ?}. */
  public static final class ListEdit extends Node {
    private final Node list;
    private final @Nullable Node element;
    private final Node position;

    public ListEdit(Node list, @Nullable Node element, Node position) {
      this.list = list;
      this.element = element;
      this.position = position;
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      if (!(list.evaluate(evaluator, frame) instanceof Aggregate old
              && position.evaluate(evaluator, frame) instanceof NumberValue at)
          || at.asLong() < (element == null ? 1 : 0)
          || at.asLong() > old.size()) {
        return Indeterminate.NONE;
      }
      if (element != null && at.asLong() == old.size()) {
        return old.withMembers(old.members().append(element.evaluate(evaluator, frame)));
      }
      evaluator.spend(old.size() / 8);
      List<Value> members = new ArrayList<>(Arrays.asList(old.members().toArray()));
      if (element == null) {
        members.remove((int) at.asLong() - 1);
      } else {
        members.add((int) at.asLong(), element.evaluate(evaluator, frame));
      }
      return old.withMembers(ArrayMembers.of(members));
    }
  }
}
