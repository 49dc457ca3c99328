package org.stepcheck.eval.explain;

import java.util.Arrays;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.compile.DeclaredTypes;
import org.stepcheck.eval.compile.ExpressionCompiler;
import org.stepcheck.eval.compile.Variables;
import org.stepcheck.eval.node.Node;
import org.stepcheck.eval.value.Value;
import org.stepcheck.express.Expression;
import org.stepcheck.schema.Scope;
import org.stepcheck.schema.Type;

/** Variables together with their values, for evaluating any piece of a rule on its own. */
final class VariableBindings {
  private final Evaluator evaluator;
  private final Variables variables;
  private final Value[] frame;

  VariableBindings(Evaluator evaluator, Variables variables, Value[] frame) {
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
  VariableBindings inside(Expression.Query query, Value member) {
    Variables visible = variables.snapshot();
    Type type =
        DeclaredTypes.element(
            new ExpressionCompiler(evaluator.evaluation.program, visible)
                .compile(query.source())
                .staticType);
    int slot = visible.declare(query.variable(), type);
    Value[] extended = Arrays.copyOf(frame, Math.max(frame.length, slot + 1));
    extended[slot] = member;
    return new VariableBindings(evaluator, visible, extended);
  }
}
