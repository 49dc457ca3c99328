package org.stepcheck.eval.proof;

import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Routine;
import org.stepcheck.eval.node.CallNodes;
import org.stepcheck.eval.node.Coercion;
import org.stepcheck.eval.node.Node;
import org.stepcheck.eval.shortcut.Shortcut;
import org.stepcheck.eval.statement.StatementNode;
import org.stepcheck.eval.statement.StatementNodes;
import org.stepcheck.eval.value.Indeterminate;
import org.stepcheck.eval.value.Truth;
import org.stepcheck.schema.TypeSet;

/** The part of a {@link RuleProver} that follows calls into functions without loops. */
final class CallProver {
  /** Calls that nest deeper than this are likely to run in a circle. */
  private static final int MOST_NESTED = 4;

  private final RuleProver prover;
  private int depth;

  CallProver(RuleProver prover) {
    this.prover = prover;
  }

  /** For a call, or a node that fits a value to a variable or a result. */
  PossibleValues values(Node node, @Nullable PossibleValues[] frame) {
    if (node instanceof Coercion.Applied applied) {
      return fitted(prover.values(applied.node, frame), applied.coercion);
    }
    if (!(node instanceof CallNodes.FunctionCall call)) {
      throw new NoProof();
    }
    Routine.Code code = call.routine.code();
    @Nullable PossibleValues[] inner = new PossibleValues[code.frameSize()];
    boolean onInstances = true;
    for (int i = 0; i < call.arguments.length; i++) {
      PossibleValues argument = prover.values(call.arguments[i], frame);
      onInstances &= argument.hasOnlyInstances();
      inner[i] = fitted(argument, code.coercions()[i]);
    }
    Shortcut shortcut = code.shortcut();
    return shortcut != null && onInstances
        ? prover.usersOf(shortcut.finds())
        : result(call.routine, inner);
  }

  PossibleValues derived(Routine derivation, TypeSet types) {
    @Nullable PossibleValues[] frame = new PossibleValues[derivation.code().frameSize()];
    frame[0] = PossibleValues.of(types);
    return result(derivation, frame);
  }

  private static PossibleValues fitted(PossibleValues values, @Nullable Coercion coercion) {
    if (coercion == null || values.members == null) {
      return values;
    }
    NoProof.unless(!coercion.givesArrays() && values.members.members == null);
    // A set drops repeats.
    PossibleValues fitted = new PossibleValues().addAll(values);
    fitted.leastSize = Math.min(1, values.leastSize);
    return fitted;
  }

  private PossibleValues result(Routine routine, @Nullable PossibleValues[] frame) {
    NoProof.unless(++depth <= MOST_NESTED && routine.isPure() && routine.code().shows() == null);
    PossibleValues result = new PossibleValues();
    if (run(routine.code().body(), frame, result)) {
      result.add(Indeterminate.NONE);
    }
    depth--;
    return result;
  }

  /** Adds what the statement may return to the result, and tells whether it may carry on. */
  private boolean run(
      StatementNode statement, @Nullable PossibleValues[] frame, PossibleValues result) {
    if (statement instanceof StatementNodes.Leave leave) {
      result.addAll(prover.values(leave.value, frame));
      return false;
    }
    if (statement instanceof StatementNodes.If choice) {
      return runEither(choice, frame, result);
    }
    if (statement instanceof StatementNodes.SetVariable assignment) {
      frame[assignment.slot] = prover.values(assignment.value, frame);
      return true;
    }
    if (statement instanceof StatementNodes.WithLocals locals) {
      Arrays.fill(frame, locals.first, locals.end, PossibleValues.of(Indeterminate.NONE));
      return run(locals.body, frame, result);
    }
    if (!(statement instanceof StatementNodes.Block block)) {
      throw new NoProof();
    }
    for (StatementNode inner : block.statements) {
      if (!run(inner, frame, result)) {
        return false;
      }
    }
    return true;
  }

  private boolean runEither(
      StatementNodes.If choice, @Nullable PossibleValues[] frame, PossibleValues result) {
    Set<Truth> truths = prover.truths(choice.condition, frame);
    @Nullable PossibleValues[] afterThen = frame.clone();
    boolean then = truths.contains(Truth.TRUE) && run(choice.then, afterThen, result);
    boolean otherwise =
        (truths.contains(Truth.FALSE) || truths.contains(Truth.UNKNOWN))
            && (choice.otherwise == null || run(choice.otherwise, frame, result));
    for (int slot = 0; then && slot < frame.length; slot++) {
      frame[slot] = otherwise ? either(frame[slot], afterThen[slot]) : afterThen[slot];
    }
    return then || otherwise;
  }

  private static @Nullable PossibleValues either(
      @Nullable PossibleValues one, @Nullable PossibleValues other) {
    return one == null || other == null ? null : new PossibleValues().addAll(one).addAll(other);
  }
}
