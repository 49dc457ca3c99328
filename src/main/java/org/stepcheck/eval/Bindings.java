package org.stepcheck.eval;

import java.util.Arrays;
import org.stepcheck.eval.value.Value;
import org.stepcheck.express.Expression;
import org.stepcheck.schema.Scope;
import org.stepcheck.schema.Type;

/** Variables together with their values, for evaluating any piece of a rule on its own. */
final class Bindings {
  private final Evaluator evaluator;
  private final Variables variables;
  private final Value[] frame;

  Bindings(Evaluator evaluator, Variables variables, Value[] frame) {
    this.evaluator = evaluator;
    this.variables = variables;
    this.frame = frame;
  }

  Scope scope() {
    return variables.scope;
  }

  Value valueOf(Expression expression) {
    Variables visible = variables.snapshot();
    Node node = new ExpressionCompiler(evaluator.evaluation.program, visible).compile(expression);
    evaluator.doubtful = false;
    return node.evaluate(
        evaluator, Arrays.copyOf(frame, Math.max(frame.length, visible.frameSize())));
  }

  /** These bindings as they are inside a query, for one of its members. */
  Bindings inside(Expression.Query query, Value member) {
    Variables visible = variables.snapshot();
    Type type =
        Types.element(
            new ExpressionCompiler(evaluator.evaluation.program, visible)
                .compile(query.source())
                .staticType);
    int slot = visible.declare(query.variable(), type);
    Value[] extended = Arrays.copyOf(frame, Math.max(frame.length, slot + 1));
    extended[slot] = member;
    return new Bindings(evaluator, visible, extended);
  }
}
