package org.stepcheck.eval.compile;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.node.AccessNodes;
import org.stepcheck.eval.node.CallNodes;
import org.stepcheck.eval.node.Coercion;
import org.stepcheck.eval.node.ConstantNode;
import org.stepcheck.eval.node.ItemNode;
import org.stepcheck.eval.node.Node;
import org.stepcheck.eval.node.UsageNodes;
import org.stepcheck.eval.node.VariableNodes;
import org.stepcheck.eval.statement.AssignmentTarget;
import org.stepcheck.eval.statement.BlankArray;
import org.stepcheck.eval.statement.SubstringTarget;
import org.stepcheck.eval.value.EnumerationValue;
import org.stepcheck.eval.value.RealValue;
import org.stepcheck.express.Expression;
import org.stepcheck.express.TypeSyntax;
import org.stepcheck.schema.AggregateType;
import org.stepcheck.schema.Algorithm;
import org.stepcheck.schema.Attribute;
import org.stepcheck.schema.Constant;
import org.stepcheck.schema.Declaration;
import org.stepcheck.schema.DefinedType;
import org.stepcheck.schema.EntityType;
import org.stepcheck.schema.EnumerationType;
import org.stepcheck.schema.SimpleType;
import org.stepcheck.schema.Type;

/** Compiles names and their qualifiers, for reading and for assignment. */
final class ReferenceCompiler {
  private final ExpressionCompiler compiler;
  private final Variables variables;

  ReferenceCompiler(ExpressionCompiler compiler) {
    this.compiler = compiler;
    this.variables = compiler.variables;
  }

  Node read(Expression expression) {
    if (expression instanceof Expression.Identifier identifier) {
      return name(identifier);
    }
    if (expression instanceof Expression.Dot dot) {
      Node item = qualifiedItem(dot);
      return item != null ? item : attribute(dot, null);
    }
    if (expression instanceof Expression.Group group) {
      EntityType entity = entity(group);
      return new AccessNodes.Group(compiler.compile(group.target()), entity).typed(entity);
    }
    if (expression instanceof Expression.Index index) {
      Node target = compiler.compile(index.target());
      Node first = compiler.compile(index.index());
      return index.last() != null
          ? new AccessNodes.Slice(target, first, compiler.compile(index.last()))
          : new AccessNodes.Index(target, first, null, false)
              .typed(DeclaredTypes.element(target.staticType));
    }
    throw compiler.error(expression, "a count can follow only a member of [...]");
  }

  /** Compiles the left side of an assignment. Null if nothing can be stored there. */
  @Nullable AssignmentTarget assignmentTarget(Expression target) {
    if (target instanceof Expression.Identifier identifier) {
      Variables.Variable variable = variables.find(identifier.name());
      if (variable == null) {
        return outer(identifier.name());
      }
      return variable.alias() == null
          ? new VariableNodes.Local(variable.slot())
          : new ReferenceCompiler(before(variable)).assignmentTarget(variable.alias());
    }
    AssignmentTarget holder =
        target instanceof Expression.Dot
                || target instanceof Expression.Group
                || target instanceof Expression.Index
            ? assignmentTarget(target.operands().get(0))
            : null;
    if (holder != null && target instanceof Expression.Dot dot) {
      return attribute(dot, holder);
    }
    if (holder != null && target instanceof Expression.Index index) {
      return indexed(index, holder);
    }
    return holder;
  }

  private AssignmentTarget indexed(Expression.Index index, AssignmentTarget holder) {
    Node target = compiler.compile(index.target());
    Node first = compiler.compile(index.index());
    if (index.last() != null) {
      return new SubstringTarget(holder, target, first, compiler.compile(index.last()));
    }
    if (DeclaredTypes.base(target.staticType) instanceof SimpleType simple
        && (simple.kind() == TypeSyntax.SimpleKind.STRING
            || simple.kind() == TypeSyntax.SimpleKind.BINARY)) {
      return new SubstringTarget(holder, target, first, first);
    }
    boolean inVariable =
        index.target() instanceof Expression.Identifier name
            && variables.isEdited(name.name())
            && variables.find(name.name()) != null
            && Objects.requireNonNull(variables.find(name.name())).alias() == null;
    return new AccessNodes.Index(BlankArray.ifUnset(target, compiler), first, holder, inVariable);
  }

  private Node name(Expression.Identifier identifier) {
    String name = identifier.name();
    Variables.Variable variable = variables.find(name);
    if (variable != null) {
      return variable(variable);
    }
    EntityType entity = variables.entity();
    Attribute attribute = entity == null ? null : entity.attribute(name);
    if (attribute != null) {
      return new AccessNodes.AttributeRead(
              new VariableNodes.Local(0),
              new AccessNodes.Reader(compiler.program, name, entity, false),
              null,
              null)
          .typed(attribute.type());
    }
    Node outer = outer(name);
    return outer != null ? outer : declared(identifier);
  }

  private Node variable(Variables.Variable variable) {
    if (variable.alias() != null) {
      ExpressionCompiler earlier = before(variable);
      Node target = earlier.compile(variable.alias());
      variables.reserve(earlier.variables.frameSize());
      return target;
    }
    return (variables.isEdited(variable.name())
            ? new VariableNodes.Edited(variable.slot())
            : new VariableNodes.Local(variable.slot()))
        .typed(variable.type());
  }

  private ExpressionCompiler before(Variables.Variable alias) {
    return new ExpressionCompiler(compiler.program, variables.before(alias));
  }

  private VariableNodes.@Nullable Outer outer(String name) {
    for (Algorithm owner = variables.scope.enclosing();
        owner != null;
        owner = owner.scope().enclosing()) {
      Variables.Variable variable = Variables.ofAlgorithm(owner).find(name);
      if (variable != null) {
        VariableNodes.Outer node = new VariableNodes.Outer(owner, variable.slot());
        node.typed(variable.type());
        return node;
      }
    }
    return null;
  }

  private Node declared(Expression.Identifier identifier) {
    String name = identifier.name();
    if (name.equals("pi") || name.equals("const_e")) {
      return new ConstantNode(RealValue.of(name.equals("pi") ? Math.PI : Math.E));
    }
    Declaration declaration = variables.scope.lookup(name);
    if (declaration instanceof Constant constant) {
      return new CallNodes.ConstantCall(compiler.program.routine(constant))
          .typed(constant.scope().resolve(constant.syntax().type()));
    }
    if (declaration instanceof EntityType entity && variables.hasExtent(entity)) {
      return extent(entity);
    }
    if (declaration instanceof Algorithm function
        && function.isFunction()
        && function.syntax().parameters().isEmpty()) {
      return new CallCompiler(compiler).function(function, identifier);
    }
    return new ItemNode(
        variables.scope,
        identifier,
        declaration instanceof EntityType entity ? extent(entity) : null);
  }

  private static Node extent(EntityType entity) {
    return new UsageNodes.Extent(entity)
        .typed(AggregateType.unbounded(TypeSyntax.AggregateKind.SET, entity));
  }

  /** {@code type.item}. */
  private @Nullable Node qualifiedItem(Expression.Dot dot) {
    if (dot.target() instanceof Expression.Identifier name
        && variables.find(name.name()) == null
        && variables.scope.lookup(name.name()) instanceof DefinedType type
        && type.base() instanceof EnumerationType enumeration
        && enumeration.items().contains(dot.name())) {
      return new ConstantNode(new EnumerationValue(dot.name(), type)).typed(type);
    }
    return null;
  }

  private AccessNodes.AttributeRead attribute(
      Expression.Dot dot, @Nullable AssignmentTarget holder) {
    boolean grouped = dot.target() instanceof Expression.Group;
    Node target = compiler.compile(grouped ? dot.target().operands().get(0) : dot.target());
    EntityType entity =
        dot.target() instanceof Expression.Group group
            ? entity(group)
            : target.staticType instanceof EntityType known ? known : null;
    Attribute attribute = entity == null ? null : entity.attribute(dot.name());
    Type type = attribute == null ? null : attribute.type();
    AccessNodes.AttributeRead node =
        new AccessNodes.AttributeRead(
            target,
            new AccessNodes.Reader(compiler.program, dot.name(), entity, grouped),
            holder,
            holder == null ? null : Coercion.toAttribute(type, compiler));
    node.typed(type);
    return node;
  }

  private EntityType entity(Expression.Group group) {
    EntityType entity =
        variables.scope.lookup(group.entity()) instanceof EntityType visible
            ? visible
            : compiler.program.schema().entity(group.entity());
    if (entity == null) {
      throw compiler.error(group, "there is no entity " + group.entity());
    }
    return entity;
  }
}
