package org.stepcheck.eval.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.ArrayMembers;
import org.stepcheck.eval.value.BuiltInstance;
import org.stepcheck.eval.value.EntityValue;
import org.stepcheck.eval.value.Indeterminate;
import org.stepcheck.eval.value.NumberValue;
import org.stepcheck.eval.value.Value;
import org.stepcheck.schema.EntityType;
import org.stepcheck.schema.Schema;
import org.stepcheck.schema.TypeSet;

/** Aggregate initializers, entity constructors and {@code ||}. */
public final class ConstructionNodes {
  private ConstructionNodes() {}

  /** The instance itself if a rule constructed it, or else a shallow copy. */
  static BuiltInstance built(Evaluator evaluator, EntityValue entity, TypeSet types) {
    if (entity instanceof BuiltInstance built) {
      return built;
    }
    Value[] slots = new Value[types.slots().size()];
    for (int slot = 0; slot < slots.length; slot++) {
      slots[slot] = evaluator.stored(entity, types, slot);
    }
    return new BuiltInstance(types, slots);
  }

  public static final class Initializer extends Node {
    private final Node[] elements;
    private final @Nullable Node[] counts;

    /** A null count means that the element occurs once. */
    public Initializer(Node[] elements, @Nullable Node[] counts) {
      this.elements = elements;
      this.counts = counts;
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      Value[] items = new Value[elements.length];
      int size = 0;
      for (int i = 0; i < elements.length; i++) {
        Value element = elements[i].evaluate(evaluator, frame);
        Node count = counts[i];
        if (count == null) {
          items[size++] = element;
        } else if (count.evaluate(evaluator, frame) instanceof NumberValue times
            && times.asLong() >= 0) {
          evaluator.spend(times.asLong());
          int copies = (int) Math.min(times.asLong(), Integer.MAX_VALUE / 2);
          items = Arrays.copyOf(items, items.length + copies);
          Arrays.fill(items, size, size + copies, element);
          size += copies;
        } else {
          return Indeterminate.NONE;
        }
      }
      return Aggregate.of(Aggregate.Kind.LITERAL, new ArrayMembers(items, size));
    }
  }

  public static final class Constructor extends Node {
    private final TypeSet types;
    private final int[] slots;
    private final Node[] arguments;

    /** Each argument goes to the slot at its position. */
    public Constructor(TypeSet types, int[] slots, Node[] arguments) {
      this.types = types;
      this.slots = slots;
      this.arguments = arguments;
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      @Nullable Value[] values = new Value[types.slots().size()];
      for (int i = 0; i < slots.length; i++) {
        values[slots[i]] = arguments[i].evaluate(evaluator, frame);
      }
      return new BuiltInstance(types, values);
    }
  }

  public static final class Combine extends Node {
    /** Where the slots of two type sets lie in their union. */
    private record Merge(
        TypeSet left, TypeSet right, TypeSet union, int[] leftSlots, int[] rightSlots) {}

    private final Schema schema;
    private final Node left;
    private final Node right;
    private @Nullable Merge lastMerge;

    public Combine(Schema schema, Node left, Node right) {
      this.schema = schema;
      this.left = left;
      this.right = right;
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      if (!(left.evaluate(evaluator, frame) instanceof EntityValue a
          && right.evaluate(evaluator, frame) instanceof EntityValue b)) {
        return Indeterminate.NONE;
      }
      TypeSet leftTypes = evaluator.typesOf(a);
      TypeSet rightTypes = evaluator.typesOf(b);
      if (leftTypes == null || rightTypes == null) {
        return Indeterminate.NONE;
      }
      Merge merge = lastMerge;
      if (merge == null || merge.left() != leftTypes || merge.right() != rightTypes) {
        merge = merge(leftTypes, rightTypes);
        lastMerge = merge;
      }
      @Nullable Value[] values = new Value[merge.union().slots().size()];
      copy(built(evaluator, a, leftTypes), merge.leftSlots(), values);
      copy(built(evaluator, b, rightTypes), merge.rightSlots(), values);
      return new BuiltInstance(merge.union(), values);
    }

    private static void copy(BuiltInstance part, int[] slots, @Nullable Value[] into) {
      for (int slot = 0; slot < slots.length; slot++) {
        Value value = part.supplied(slot);
        if (value != null) {
          into[slots[slot]] = value;
        }
      }
    }

    private Merge merge(TypeSet a, TypeSet b) {
      List<EntityType> leaves = new ArrayList<>(a.leaves());
      leaves.addAll(b.leaves());
      TypeSet union = schema.typeSet(leaves);
      return new Merge(a, b, union, places(a, union), places(b, union));
    }

    private static int[] places(TypeSet part, TypeSet union) {
      int[] places = new int[part.slots().size()];
      for (int slot = 0; slot < places.length; slot++) {
        places[slot] = union.slotOf(part.slots().get(slot).original());
      }
      return places;
    }
  }
}
