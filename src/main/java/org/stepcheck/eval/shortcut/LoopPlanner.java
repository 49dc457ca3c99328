package org.stepcheck.eval.shortcut;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Program;
import org.stepcheck.eval.compile.ExpressionCompiler;
import org.stepcheck.eval.compile.Variables;
import org.stepcheck.express.Expression;
import org.stepcheck.express.Operator;
import org.stepcheck.express.Statement;

/** Looks through a counted loop for a condition that an index can answer. */
public final class LoopPlanner {
  private final Program program;
  private final Variables variables;
  private final Statement.Repeat loop;
  private final String counter;
  private volatile boolean planned;
  private @Nullable LoopPlan plan;

  /** The variables are those inside the loop, and are not to change any more. */
  public LoopPlanner(Program program, Variables variables, Statement.Repeat loop, String counter) {
    this.program = program;
    this.variables = variables;
    this.loop = loop;
    this.counter = counter;
  }

  public @Nullable LoopPlan plan() {
    if (!planned) {
      plan = search();
      planned = true;
    }
    return plan;
  }

  private @Nullable LoopPlan search() {
    CodeInputs inputs = CodeInputs.of(loop, variables);
    Expression control = loop.whileCondition();
    if (!inputs.isComplete()
        || loop.untilCondition() != null
        || (control != null && !isFlag(control))) {
      return null;
    }
    Statement.If guard = soleIf(loop.body());
    while (guard != null) {
      for (Expression conjunct : Expression.chain(guard.condition(), Operator.AND)) {
        LoopPlan found =
            conjunct instanceof Expression.Binary test ? join(test, inputs.written()) : null;
        if (found != null) {
          return found;
        }
      }
      // A test that reads the file could raise a doubt in a round that the plan leaves out.
      guard = comparesCounter(guard.condition()) ? soleIf(guard.then()) : null;
    }
    return null;
  }

  private @Nullable LoopPlan join(Expression.Binary test, Set<String> written) {
    CodeInputs left = CodeInputs.of(test.left(), variables);
    CodeInputs right = CodeInputs.of(test.right(), variables);
    boolean keyOnLeft = left.roots().contains(counter);
    if (keyOnLeft == right.roots().contains(counter)
        || !Collections.disjoint(left.roots(), written)
        || !Collections.disjoint(right.roots(), written)) {
      return null;
    }
    ExpressionCompiler compiler = new ExpressionCompiler(program, variables.snapshot());
    JoinPlan join =
        JoinPlan.of(
            test, keyOnLeft, Objects.requireNonNull(variables.find(counter)).slot(), compiler);
    List<Expression> keyInputs = (keyOnLeft ? left : right).paths();
    keyInputs.removeIf(path -> CodeInputs.of(path, variables).roots().contains(counter));
    return join == null ? null : new LoopPlan(join, new InputValues(keyInputs, compiler));
  }

  private boolean isFlag(Expression control) {
    return isVariable(control) && !isCounter(control);
  }

  private boolean comparesCounter(Expression condition) {
    return condition instanceof Expression.Binary test
        && ((isCounter(test.left()) && isVariable(test.right()))
            || (isCounter(test.right()) && isVariable(test.left())));
  }

  private boolean isCounter(Expression expression) {
    return expression instanceof Expression.Identifier name && name.name().equals(counter);
  }

  private boolean isVariable(Expression expression) {
    return expression instanceof Expression.Identifier name && variables.find(name.name()) != null;
  }

  /** The IF without ELSE that is all of a statement, or null. */
  private static Statement.@Nullable If soleIf(Statement statement) {
    if (statement instanceof Statement.Block block) {
      return block.statements().size() == 1 ? soleIf(block.statements().get(0)) : null;
    }
    return statement instanceof Statement.If guard && guard.otherwise().statements().isEmpty()
        ? guard
        : null;
  }
}
