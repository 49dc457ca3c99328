package org.stepcheck.eval;

import java.util.List;
import org.stepcheck.eval.value.Truth;
import org.stepcheck.eval.value.Value;
import org.stepcheck.support.Internal;

/** NOT, AND, OR and XOR. */
@Internal
public final class LogicNodes {
  private LogicNodes() {}

  static final class Not extends LogicalNode {
    final Node operand;

    Not(Node operand) {
      this.operand = operand;
    }

    @Override
    Truth test(Evaluator evaluator, Value[] frame) {
      return operand.test(evaluator, frame).not();
    }
  }

  /**
   * A chain of AND or of OR. If one operand decides the result without reading anything doubtful,
   * doubt in the other operands is ignored. So the order of the operands never changes the result.
   */
  public static final class Junction extends LogicalNode {
    final Node[] operands;
    final Truth deciding;

    /** {@code deciding} is the value that decides the chain: FALSE for AND and TRUE for OR. */
    public Junction(List<Node> operands, Truth deciding) {
      this.operands = operands.toArray(new Node[0]);
      this.deciding = deciding;
    }

    @Override
    Truth test(Evaluator evaluator, Value[] frame) {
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

  static final class Xor extends LogicalNode {
    private final Node left;
    private final Node right;

    Xor(Node left, Node right) {
      this.left = left;
      this.right = right;
    }

    @Override
    Truth test(Evaluator evaluator, Value[] frame) {
      return left.test(evaluator, frame).xor(right.test(evaluator, frame));
    }
  }
}
