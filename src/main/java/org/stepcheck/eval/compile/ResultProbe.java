package org.stepcheck.eval.compile;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.statement.StatementNode;
import org.stepcheck.express.Expression;
import org.stepcheck.express.Statement;

/**
 * Watches the statements that give an algorithm its result, to say afterwards where it came from.
 */
public interface ResultProbe {
  /**
   * What to run in place of a RETURN or an assignment.
   *
   * @param around the statements that enclose it, outermost first
   */
  StatementNode watch(
      Statement statement,
      StatementNode compiled,
      List<Statement> around,
      ExpressionCompiler compiler);

  /**
   * The value that the probe watches inside these statements. A loop may then be skipped if this
   * value and its inputs are the same as before. Null if the probe must see every run.
   */
  default @Nullable Expression subject(List<Statement> around) {
    return null;
  }
}
