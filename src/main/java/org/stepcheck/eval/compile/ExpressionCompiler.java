package org.stepcheck.eval.compile;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Program;
import org.stepcheck.eval.cache.RepeatedWorkCache;
import org.stepcheck.eval.node.ConstantNode;
import org.stepcheck.eval.node.ConstructionNodes;
import org.stepcheck.eval.node.FaultNode;
import org.stepcheck.eval.node.Node;
import org.stepcheck.eval.node.QueryNode;
import org.stepcheck.eval.node.TypesLikeNode;
import org.stepcheck.eval.shortcut.QueryPlanner;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.ArrayMembers;
import org.stepcheck.eval.value.BinaryValue;
import org.stepcheck.eval.value.Indeterminate;
import org.stepcheck.eval.value.IntegerValue;
import org.stepcheck.eval.value.LogicalValue;
import org.stepcheck.eval.value.RealValue;
import org.stepcheck.eval.value.StringValue;
import org.stepcheck.eval.value.Value;
import org.stepcheck.express.Expression;
import org.stepcheck.express.SchemaException;

/** Compiles expressions to nodes. A fault becomes a node that gives up when it is reached. */
public final class ExpressionCompiler {
  final Program program;
  public final Variables variables;

  public ExpressionCompiler(Program program, Variables variables) {
    this.program = program;
    this.variables = variables;
  }

  public Node compile(Expression expression) {
    try {
      return dispatch(expression);
    } catch (SchemaException e) {
      return new FaultNode(e.describe());
    }
  }

  public Node[] compileAll(List<Expression> expressions) {
    Node[] nodes = new Node[expressions.size()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = compile(expressions.get(i));
    }
    return nodes;
  }

  SchemaException error(Expression expression, String message) {
    return variables.scope.text().error(expression.offset(), message);
  }

  private Node dispatch(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      return new ConstantNode(valueOf(literal));
    }
    if (expression instanceof Expression.Binary binary) {
      return new OperatorCompiler(this).binary(binary);
    }
    if (expression instanceof Expression.Unary unary) {
      return new OperatorCompiler(this).unary(unary);
    }
    if (expression instanceof Expression.Interval interval) {
      return new OperatorCompiler(this).interval(interval);
    }
    if (expression instanceof Expression.Call call) {
      return new CallCompiler(this).compile(call);
    }
    if (expression instanceof Expression.Query query) {
      return query(query);
    }
    if (expression instanceof Expression.Initializer initializer) {
      return initializer(initializer.operands());
    }
    return new ReferenceCompiler(this).read(expression);
  }

  private static Value valueOf(Expression.Literal literal) {
    String text = literal.text();
    return switch (literal.kind()) {
      case INTEGER ->
          text.length() < 19
              ? IntegerValue.of(Long.parseLong(text))
              : RealValue.of(Double.parseDouble(text));
      case REAL -> RealValue.of(Double.parseDouble(text));
      case STRING -> StringValue.of(text);
      case BINARY -> new BinaryValue(text, null);
      case LOGICAL ->
          text.equals("true")
              ? LogicalValue.TRUE
              : text.equals("false") ? LogicalValue.FALSE : LogicalValue.UNKNOWN;
      case INDETERMINATE -> Indeterminate.NONE;
    };
  }

  private Node query(Expression.Query query) {
    Node source = compile(query.source());
    Node typesLike = TypesLikeNode.of(query, source, program.schema());
    if (typesLike != null) {
      return typesLike;
    }
    RepeatedWorkCache cache = RepeatedWorkCache.ofQuery(program, variables.snapshot(), query);
    int slot = variables.declare(query.variable(), DeclaredTypes.element(source.staticType));
    Node condition = compile(query.condition());
    QueryPlanner planner = new QueryPlanner(program, variables.snapshot(), query);
    variables.drop();
    return new QueryNode(source, slot, condition, planner, cache).typed(source.staticType);
  }

  private Node initializer(List<Expression> written) {
    Node[] elements = new Node[written.size()];
    @Nullable Node[] counts = new Node[elements.length];
    List<Value> constants = new ArrayList<>();
    for (int i = 0; i < elements.length; i++) {
      if (written.get(i) instanceof Expression.Repeated repeated) {
        elements[i] = compile(repeated.element());
        counts[i] = compile(repeated.count());
      } else {
        elements[i] = compile(written.get(i));
        if (elements[i] instanceof ConstantNode constant) {
          constants.add(constant.value);
        }
      }
    }
    return constants.size() == elements.length
        ? new ConstantNode(Aggregate.of(Aggregate.Kind.LITERAL, ArrayMembers.of(constants)))
        : new ConstructionNodes.Initializer(elements, counts);
  }
}
