package org.stepcheck.eval.compile;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.node.BuiltInNodes;
import org.stepcheck.eval.node.CallNodes;
import org.stepcheck.eval.node.Coercion;
import org.stepcheck.eval.node.ConstantNode;
import org.stepcheck.eval.node.ConstructionNodes;
import org.stepcheck.eval.node.Node;
import org.stepcheck.eval.node.QueryNode;
import org.stepcheck.eval.node.SizeNodes;
import org.stepcheck.eval.node.TypeNodes;
import org.stepcheck.eval.node.UsageNodes;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.BuiltInstance;
import org.stepcheck.eval.value.Value;
import org.stepcheck.express.Expression;
import org.stepcheck.express.Operator;
import org.stepcheck.express.Syntax;
import org.stepcheck.express.TypeSyntax;
import org.stepcheck.finding.CountText;
import org.stepcheck.schema.AggregateType;
import org.stepcheck.schema.Algorithm;
import org.stepcheck.schema.BuiltIn;
import org.stepcheck.schema.Declaration;
import org.stepcheck.schema.DefinedType;
import org.stepcheck.schema.EntityType;
import org.stepcheck.schema.Role;
import org.stepcheck.schema.Scope;
import org.stepcheck.schema.SimpleType;
import org.stepcheck.schema.Type;
import org.stepcheck.schema.TypeSet;

/** Compiles {@code name(...)}: a built-in function, one of the schema's, or a constructor. */
final class CallCompiler {
  private final ExpressionCompiler compiler;
  private final Scope scope;

  CallCompiler(ExpressionCompiler compiler) {
    this.compiler = compiler;
    this.scope = compiler.variables.scope;
  }

  Node compile(Expression.Call call) {
    BuiltIn builtIn = BuiltIn.named(call.name());
    if (builtIn != null && !builtIn.isProcedure()) {
      requireArity(call, builtIn.arity());
      return builtIn == BuiltIn.SIZEOF
          ? sizeOf(call.operands().get(0))
          : builtIn(builtIn, compiler.compileAll(call.operands()));
    }
    Declaration declaration = scope.lookup(call.name());
    if (declaration instanceof Algorithm function && function.isFunction()) {
      return function(function, call);
    }
    if (declaration instanceof EntityType entity) {
      return constructor(entity, call);
    }
    if (declaration instanceof DefinedType type) {
      requireArity(call, 1);
      return Coercion.around(compiler.compile(call.operands().get(0)), Coercion.to(type, compiler));
    }
    throw compiler.error(call, "there is no function " + call.name());
  }

  Node function(Algorithm function, Expression call) {
    Syntax.Algorithm syntax = function.syntax();
    requireArity(call, syntax.parameters().size());
    Type result = function.innerScope().resolve(Objects.requireNonNull(syntax.result()));
    Node[] arguments = compiler.compileAll(call.operands());
    boolean generic =
        DeclaredTypes.element(result) instanceof SimpleType element
            && element.kind() == TypeSyntax.SimpleKind.GENERIC
            && arguments.length > 0;
    return new CallNodes.FunctionCall(compiler.program.routine(function), arguments)
        .typed(generic ? arguments[0].staticType : result);
  }

  private void requireArity(Expression call, int arity) {
    if (call.operands().size() != arity) {
      throw compiler.error(call, "this call needs " + CountText.of(arity, "argument"));
    }
  }

  private Node builtIn(BuiltIn function, Node[] arguments) {
    return switch (function) {
      case TYPEOF -> new TypeNodes.TypeOf(arguments[0], compiler.program.naming(scope));
      case EXISTS -> new BuiltInNodes.Exists(arguments[0]);
      case HIINDEX ->
          SizeNodes.around(new BuiltInNodes.OfOne(function, arguments[0]), arguments[0]);
      case ROLESOF -> new UsageNodes.RolesOf(arguments[0]);
      case USEDIN -> usedIn(arguments[0], arguments[1]);
      default ->
          arguments.length == 1
              ? new BuiltInNodes.OfOne(function, arguments[0])
              : new BuiltInNodes.OfTwo(function, arguments[0], arguments[1]);
    };
  }

  private Node usedIn(Node target, Node role) {
    UsageNodes.UsedIn node = new UsageNodes.UsedIn(target, role, scope);
    String written = ConstantNode.textOf(role);
    Role named = written == null ? null : scope.role(written);
    return named == null
        ? node
        : node.typed(AggregateType.unbounded(TypeSyntax.AggregateKind.BAG, named.entity()));
  }

  private Node sizeOf(Expression operand) {
    if (operand instanceof Expression.Binary product && product.operator() == Operator.TIMES) {
      boolean onRight = BuiltIn.TYPEOF.isCalledBy(product.right());
      if (onRight != BuiltIn.TYPEOF.isCalledBy(product.left())
          && compiler.compile(onRight ? product.right() : product.left())
              instanceof TypeNodes.TypeOf typeOf) {
        return new TypeNodes.CountTypes(
            compiler.compile(onRight ? product.left() : product.right()), typeOf);
      }
    }
    Node node = compiler.compile(operand);
    return node instanceof QueryNode query
        ? query.counted()
        : SizeNodes.around(new BuiltInNodes.SizeOf(node), node);
  }

  /**
   * Compiles a constructor. It takes the entity's own attributes, or all its attributes, as some
   * schemas write it.
   */
  private Node constructor(EntityType entity, Expression.Call call) {
    TypeSet types = entity.typeSet();
    int count = call.operands().size();
    if (count != types.slots().size()) {
      requireArity(call, entity.ownSlots().size());
    }
    int[] slots = new int[count];
    Node[] arguments = compiler.compileAll(call.operands());
    @Nullable Value[] constants = new Value[types.slots().size()];
    boolean constant = true;
    for (int i = 0; i < count; i++) {
      slots[i] = types.slots().size() - count + i;
      Type type = types.slots().get(slots[i]).original().type();
      if (arguments[i] instanceof ConstantNode literal && !(literal.value instanceof Aggregate)) {
        constants[slots[i]] = literal.value;
      } else {
        constant = false;
        arguments[i] = Coercion.around(arguments[i], Coercion.toAttribute(type, compiler));
      }
    }
    return (constant
            ? new ConstantNode(new BuiltInstance(types, constants))
            : new ConstructionNodes.Constructor(types, slots, arguments))
        .typed(entity);
  }
}
