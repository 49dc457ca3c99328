package org.stepcheck.model.view;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.schema.Attribute;
import org.stepcheck.schema.EntityType;
import org.stepcheck.schema.TypeSet;
import org.stepcheck.typing.Population;
import org.stepcheck.typing.Users;

/**
 * Reads one explicit attribute. A value that a reported fault leaves in doubt reads as missing, so
 * that a rule need not report it again. For one thread.
 */
public final class AttributeView {
  private final Population population;
  private final InstanceGraph graph;
  private final @Nullable EntityType entity;
  private final @Nullable Attribute attribute;
  private @Nullable TypeSet lastTypes;
  private int lastSlot;
  private @Nullable Boolean anyInDoubt;

  AttributeView(Population population, @Nullable EntityType entity, @Nullable Attribute attribute) {
    this.population = population;
    this.graph = population.graph();
    this.entity = entity;
    this.attribute = attribute;
  }

  /** The attribute's slot, or -1 if the instance is not of the entity. */
  public int slot(int instance) {
    TypeSet types = instance == EntityView.NONE ? null : population.typeOf(instance);
    if (types == null || entity == null || attribute == null) {
      return -1;
    }
    if (types != lastTypes) {
      lastTypes = types;
      lastSlot = types.has(entity) ? types.slotOf(attribute) : -1;
    }
    return lastSlot;
  }

  /**
   * The kind of the value. It is UNAVAILABLE if the instance has no such attribute, or if the value
   * cannot be trusted.
   */
  public ValueKind kind(int instance) {
    return InstanceGraph.kind(value(instance));
  }

  /** The value as the graph encodes it. Its kind is that of {@link #kind}. */
  public long value(int instance) {
    int slot = slot(instance);
    return slot < 0 || !population.isReadable(instance, slot)
        ? InstanceGraph.NO_VALUE
        : population.value(instance, slot);
  }

  /** The instance referred to, or {@link EntityView#NONE}. */
  public int target(int instance) {
    long value = value(instance);
    return InstanceGraph.isReference(value) ? InstanceGraph.target(value) : EntityView.NONE;
  }

  /** The instances in an aggregate; none if it is missing or holds anything else. */
  public int[] targets(int instance) {
    long list = value(instance);
    int[] targets = new int[sizeOf(list)];
    for (int i = 0; i < targets.length; i++) {
      long item = graph.item(list, i);
      if (!InstanceGraph.isReference(item)) {
        return new int[0];
      }
      targets[i] = InstanceGraph.target(item);
    }
    return targets;
  }

  /** The size of an aggregate; 0 if it is missing. */
  public int size(int instance) {
    return sizeOf(value(instance));
  }

  /** A number, typed or not; NaN if it is missing. */
  public double number(int instance) {
    return numberOf(value(instance));
  }

  /** The numbers in an aggregate; none if it is missing. */
  public double[] numbers(int instance) {
    long list = value(instance);
    double[] numbers = new double[sizeOf(list)];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = numberOf(graph.item(list, i));
    }
    return numbers;
  }

  /** An enumeration item or a logical, in upper case without dots; empty if it is missing. */
  public String item(int instance) {
    long value = value(instance);
    return InstanceGraph.kind(value) == ValueKind.ENUMERATION ? graph.name(value) : "";
  }

  /** A string, decoded; empty if it is missing. */
  public String string(int instance) {
    long value = value(instance);
    return InstanceGraph.kind(value) == ValueKind.STRING ? graph.string(value) : "";
  }

  /** The instances that refer to the target by this attribute, once for each use. */
  public int[] users(int target) {
    Users users = population.users();
    int[] found = new int[users.end(target) - users.start(target)];
    int count = 0;
    for (int use = users.start(target); use < users.end(target); use++) {
      if (slot(users.user(use)) == users.slot(use)) {
        found[count++] = users.user(use);
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** Whether a fault, or an instance that was not typed, may hide one of the {@link #users}. */
  public boolean mayLackUsers(int target) {
    if (entity == null) {
      return population.mayLackUsers(target);
    }
    if (anyInDoubt == null) {
      anyInDoubt = false;
      for (int instance : population.extent(entity)) {
        anyInDoubt |= kind(instance) == ValueKind.UNAVAILABLE;
      }
    }
    return anyInDoubt || (population.mayLackUsers(target) && population.mayLackMembers(entity));
  }

  private int sizeOf(long value) {
    return InstanceGraph.kind(value) == ValueKind.LIST ? graph.size(value) : 0;
  }

  private double numberOf(long value) {
    ValueKind kind = InstanceGraph.kind(value);
    if (kind == ValueKind.REAL || kind == ValueKind.INTEGER) {
      return graph.real(value);
    }
    return kind == ValueKind.TYPED ? numberOf(graph.wrapped(value)) : Double.NaN;
  }
}
