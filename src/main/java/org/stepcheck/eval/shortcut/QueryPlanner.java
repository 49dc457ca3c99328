package org.stepcheck.eval.shortcut;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Program;
import org.stepcheck.eval.compile.ExpressionCompiler;
import org.stepcheck.eval.compile.Variables;
import org.stepcheck.eval.node.LogicNodes;
import org.stepcheck.eval.node.Node;
import org.stepcheck.eval.value.Truth;
import org.stepcheck.express.Expression;
import org.stepcheck.express.Operator;
import org.stepcheck.schema.Algorithm;

/** Looks through a query's condition for a conjunct that an index can answer. */
public final class QueryPlanner {
  private final Program program;
  private final Variables variables;
  private final Expression.Query query;
  private volatile boolean planned;
  private @Nullable QueryPlan plan;

  /** The variables are those inside the query, and are not to change any more. */
  public QueryPlanner(Program program, Variables variables, Expression.Query query) {
    this.program = program;
    this.variables = variables;
    this.query = query;
  }

  public @Nullable QueryPlan plan() {
    if (!planned) {
      plan = search();
      planned = true;
    }
    return plan;
  }

  /** Whether the member alone decides the condition. */
  public boolean readsOnlyTheMember() {
    return isKey(query.condition());
  }

  private @Nullable QueryPlan search() {
    ExpressionCompiler compiler = new ExpressionCompiler(program, variables.snapshot());
    List<Expression> conjuncts = Expression.chain(query.condition(), Operator.AND);
    QueryPlan best = null;
    for (Expression conjunct : conjuncts) {
      QueryPlan found =
          conjunct instanceof Expression.Binary binary
              ? join(binary, compiler)
              : conjunct instanceof Expression.Call call
                  ? contexts(call, conjuncts, compiler)
                  : null;
      // A comparison with a literal seldom narrows much, so another conjunct is preferred.
      if (found != null && (best == null || (best instanceof JoinPlan join && join.isConstant()))) {
        best = found;
      }
    }
    return best;
  }

  private @Nullable QueryPlan join(Expression.Binary comparison, ExpressionCompiler compiler) {
    boolean keyOnLeft = isKey(comparison.left()) && !mentionsMember(comparison.right());
    if (!keyOnLeft && !(isKey(comparison.right()) && !mentionsMember(comparison.left()))) {
      return null;
    }
    int slot = Objects.requireNonNull(variables.find(query.variable())).slot();
    return JoinPlan.of(comparison, keyOnLeft, slot, compiler);
  }

  private @Nullable QueryPlan contexts(
      Expression.Call call, List<Expression> conjuncts, ExpressionCompiler compiler) {
    if (call.operands().size() != 2
        || mentionsMember(call.operands().get(0))
        || !(call.operands().get(1) instanceof Expression.Identifier member
            && member.name().equals(query.variable()))
        || !(variables.scope.lookup(call.name()) instanceof Algorithm function
            && program.routine(function).code().shortcut() instanceof ItemInContext shortcut)) {
      return null;
    }
    List<Node> cheapFirst = new ArrayList<>();
    for (Expression conjunct : conjuncts) {
      if (conjunct != call) {
        cheapFirst.add(compiler.compile(conjunct));
      }
    }
    cheapFirst.add(compiler.compile(call));
    return shortcut.plan(
        compiler.compile(call.operands().get(0)), new LogicNodes.Junction(cheapFirst, Truth.FALSE));
  }

  /** Whether the member alone decides the value, which can then be computed once for each. */
  private boolean isKey(Expression expression) {
    CodeInputs inputs = CodeInputs.of(expression, variables);
    return inputs.isComplete() && inputs.roots().equals(Set.of(query.variable()));
  }

  private boolean mentionsMember(Expression expression) {
    return CodeInputs.of(expression, variables).roots().contains(query.variable());
  }
}
