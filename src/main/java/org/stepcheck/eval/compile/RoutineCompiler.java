package org.stepcheck.eval.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.NotEvaluated;
import org.stepcheck.eval.Program;
import org.stepcheck.eval.Routine;
import org.stepcheck.eval.node.Coercion;
import org.stepcheck.eval.shortcut.Shortcut;
import org.stepcheck.eval.statement.StatementNode;
import org.stepcheck.eval.statement.StatementNodes;
import org.stepcheck.express.Expression;
import org.stepcheck.express.SchemaException;
import org.stepcheck.express.Syntax;
import org.stepcheck.schema.AggregateType;
import org.stepcheck.schema.Algorithm;
import org.stepcheck.schema.Attribute;
import org.stepcheck.schema.Constant;
import org.stepcheck.schema.Type;

/** Compiles what can be called: algorithms, derived attributes and constants. */
public final class RoutineCompiler {
  private final Program program;

  public RoutineCompiler(Program program) {
    this.program = program;
  }

  public Routine.Code compile(Object declaration) {
    try {
      if (declaration instanceof Attribute attribute) {
        return fromExpression(
            Variables.ofSelf(attribute.owner().scope(), attribute.owner()),
            Objects.requireNonNull(attribute.derivation()),
            attribute.type());
      }
      if (declaration instanceof Constant constant) {
        Syntax.Variable syntax = constant.syntax();
        Variables variables = new Variables(constant.scope());
        variables.declare("", null);
        return fromExpression(
            variables,
            Objects.requireNonNull(syntax.initial()),
            constant.scope().resolve(syntax.type()));
      }
      Algorithm algorithm = (Algorithm) declaration;
      return algorithm(algorithm, Variables.ofAlgorithm(algorithm), null);
    } catch (SchemaException e) {
      throw NotEvaluated.faulty(e.describe());
    }
  }

  private Routine.Code fromExpression(Variables variables, Expression expression, Type type) {
    ExpressionCompiler compiler = new ExpressionCompiler(program, variables);
    StatementNode body =
        new StatementNodes.Leave(
            Coercion.around(compiler.compile(expression), Coercion.to(type, compiler)));
    return new Routine.Code(variables.frameSize(), new Coercion[1], body, false, null, null);
  }

  /** With a probe, the code is for watching one call, and is not kept. */
  public Routine.Code algorithm(
      Algorithm algorithm, Variables variables, @Nullable ResultProbe probe) {
    Syntax.Algorithm syntax = algorithm.syntax();
    ExpressionCompiler compiler = new ExpressionCompiler(program, variables);
    @Nullable Coercion[] coercions = new Coercion[syntax.parameters().size()];
    boolean changesParameters = !syntax.nested().isEmpty();
    for (int i = 0; i < coercions.length; i++) {
      Variables.Variable parameter = variables.at(i);
      coercions[i] =
          DeclaredTypes.base(parameter.type()) instanceof AggregateType
              ? Coercion.to(parameter.type(), compiler)
              : null;
      changesParameters |= variables.isAssigned(parameter.name());
    }
    Type result = syntax.result() == null ? null : algorithm.innerScope().resolve(syntax.result());
    List<StatementNode> statements = new ArrayList<>();
    for (int i = 0; i < syntax.locals().size(); i++) {
      Variables.Variable local = variables.at(coercions.length + i);
      Expression initial = syntax.locals().get(i).initial();
      if (initial != null) {
        statements.add(
            new StatementNodes.SetVariable(
                local.slot(),
                Coercion.around(compiler.compile(initial), Coercion.to(local.type(), compiler))));
      }
    }
    statements.add(new StatementCompiler(compiler, result, probe).compile(syntax.body()));
    StatementNode body =
        statements.size() == 1 ? statements.get(0) : new StatementNodes.Block(statements);
    if (!syntax.locals().isEmpty()) {
      body =
          new StatementNodes.WithLocals(
              coercions.length, coercions.length + syntax.locals().size(), body);
    }
    Shortcut shortcut =
        probe == null && algorithm.isFunction() ? program.shortcuts.find(program, algorithm) : null;
    return new Routine.Code(
        variables.frameSize(),
        coercions,
        body,
        changesParameters,
        syntax.nested().isEmpty() ? null : algorithm,
        shortcut);
  }
}
