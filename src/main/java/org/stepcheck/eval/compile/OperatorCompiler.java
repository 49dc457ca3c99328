package org.stepcheck.eval.compile;

import java.util.Arrays;
import org.stepcheck.eval.node.AccessNodes;
import org.stepcheck.eval.node.ComparisonNodes;
import org.stepcheck.eval.node.ComparisonOperator;
import org.stepcheck.eval.node.ConstantNode;
import org.stepcheck.eval.node.ConstructionNodes;
import org.stepcheck.eval.node.ItemNode;
import org.stepcheck.eval.node.LogicNodes;
import org.stepcheck.eval.node.Node;
import org.stepcheck.eval.node.OperatorNodes;
import org.stepcheck.eval.node.OperatorNodes.Numeric;
import org.stepcheck.eval.node.TypeNodes;
import org.stepcheck.eval.value.Arithmetic;
import org.stepcheck.eval.value.IntegerValue;
import org.stepcheck.eval.value.NumberValue;
import org.stepcheck.eval.value.StringValue;
import org.stepcheck.eval.value.Truth;
import org.stepcheck.express.Expression;
import org.stepcheck.express.Operator;
import org.stepcheck.schema.BuiltIn;
import org.stepcheck.schema.EntityType;

/** Compiles the operators. */
final class OperatorCompiler {
  private final ExpressionCompiler compiler;

  OperatorCompiler(ExpressionCompiler compiler) {
    this.compiler = compiler;
  }

  Node unary(Expression.Unary unary) {
    Node operand = compiler.compile(unary.operand());
    if (unary.operator() != Operator.MINUS) {
      return unary.operator() == Operator.NOT ? new LogicNodes.Not(operand) : operand;
    }
    return operand instanceof ConstantNode constant && constant.value instanceof NumberValue number
        ? new ConstantNode(Arithmetic.negate(number))
        : new OperatorNodes.Minus(new ConstantNode(IntegerValue.of(0)), operand);
  }

  Node interval(Expression.Interval interval) {
    return new ComparisonNodes.Interval(
        compiler.compile(interval.low()),
        comparison(interval.lowOperator()),
        compiler.compile(interval.item()),
        comparison(interval.highOperator()),
        compiler.compile(interval.high()));
  }

  Node binary(Expression.Binary binary) {
    Operator operator = binary.operator();
    if (operator == Operator.AND || operator == Operator.OR) {
      return new LogicNodes.Junction(
          Arrays.asList(compiler.compileAll(Expression.chain(binary, operator))),
          operator == Operator.AND ? Truth.FALSE : Truth.TRUE);
    }
    boolean comparesTypes =
        BuiltIn.TYPEOF.isCalledBy(binary.left()) && BuiltIn.TYPEOF.isCalledBy(binary.right());
    Node left = comparesTypes ? typesOfPart(binary.left()) : compiler.compile(binary.left());
    Node right = comparesTypes ? typesOfPart(binary.right()) : compiler.compile(binary.right());
    return switch (operator) {
      case PLUS -> plus(left, right);
      case MINUS -> new OperatorNodes.Minus(left, right).typed(left.staticType);
      case TIMES -> new OperatorNodes.Times(left, right).typed(left.staticType);
      case DIVIDE -> new Numeric(Numeric.Operation.DIVIDE, left, right);
      case DIV -> new Numeric(Numeric.Operation.QUOTIENT, left, right);
      case MOD -> new Numeric(Numeric.Operation.MODULO, left, right);
      case POWER -> new Numeric(Numeric.Operation.POWER, left, right);
      case XOR -> new LogicNodes.Xor(left, right);
      case COMBINE -> new ConstructionNodes.Combine(compiler.program.schema(), left, right);
      case SAME -> new ComparisonNodes.SameInstance(left, right);
      case NOT_SAME -> new LogicNodes.Not(new ComparisonNodes.SameInstance(left, right));
      case LIKE -> new ComparisonNodes.Like(left, right);
      case IN -> in(left, right);
      case ANDOR, NOT -> throw compiler.error(binary, operator + " cannot stand here");
      default ->
          compare(
              comparison(operator),
              ItemNode.against(left, right.staticType),
              ItemNode.against(right, left.staticType));
    };
  }

  /**
   * Compiles one side of {@code TYPEOF(e\x) <> TYPEOF(e)}. That idiom asks whether e is a subtype
   * of x, so {@code e\x} must count as a plain x.
   */
  private Node typesOfPart(Expression call) {
    Node node = compiler.compile(call);
    return node instanceof TypeNodes.TypeOf typeOf
            && typeOf.operand instanceof AccessNodes.Group group
            && group.staticType instanceof EntityType part
        ? new TypeNodes.TypeOf(new TypeNodes.PlainInstance(group, part), typeOf.naming)
        : node;
  }

  private static Node plus(Node left, Node right) {
    String first = ConstantNode.textOf(left);
    String second = ConstantNode.textOf(right);
    return first != null && second != null
        ? new ConstantNode(StringValue.of(first + second))
        : new OperatorNodes.Plus(left, right).typed(left.staticType);
  }

  private static Node in(Node left, Node right) {
    String name = ConstantNode.textOf(left);
    return name != null && right instanceof TypeNodes.TypeOf typeOf
        ? new TypeNodes.IsOfType(typeOf.naming.test(name), typeOf.operand)
        : new ComparisonNodes.In(left, right);
  }

  private static Node compare(ComparisonOperator comparison, Node left, Node right) {
    return right instanceof ConstantNode constant && constant.value instanceof NumberValue number
        ? new ComparisonNodes.CompareToNumber(comparison, left, number)
        : new ComparisonNodes.Compare(comparison, left, right);
  }

  private static ComparisonOperator comparison(Operator operator) {
    return switch (operator) {
      case EQUAL -> ComparisonOperator.EQUAL;
      case NOT_EQUAL -> ComparisonOperator.NOT_EQUAL;
      case LESS -> ComparisonOperator.LESS;
      case AT_MOST -> ComparisonOperator.AT_MOST;
      case GREATER -> ComparisonOperator.GREATER;
      default -> ComparisonOperator.AT_LEAST;
    };
  }
}
