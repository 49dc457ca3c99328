package org.stepcheck.eval.shortcut;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.compile.Variables;
import org.stepcheck.express.Expression;
import org.stepcheck.express.ExpressionPrinter;
import org.stepcheck.express.Statement;

/**
 * What an expression or a loop reads from outside itself, and which variables it writes.
 *
 * <p>An input is the longest path of attributes that is read, such as {@code usage.part} rather
 * than {@code usage}. So two usages of one part are seen to give a loop the same input.
 */
public final class CodeInputs {
  private final Variables variables;
  private final Map<String, Expression> read = new LinkedHashMap<>();
  private final Set<String> roots = new LinkedHashSet<>();
  private final Set<String> written = new LinkedHashSet<>();
  private final List<String> bound = new ArrayList<>();
  private boolean complete;

  private CodeInputs(Variables variables) {
    this.variables = variables;
    complete = variables.scope.enclosing() == null;
  }

  public static CodeInputs of(Expression expression, Variables variables) {
    CodeInputs inputs = new CodeInputs(variables);
    inputs.collect(expression);
    return inputs;
  }

  /** A variable that the statement writes is an input too, because it may keep its old value. */
  public static CodeInputs of(Statement statement, Variables variables) {
    CodeInputs inputs = new CodeInputs(variables);
    inputs.collectWritten(statement);
    inputs.collect(statement);
    return inputs;
  }

  /** False where the code may read or write more, through an alias, a procedure or nesting. */
  public boolean isComplete() {
    return complete;
  }

  public List<Expression> paths() {
    return new ArrayList<>(read.values());
  }

  /** The names that the paths start with. */
  Set<String> roots() {
    return roots;
  }

  public Set<String> written() {
    return written;
  }

  private void collectWritten(Statement statement) {
    if (statement instanceof Statement.Assignment assignment) {
      if (assignment.target() instanceof Expression.Identifier target
          && variables.find(target.name()) != null
          && !variables.isEdited(target.name())) {
        written.add(target.name());
      } else {
        complete = false;
      }
    }
    complete &=
        !(statement instanceof Statement.ProcedureCall || statement instanceof Statement.Alias);
    for (Statement inner : statement.statements()) {
      collectWritten(inner);
    }
  }

  private void collect(Statement statement) {
    Statement.Counter counter = statement instanceof Statement.Repeat loop ? loop.counter() : null;
    List<Expression> expressions = statement.expressions();
    // A counter's own three expressions come first, and cannot see it.
    int outside = counter == null ? 0 : 3;
    for (Expression expression : expressions.subList(0, outside)) {
      collect(expression);
    }
    bound.add(counter == null ? "" : counter.variable());
    for (Expression expression : expressions.subList(outside, expressions.size())) {
      collect(expression);
    }
    for (Statement inner : statement.statements()) {
      collect(inner);
    }
    bound.remove(bound.size() - 1);
  }

  private void collect(Expression expression) {
    Expression.Identifier root = rootOf(expression);
    if (root != null) {
      add(root, written.contains(root.name()) ? root : expression);
    } else if (expression instanceof Expression.Query query) {
      collect(query.source());
      bound.add(query.variable());
      collect(query.condition());
      bound.remove(bound.size() - 1);
    } else {
      for (Expression operand : expression.operands()) {
        collect(operand);
      }
    }
  }

  private void add(Expression.Identifier root, Expression path) {
    if (!bound.contains(root.name())) {
      Variables.Variable variable = variables.find(root.name());
      complete &= variable == null || variable.alias() == null;
      roots.add(root.name());
      read.put(ExpressionPrinter.print(path), path);
    }
  }

  private static Expression.@Nullable Identifier rootOf(Expression path) {
    if (path instanceof Expression.Dot || path instanceof Expression.Group) {
      return rootOf(path.operands().get(0));
    }
    return path instanceof Expression.Identifier root ? root : null;
  }
}
