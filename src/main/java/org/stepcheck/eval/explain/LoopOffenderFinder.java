package org.stepcheck.eval.explain;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.NotEvaluated;
import org.stepcheck.eval.Program;
import org.stepcheck.eval.Routine;
import org.stepcheck.eval.compile.ExpressionCompiler;
import org.stepcheck.eval.compile.ResultProbe;
import org.stepcheck.eval.compile.RoutineCompiler;
import org.stepcheck.eval.compile.Variables;
import org.stepcheck.eval.node.CallNodes;
import org.stepcheck.eval.node.Node;
import org.stepcheck.eval.statement.StatementNode;
import org.stepcheck.eval.value.FileInstance;
import org.stepcheck.eval.value.Value;
import org.stepcheck.express.Expression;
import org.stepcheck.express.Statement;
import org.stepcheck.schema.Algorithm;
import org.stepcheck.support.IntList;

/**
 * Finds the instances that break a global rule which is written as a loop, in its body or in the
 * one function that it calls. The loop is run again. Wherever it would give FALSE, the current
 * member is recorded and the loop goes on.
 */
public final class LoopOffenderFinder implements ResultProbe {
  private final Program program;
  private final Evaluator evaluator;
  private final IntList suspects = new IntList();

  /** The variable that the WHERE consists of, if it is one. */
  private String flag = "";

  /**
   * Set if the loop also gives a result other than FALSE. The members found are then not reliable.
   */
  private boolean misleading;

  /** The instance to explain, and the test on which the loop gave FALSE for it. */
  private int sought = -1;

  private FunctionTracer.@Nullable Witness witness;

  public LoopOffenderFinder(Program program, Evaluator evaluator) {
    this.program = program;
    this.evaluator = evaluator;
  }

  public int[] suspects(Algorithm rule, Expression where, Value[] frame) {
    try {
      if (where instanceof Expression.Identifier variable) {
        flag = variable.name();
        run(rule, new Node[0], frame);
      } else if (where instanceof Expression.Call call
          && rule.innerScope().lookup(call.name()) instanceof Algorithm function) {
        run(
            function,
            new ExpressionCompiler(program, Variables.ofAlgorithm(rule))
                .compileAll(call.operands()),
            frame);
      }
    } catch (NotEvaluated e) {
      return IntList.NONE;
    }
    return misleading ? IntList.NONE : suspects.toSortedSet();
  }

  /** Null where the instance is no suspect, or no IF picks it out. */
  public FunctionTracer.@Nullable Witness witness(
      Algorithm rule, Expression where, Value[] frame, int suspect) {
    sought = suspect;
    return suspects(rule, where, frame).length > 0 ? witness : null;
  }

  private void run(Algorithm algorithm, Node[] arguments, Value[] frame) {
    Routine.Code code =
        new RoutineCompiler(program).algorithm(algorithm, Variables.ofAlgorithm(algorithm), this);
    program
        .routine(algorithm)
        .run(evaluator, code, CallNodes.frameFor(evaluator, code, arguments, frame));
  }

  @Override
  public StatementNode watch(
      Statement statement,
      StatementNode compiled,
      List<Statement> around,
      ExpressionCompiler compiler) {
    boolean decides =
        statement instanceof Statement.Assignment assignment
            ? assignment.target() instanceof Expression.Identifier target
                && target.name().equals(flag)
            : flag.isEmpty();
    Expression member = decides ? memberInHand(around) : null;
    if (member == null) {
      return compiled;
    }
    List<Expression> parts = statement.expressions();
    if (parts.isEmpty()
        || !(parts.get(parts.size() - 1) instanceof Expression.Literal literal
            && literal.text().equals("false"))) {
      misleading = true;
      return compiled;
    }
    Node node = compiler.compile(member);
    Expression guard = FunctionTracer.guard(around);
    Variables visible = compiler.variables.snapshot();
    return new StatementNode() {
      @Override
      public @Nullable Value run(Evaluator running, Value[] frame) {
        if (!running.doubtful && node.evaluate(running, frame) instanceof FileInstance instance) {
          suspects.add(instance.index());
          if (instance.index() == sought && witness == null && guard != null) {
            witness =
                new FunctionTracer.Witness(
                    guard, new VariableBindings(evaluator, visible, frame.clone()));
          }
        }
        return null;
      }
    };
  }

  @Override
  public @Nullable Expression subject(List<Statement> around) {
    return memberInHand(around);
  }

  /** The first {@code aggregate[i]} in the outermost loop, where i is its counter. */
  private static @Nullable Expression memberInHand(List<Statement> around) {
    for (Statement statement : around) {
      if (statement instanceof Statement.Repeat repeat && repeat.counter() != null) {
        return indexedBy(repeat.body(), repeat.counter().variable());
      }
    }
    return null;
  }

  private static @Nullable Expression indexedBy(Statement statement, String counter) {
    Deque<Expression> pending = new ArrayDeque<>(statement.expressions());
    while (!pending.isEmpty()) {
      Expression next = pending.poll();
      if (next instanceof Expression.Index index
          && index.target() instanceof Expression.Identifier
          && index.index() instanceof Expression.Identifier name
          && name.name().equals(counter)) {
        return next;
      }
      pending.addAll(next.operands());
    }
    Expression found = null;
    for (Iterator<Statement> inner = statement.statements().iterator();
        found == null && inner.hasNext(); ) {
      found = indexedBy(inner.next(), counter);
    }
    return found;
  }
}
