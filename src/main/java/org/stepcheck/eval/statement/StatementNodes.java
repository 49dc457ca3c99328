package org.stepcheck.eval.statement;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.node.Node;
import org.stepcheck.eval.node.ValueEquality;
import org.stepcheck.eval.value.Indeterminate;
import org.stepcheck.eval.value.Truth;
import org.stepcheck.eval.value.Value;

/** The statements other than REPEAT and the procedure call. */
public final class StatementNodes {
  private StatementNodes() {}

  public static final class Block extends StatementNode {
    public final StatementNode[] statements;

    public Block(List<StatementNode> statements) {
      this.statements = statements.toArray(new StatementNode[0]);
    }

    @Override
    public @Nullable Value run(Evaluator evaluator, Value[] frame) {
      for (StatementNode statement : statements) {
        Value signal = statement.run(evaluator, frame);
        if (signal != null) {
          return signal;
        }
      }
      return null;
    }
  }

  /** A body whose local variables start as {@code ?}. */
  public static final class WithLocals extends StatementNode {
    public final int first;
    public final int end;
    public final StatementNode body;

    public WithLocals(int first, int end, StatementNode body) {
      this.first = first;
      this.end = end;
      this.body = body;
    }

    @Override
    public @Nullable Value run(Evaluator evaluator, Value[] frame) {
      Arrays.fill(frame, first, end, Indeterminate.NONE);
      return body.run(evaluator, frame);
    }
  }

  public static final class If extends StatementNode {
    public final Node condition;
    public final StatementNode then;
    public final @Nullable StatementNode otherwise;

    public If(Node condition, StatementNode then, @Nullable StatementNode otherwise) {
      this.condition = condition;
      this.then = then;
      this.otherwise = otherwise;
    }

    @Override
    public @Nullable Value run(Evaluator evaluator, Value[] frame) {
      if (condition.test(evaluator, frame) == Truth.TRUE) {
        return then.run(evaluator, frame);
      }
      return otherwise == null ? null : otherwise.run(evaluator, frame);
    }
  }

  public static final class Case extends StatementNode {
    private final Node selector;
    private final Node[] labels;
    private final StatementNode[] statements;
    private final StatementNode otherwise;

    /** Each label selects the statement at the same index. */
    public Case(
        Node selector, List<Node> labels, List<StatementNode> statements, StatementNode otherwise) {
      this.selector = selector;
      this.labels = labels.toArray(new Node[0]);
      this.statements = statements.toArray(new StatementNode[0]);
      this.otherwise = otherwise;
    }

    @Override
    public @Nullable Value run(Evaluator evaluator, Value[] frame) {
      Value value = selector.evaluate(evaluator, frame);
      for (int i = 0; i < labels.length; i++) {
        if (ValueEquality.test(evaluator, value, labels[i].evaluate(evaluator, frame))
            == Truth.TRUE) {
          return statements[i].run(evaluator, frame);
        }
      }
      return otherwise.run(evaluator, frame);
    }
  }

  /** RETURN, and with the constants of {@link StatementNode} also ESCAPE and SKIP. */
  public static final class Leave extends StatementNode {
    public final Node value;

    public Leave(Node value) {
      this.value = value;
    }

    @Override
    public Value run(Evaluator evaluator, Value[] frame) {
      return value.evaluate(evaluator, frame);
    }
  }

  public static final class SetVariable extends StatementNode {
    public final int slot;
    public final Node value;

    public SetVariable(int slot, Node value) {
      this.slot = slot;
      this.value = value;
    }

    @Override
    public @Nullable Value run(Evaluator evaluator, Value[] frame) {
      frame[slot] = value.evaluate(evaluator, frame);
      return null;
    }
  }

  public static final class Assign extends StatementNode {
    private final AssignmentTarget destination;
    private final Node value;

    public Assign(AssignmentTarget destination, Node value) {
      this.destination = destination;
      this.value = value;
    }

    @Override
    public @Nullable Value run(Evaluator evaluator, Value[] frame) {
      destination.store(evaluator, frame, value.evaluate(evaluator, frame));
      return null;
    }
  }
}
