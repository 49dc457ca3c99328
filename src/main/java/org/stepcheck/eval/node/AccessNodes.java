package org.stepcheck.eval.node;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.Program;
import org.stepcheck.eval.attribute.AttributeAccessor;
import org.stepcheck.eval.statement.AssignmentTarget;
import org.stepcheck.eval.statement.EditedMembers;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.BinaryValue;
import org.stepcheck.eval.value.EntityValue;
import org.stepcheck.eval.value.Indeterminate;
import org.stepcheck.eval.value.NumberValue;
import org.stepcheck.eval.value.StringValue;
import org.stepcheck.eval.value.Value;
import org.stepcheck.schema.Attribute;
import org.stepcheck.schema.EntityType;
import org.stepcheck.schema.TypeSet;

/**
 * The attribute, group and index qualifiers. Asking for something that does not exist gives {@code
 * ?}, not an error.
 */
public final class AccessNodes {
  private AccessNodes() {}

  /** Reads an attribute by name, and learns once for each type set where it is. */
  public static final class Reader {
    private final Program program;
    private final String name;
    private final @Nullable EntityType entity;
    private final boolean entityRequired;

    /** By type set. Threads may race to fill in the same immutable entry. */
    private @Nullable AttributeAccessor[] accessors = new AttributeAccessor[0];

    /**
     * Looks for the attribute in {@code entity} first. With {@code entityRequired}, an instance
     * that is not of that entity has no such attribute.
     */
    public Reader(
        Program program, String name, @Nullable EntityType entity, boolean entityRequired) {
      this.program = program;
      this.name = name;
      this.entity = entity;
      this.entityRequired = entityRequired;
    }

    public Value read(Evaluator evaluator, Value target) {
      if (!(target instanceof EntityValue instance)) {
        return Indeterminate.NONE;
      }
      TypeSet types = evaluator.typesOf(instance);
      return types == null ? Indeterminate.NONE : accessor(types).read(evaluator, instance);
    }

    public AttributeAccessor accessor(TypeSet types) {
      @Nullable AttributeAccessor[] known = accessors;
      int id = types.id();
      AttributeAccessor accessor = id < known.length ? known[id] : null;
      return accessor != null ? accessor : learn(types);
    }

    private AttributeAccessor learn(TypeSet types) {
      boolean hasEntity = entity != null && types.has(entity);
      Attribute attribute = entity != null && hasEntity ? entity.attribute(name) : null;
      if (attribute == null && (hasEntity || !entityRequired)) {
        attribute = types.attribute(name);
      }
      AttributeAccessor accessor =
          attribute == null
              ? AttributeAccessor.ABSENT
              : AttributeAccessor.of(program, types, attribute);
      @Nullable AttributeAccessor[] known = accessors;
      if (types.id() >= known.length) {
        known = Arrays.copyOf(known, types.id() + 8);
      }
      known[types.id()] = accessor;
      accessors = known;
      return accessor;
    }
  }

  public static final class AttributeRead extends Node implements AssignmentTarget {
    public final Node target;
    public final Reader reader;
    private final @Nullable AssignmentTarget holder;
    private final @Nullable Coercion coercion;

    /**
     * {@code holder} takes the changed copy, and {@code coercion} fits the new value. Both are null
     * unless the attribute is assigned to.
     */
    public AttributeRead(
        Node target,
        Reader reader,
        @Nullable AssignmentTarget holder,
        @Nullable Coercion coercion) {
      this.target = target;
      this.reader = reader;
      this.holder = holder;
      this.coercion = coercion;
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      return reader.read(evaluator, target.evaluate(evaluator, frame));
    }

    @Override
    public void store(Evaluator evaluator, Value[] frame, Value value) {
      if (holder != null && target.evaluate(evaluator, frame) instanceof EntityValue entity) {
        TypeSet types = evaluator.typesOf(entity);
        int slot = types == null ? -1 : reader.accessor(types).slot;
        if (types != null && slot >= 0) {
          Value fitted = coercion == null ? value : coercion.apply(evaluator, frame, value);
          holder.store(
              evaluator,
              frame,
              ConstructionNodes.built(evaluator, entity, types).with(slot, fitted));
        }
      }
    }
  }

  public static final class Group extends Node {
    private final Node target;
    private final EntityType entity;

    public Group(Node target, EntityType entity) {
      this.target = target;
      this.entity = entity;
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      Value value = target.evaluate(evaluator, frame);
      TypeSet types = value instanceof EntityValue instance ? evaluator.typesOf(instance) : null;
      return types != null && types.has(entity) ? value : Indeterminate.NONE;
    }
  }

  public static final class Index extends Node implements AssignmentTarget {
    public final Node target;
    public final Node index;
    private final @Nullable AssignmentTarget holder;
    private final boolean inVariable;

    /**
     * {@code holder} takes the changed copy, and is null unless the member is assigned to. {@code
     * inVariable} lets the aggregate change in place.
     */
    public Index(Node target, Node index, @Nullable AssignmentTarget holder, boolean inVariable) {
      this.target = target.peeking();
      this.index = index;
      this.holder = holder;
      this.inVariable = inVariable;
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      Value whole = target.evaluate(evaluator, frame);
      if (!(index.evaluate(evaluator, frame) instanceof NumberValue at)) {
        return Indeterminate.NONE;
      }
      return whole instanceof Aggregate aggregate
          ? aggregate.at(at.asLong())
          : slice(whole, at, at);
    }

    @Override
    public void store(Evaluator evaluator, Value[] frame, Value value) {
      if (holder == null
          || !(target.evaluate(evaluator, frame) instanceof Aggregate whole
              && index.evaluate(evaluator, frame) instanceof NumberValue at)) {
        return;
      }
      long position = at.asLong() - whole.firstIndex();
      if (position >= 0 && position < whole.size()) {
        holder.store(
            evaluator,
            frame,
            EditedMembers.replace(evaluator, whole, (int) position, value, inVariable));
      } else if (position == whole.size() && whole.kind() != Aggregate.Kind.ARRAY) {
        // Published functions fill a list that starts empty in this way.
        holder.store(evaluator, frame, whole.withMembers(whole.members().append(value)));
      }
    }
  }

  public static final class Slice extends Node {
    private final Node target;
    private final Node first;
    private final Node last;

    public Slice(Node target, Node first, Node last) {
      this.target = target;
      this.first = first;
      this.last = last;
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      Value whole = target.evaluate(evaluator, frame);
      return first.evaluate(evaluator, frame) instanceof NumberValue from
              && last.evaluate(evaluator, frame) instanceof NumberValue to
          ? slice(whole, from, to)
          : Indeterminate.NONE;
    }
  }

  public static Value slice(Value whole, NumberValue from, NumberValue to) {
    if (whole instanceof StringValue string) {
      return string.slice(from.asLong(), to.asLong());
    }
    return whole instanceof BinaryValue binary
        ? binary.slice(from.asLong(), to.asLong())
        : Indeterminate.NONE;
  }
}
