package org.stepcheck.eval.node;

import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.statement.AssignmentTarget;
import org.stepcheck.eval.statement.EditedMembers;
import org.stepcheck.eval.value.Value;

/** Reads of parameters, local variables and SELF. */
public final class VariableNodes {
  private VariableNodes() {}

  public static final class Local extends Node implements AssignmentTarget {
    public final int slot;

    public Local(int slot) {
      this.slot = slot;
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      return frame[slot];
    }

    @Override
    public void store(Evaluator evaluator, Value[] frame, Value value) {
      frame[slot] = value;
    }
  }

  /** A variable whose members the algorithm assigns one by one. */
  public static final class Edited extends Node {
    private final int slot;

    public Edited(int slot) {
      this.slot = slot;
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      return EditedMembers.share(frame[slot]);
    }

    @Override
    public Node peeking() {
      return new Local(slot).typed(staticType);
    }
  }

  /** A variable of the algorithm or rule in which the running one is declared. */
  public static final class Outer extends Node implements AssignmentTarget {
    private final Object owner;
    private final int slot;

    public Outer(Object owner, int slot) {
      this.owner = owner;
      this.slot = slot;
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      return EditedMembers.share(evaluator.frameOf(owner)[slot]);
    }

    @Override
    public void store(Evaluator evaluator, Value[] frame, Value value) {
      evaluator.frameOf(owner)[slot] = value;
    }
  }
}
