package org.stepcheck.eval.explain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.Program;
import org.stepcheck.eval.Routine;
import org.stepcheck.eval.compile.ExpressionCompiler;
import org.stepcheck.eval.compile.ResultProbe;
import org.stepcheck.eval.compile.RoutineCompiler;
import org.stepcheck.eval.compile.Variables;
import org.stepcheck.eval.node.CallNodes;
import org.stepcheck.eval.node.ConstantNode;
import org.stepcheck.eval.node.Node;
import org.stepcheck.eval.statement.StatementNode;
import org.stepcheck.eval.value.LogicalValue;
import org.stepcheck.eval.value.Value;
import org.stepcheck.express.Expression;
import org.stepcheck.express.Statement;
import org.stepcheck.schema.Algorithm;

/** Calls a function once more, to find the test inside it that decided its result. */
public final class FunctionTracer implements ResultProbe {
  /** An expression, with the variables as they were when it decided. */
  public record Witness(Expression expression, VariableBindings bindings) {}

  private final Evaluator evaluator;
  private final Map<String, Witness> lastChanges = new HashMap<>();
  private @Nullable Witness result;

  private FunctionTracer(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** Null where the result does not come from one test. */
  static @Nullable Witness of(Evaluator evaluator, Algorithm function, List<Value> arguments) {
    FunctionTracer tracer = new FunctionTracer(evaluator);
    Program program = evaluator.evaluation.program;
    Routine.Code code =
        new RoutineCompiler(program).algorithm(function, Variables.ofAlgorithm(function), tracer);
    Node[] constants = new Node[arguments.size()];
    for (int i = 0; i < constants.length; i++) {
      constants[i] = new ConstantNode(arguments.get(i));
    }
    evaluator.doubtful = false;
    program
        .routine(function)
        .run(evaluator, code, CallNodes.frameFor(evaluator, code, constants, new Value[0]));
    return function.isRule() ? tracer.onlyChange() : tracer.result;
  }

  private @Nullable Witness onlyChange() {
    return lastChanges.size() == 1 ? lastChanges.values().iterator().next() : null;
  }

  @Override
  public StatementNode watch(
      Statement statement,
      StatementNode compiled,
      List<Statement> around,
      ExpressionCompiler compiler) {
    List<Expression> parts = statement.expressions();
    if (parts.isEmpty()) {
      return compiled;
    }
    Expression value = parts.get(parts.size() - 1);
    Expression cause = value instanceof Expression.Literal ? guard(around) : value;
    Variables visible = compiler.variables.snapshot();
    Variables.Variable target =
        parts.size() == 2 && parts.get(0) instanceof Expression.Identifier name
            ? visible.find(name.name())
            : null;
    return new StatementNode() {
      @Override
      public @Nullable Value run(Evaluator running, Value[] frame) {
        Value[] before = frame.clone();
        Value signal = compiled.run(running, frame);
        Witness witness =
            cause == null
                ? null
                : new Witness(cause, new VariableBindings(evaluator, visible, before));
        if (signal != null) {
          result =
              value instanceof Expression.Identifier name ? lastChanges.get(name.name()) : witness;
        } else if (witness != null
            && target != null
            && frame[target.slot()] instanceof LogicalValue now
            && !now.equals(before[target.slot()])) {
          lastChanges.put(target.name(), witness);
        }
        return signal;
      }
    };
  }

  static @Nullable Expression guard(List<Statement> around) {
    for (int i = around.size() - 1; i >= 0; i--) {
      if (around.get(i) instanceof Statement.If choice) {
        return choice.condition();
      }
    }
    return null;
  }
}
