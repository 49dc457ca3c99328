package org.stepcheck.eval.compile;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.cache.CachedLoop;
import org.stepcheck.eval.cache.RepeatedWorkCache;
import org.stepcheck.eval.node.CallNodes;
import org.stepcheck.eval.node.Coercion;
import org.stepcheck.eval.node.ConstantNode;
import org.stepcheck.eval.node.FaultNode;
import org.stepcheck.eval.node.FileOrderNode;
import org.stepcheck.eval.node.ItemNode;
import org.stepcheck.eval.node.Node;
import org.stepcheck.eval.node.VariableNodes;
import org.stepcheck.eval.shortcut.LoopPlanner;
import org.stepcheck.eval.statement.AssignmentTarget;
import org.stepcheck.eval.statement.RepeatNode;
import org.stepcheck.eval.statement.StatementNode;
import org.stepcheck.eval.statement.StatementNodes;
import org.stepcheck.eval.value.Indeterminate;
import org.stepcheck.express.Expression;
import org.stepcheck.express.ExpressionPrinter;
import org.stepcheck.express.Statement;
import org.stepcheck.express.TypeSyntax;
import org.stepcheck.finding.CountText;
import org.stepcheck.schema.AggregateType;
import org.stepcheck.schema.Algorithm;
import org.stepcheck.schema.BuiltIn;
import org.stepcheck.schema.Type;

/** Compiles the statements of one algorithm. */
final class StatementCompiler {
  private final ExpressionCompiler compiler;
  private final Variables variables;
  private final @Nullable Type result;
  private final @Nullable ResultProbe probe;
  private final List<Statement> around = new ArrayList<>();
  private int loops;

  StatementCompiler(
      ExpressionCompiler compiler, @Nullable Type result, @Nullable ResultProbe probe) {
    this.compiler = compiler;
    this.variables = compiler.variables;
    this.result = result;
    this.probe = probe;
  }

  StatementNode compile(Statement statement) {
    if (statement instanceof Statement.Return || statement instanceof Statement.Assignment) {
      StatementNode compiled =
          statement instanceof Statement.Assignment assignment
              ? assign(assignment.target(), compiler.compile(assignment.value()))
              : leave(((Statement.Return) statement).value());
      return probe == null
          ? compiled
          : probe.watch(statement, compiled, List.copyOf(around), compiler);
    }
    around.add(statement);
    StatementNode compiled = compound(statement);
    around.remove(around.size() - 1);
    return compiled;
  }

  private StatementNode compound(Statement statement) {
    if (statement instanceof Statement.If choice) {
      return new StatementNodes.If(
          compiler.compile(choice.condition()),
          compile(choice.then()),
          choice.otherwise().statements().isEmpty() ? null : compile(choice.otherwise()));
    }
    if (statement instanceof Statement.Repeat repeat) {
      return loop(repeat);
    }
    if (statement instanceof Statement.Case choice) {
      return choice(choice);
    }
    if (statement instanceof Statement.ProcedureCall call) {
      return procedure(call);
    }
    if (statement instanceof Statement.Jump jump) {
      return loops == 0
          ? fault(jump.offset(), "ESCAPE and SKIP belong inside a REPEAT")
          : new StatementNodes.Leave(
              new ConstantNode(jump.leavesLoop() ? StatementNode.ESCAPE : StatementNode.SKIP));
    }
    if (statement instanceof Statement.Alias alias) {
      variables.alias(alias.name(), alias.target());
      StatementNode body = compile(alias.body());
      variables.drop();
      return body;
    }
    List<StatementNode> statements = new ArrayList<>();
    for (Statement inner : statement.statements()) {
      statements.add(compile(inner));
    }
    return statements.size() == 1 ? statements.get(0) : new StatementNodes.Block(statements);
  }

  private StatementNode fault(int offset, String message) {
    return new StatementNodes.Leave(
        new FaultNode(variables.scope.text().error(offset, message).describe()));
  }

  private StatementNode leave(@Nullable Expression value) {
    Node node =
        value == null
            ? new ConstantNode(Indeterminate.NONE)
            : Coercion.around(compiler.compile(value), Coercion.to(result, compiler));
    return new StatementNodes.Leave(
        DeclaredTypes.base(result) instanceof AggregateType type
                && type.kind() == TypeSyntax.AggregateKind.SET
            ? new FileOrderNode(node)
            : node);
  }

  private StatementNode assign(Expression target, Node value) {
    AssignmentTarget destination = new ReferenceCompiler(compiler).assignmentTarget(target);
    if (destination == null) {
      return fault(
          target.offset(), "nothing can be assigned to " + ExpressionPrinter.print(target));
    }
    Node fitted =
        target instanceof Expression.Dot
            ? value
            : Coercion.around(value, Coercion.to(compiler.compile(target).staticType, compiler));
    return destination instanceof VariableNodes.Local local
        ? new StatementNodes.SetVariable(local.slot, fitted)
        : new StatementNodes.Assign(destination, fitted);
  }

  private StatementNode loop(Statement.Repeat repeat) {
    Statement.Counter written = repeat.counter();
    RepeatNode.Counter counter = null;
    if (written != null) {
      Node[] control = compiler.compileAll(List.of(written.from(), written.to(), written.by()));
      int slot = variables.declare(written.variable(), null);
      LoopPlanner planner =
          new LoopPlanner(compiler.program, variables.snapshot(), repeat, written.variable());
      counter = new RepeatNode.Counter(slot, control[0], control[1], control[2], planner);
    }
    loops++;
    RepeatNode loop =
        new RepeatNode(
            counter,
            optional(repeat.whileCondition()),
            optional(repeat.untilCondition()),
            compile(repeat.body()));
    loops--;
    if (written != null) {
      variables.drop();
    }
    return cached(loop, repeat);
  }

  /**
   * Wraps the loop in a cache. A probe does not see a run that is played back, so with a probe this
   * happens only if it names a subject.
   */
  private StatementNode cached(RepeatNode loop, Statement.Repeat repeat) {
    Expression subject = probe == null ? null : probe.subject(around.subList(0, around.size() - 1));
    if (probe != null && subject == null) {
      return loop;
    }
    List<Expression> moreInputs = subject == null ? List.of() : List.of(subject);
    return new CachedLoop(
        loop, RepeatedWorkCache.ofLoop(compiler.program, variables.snapshot(), repeat, moreInputs));
  }

  private @Nullable Node optional(@Nullable Expression expression) {
    return expression == null ? null : compiler.compile(expression);
  }

  private StatementNode choice(Statement.Case choice) {
    Node selector = compiler.compile(choice.selector());
    List<Node> labels = new ArrayList<>();
    List<StatementNode> statements = new ArrayList<>();
    for (Statement.Branch branch : choice.branches()) {
      StatementNode compiled = compile(branch);
      for (Expression label : branch.expressions()) {
        labels.add(ItemNode.against(compiler.compile(label), selector.staticType));
        statements.add(compiled);
      }
    }
    return new StatementNodes.Case(selector, labels, statements, compile(choice.otherwise()));
  }

  private StatementNode procedure(Statement.ProcedureCall call) {
    Node[] arguments = compiler.compileAll(call.expressions());
    BuiltIn builtIn = BuiltIn.named(call.name().text());
    if (builtIn != null && builtIn.isProcedure() && builtIn.arity() == arguments.length) {
      return assign(
          call.expressions().get(0),
          new CallNodes.ListEdit(
              arguments[0],
              builtIn == BuiltIn.INSERT ? arguments[1] : null,
              arguments[arguments.length - 1]));
    }
    if (!(variables.scope.lookup(call.name().text()) instanceof Algorithm procedure)
        || procedure.syntax().parameters().size() != arguments.length) {
      return fault(
          call.name().offset(),
          "there is no procedure "
              + call.name().text()
              + " that takes "
              + CountText.of(arguments.length, "argument"));
    }
    @Nullable AssignmentTarget[] results = new AssignmentTarget[arguments.length];
    for (int i = 0; i < results.length; i++) {
      results[i] =
          procedure.syntax().parameters().get(i).byReference()
              ? new ReferenceCompiler(compiler).assignmentTarget(call.expressions().get(i))
              : null;
    }
    return new CallNodes.ProcedureCall(compiler.program.routine(procedure), arguments, results);
  }
}
