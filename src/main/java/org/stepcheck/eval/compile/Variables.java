package org.stepcheck.eval.compile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.express.Expression;
import org.stepcheck.express.Statement;
import org.stepcheck.express.Syntax;
import org.stepcheck.schema.Algorithm;
import org.stepcheck.schema.EntityType;
import org.stepcheck.schema.NamedType;
import org.stepcheck.schema.Scope;
import org.stepcheck.schema.Type;

/** The variables that the compiler can see at one point, each with its slot in the frame. */
public final class Variables {
  /** An ALIAS has no slot of its own, but stands for an expression. */
  public record Variable(String name, int slot, @Nullable Type type, @Nullable Expression alias) {}

  public final Scope scope;
  private final List<Variable> visible = new ArrayList<>();
  private Set<String> assigned = Set.of();
  private Set<String> edited = Set.of();
  private List<EntityType> extents = List.of();
  private @Nullable EntityType entity;
  private int frameSize;

  Variables(Scope scope) {
    this.scope = scope;
  }

  /** SELF in slot 0, and with it the attributes of an entity. */
  public static Variables ofSelf(Scope scope, NamedType owner) {
    Variables variables = new Variables(scope);
    variables.declare("self", owner);
    variables.entity = owner instanceof EntityType type ? type : null;
    return variables;
  }

  /** The parameters and then the locals, which is the order that nested algorithms count on. */
  public static Variables ofAlgorithm(Algorithm algorithm) {
    Variables variables = new Variables(algorithm.innerScope());
    Syntax.Algorithm syntax = algorithm.syntax();
    for (List<Syntax.Variable> group : List.of(syntax.parameters(), syntax.locals())) {
      for (Syntax.Variable variable : group) {
        variables.declare(variable.name().text(), variables.scope.resolve(variable.type()));
      }
    }
    variables.extents = algorithm.extents();
    variables.assigned = new HashSet<>();
    variables.edited = new HashSet<>();
    variables.findTargets(syntax.body());
    return variables;
  }

  /** A copy that later declarations here do not change. */
  public Variables snapshot() {
    Variables copy = new Variables(scope);
    copy.visible.addAll(visible);
    copy.assigned = assigned;
    copy.edited = edited;
    copy.extents = extents;
    copy.entity = entity;
    copy.frameSize = frameSize;
    return copy;
  }

  public int declare(String name, @Nullable Type type) {
    return add(new Variable(name, visible.size(), type, null));
  }

  void alias(String name, Expression target) {
    add(new Variable(name, visible.size(), null, target));
  }

  private int add(Variable variable) {
    visible.add(variable);
    frameSize = Math.max(frameSize, visible.size());
    return variable.slot();
  }

  /** Ends the scope of the last variable declared. */
  void drop() {
    visible.remove(visible.size() - 1);
  }

  /** The variables as they were where an alias was declared, but with later slots still taken. */
  Variables before(Variable alias) {
    Variables copy = snapshot();
    for (int slot = alias.slot(); slot < visible.size(); slot++) {
      copy.visible.set(slot, new Variable("", slot, null, null));
    }
    return copy;
  }

  void reserve(int size) {
    frameSize = Math.max(frameSize, size);
  }

  Variable at(int slot) {
    return visible.get(slot);
  }

  public @Nullable Variable find(String name) {
    for (int slot = visible.size() - 1; slot >= 0; slot--) {
      if (visible.get(slot).name().equals(name)) {
        return visible.get(slot);
      }
    }
    return null;
  }

  /** The entity whose attributes can be named without SELF. */
  @Nullable EntityType entity() {
    return entity;
  }

  /** Whether a rule names the entity after FOR. */
  boolean hasExtent(EntityType type) {
    return extents.contains(type);
  }

  public int frameSize() {
    return frameSize;
  }

  boolean isAssigned(String name) {
    return assigned.contains(name);
  }

  /** Whether some statement has the form {@code name[i] := ...}. */
  public boolean isEdited(String name) {
    return edited.contains(name);
  }

  private void findTargets(Statement statement) {
    if (statement instanceof Statement.Assignment assignment) {
      noteTarget(assignment.target());
      if (assignment.target() instanceof Expression.Index index
          && index.target() instanceof Expression.Identifier variable) {
        edited.add(variable.name());
      }
    } else if (statement instanceof Statement.ProcedureCall
        || statement instanceof Statement.Alias) {
      for (Expression argument : statement.expressions()) {
        noteTarget(argument);
      }
    }
    for (Statement inner : statement.statements()) {
      findTargets(inner);
    }
  }

  private void noteTarget(Expression target) {
    if (target instanceof Expression.Identifier identifier) {
      assigned.add(identifier.name());
    } else if (!target.operands().isEmpty()) {
      noteTarget(target.operands().get(0));
    }
  }
}
