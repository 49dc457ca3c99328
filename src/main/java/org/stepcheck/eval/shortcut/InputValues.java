package org.stepcheck.eval.shortcut;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.NotEvaluated;
import org.stepcheck.eval.compile.ExpressionCompiler;
import org.stepcheck.eval.node.Node;
import org.stepcheck.eval.value.Value;
import org.stepcheck.express.Expression;

/** Reads the inputs of a loop or a query ahead of it, to tell whether they were seen before. */
public final class InputValues {
  private final Node[] inputs;

  public InputValues(List<Expression> paths, ExpressionCompiler compiler) {
    inputs = compiler.compileAll(paths);
  }

  /**
   * The values, or null if one is doubtful or cannot be worked out. The evaluator has no doubt on
   * entry or on return, since the code itself may never read that input.
   */
  public Value @Nullable [] read(Evaluator evaluator, Value[] frame) {
    int depth = evaluator.depth;
    Value[] values = new Value[inputs.length];
    try {
      for (int i = 0; i < values.length; i++) {
        values[i] = inputs[i].evaluate(evaluator, frame);
      }
      return evaluator.doubtful ? null : values;
    } catch (NotEvaluated e) {
      if (e.isRunaway()) {
        throw e;
      }
      evaluator.depth = depth;
      return null;
    } finally {
      evaluator.doubtful = false;
    }
  }
}
