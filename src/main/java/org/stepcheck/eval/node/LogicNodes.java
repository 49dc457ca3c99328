package org.stepcheck.eval.node;

import java.util.List;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.value.Truth;
import org.stepcheck.eval.value.Value;

/** NOT, AND, OR and XOR. */
public final class LogicNodes {
  private LogicNodes() {}

  public static final class Not extends LogicalNode {
    public final Node operand;

    public Not(Node operand) {
      this.operand = operand;
    }

    @Override
    public Truth test(Evaluator evaluator, Value[] frame) {
      return operand.test(evaluator, frame).not();
    }
  }

  /**
   * A chain of AND or of OR. If one operand decides the result without reading anything doubtful,
   * doubt in the other operands is ignored. So the order of the operands never changes the result.
   */
  public static final class Junction extends LogicalNode {
    public final Node[] operands;
    public final Truth deciding;

    /** {@code deciding} is the value that decides the chain: FALSE for AND and TRUE for OR. */
    public Junction(List<Node> operands, Truth deciding) {
      this.operands = operands.toArray(new Node[0]);
      this.deciding = deciding;
    }

    @Override
    public Truth test(Evaluator evaluator, Value[] frame) {
      if (evaluator.doubtful) {
        return Truth.UNKNOWN;
      }
      boolean doubtful = false;
      boolean unknown = false;
      for (Node operand : operands) {
        Truth truth = operand.test(evaluator, frame);
        if (evaluator.doubtful) {
          doubtful = true;
          evaluator.doubtful = false;
        } else if (truth == deciding) {
          return deciding;
        }
        unknown |= truth == Truth.UNKNOWN;
      }
      evaluator.doubtful = doubtful;
      return unknown ? Truth.UNKNOWN : deciding.not();
    }
  }

  public static final class Xor extends LogicalNode {
    private final Node left;
    private final Node right;

    public Xor(Node left, Node right) {
      this.left = left;
      this.right = right;
    }

    @Override
    public Truth test(Evaluator evaluator, Value[] frame) {
      return left.test(evaluator, frame).xor(right.test(evaluator, frame));
    }
  }
}
