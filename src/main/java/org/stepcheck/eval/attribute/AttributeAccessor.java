package org.stepcheck.eval.attribute;

import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.Program;
import org.stepcheck.eval.Routine;
import org.stepcheck.eval.value.EntityValue;
import org.stepcheck.eval.value.Indeterminate;
import org.stepcheck.eval.value.Value;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.schema.Attribute;
import org.stepcheck.schema.TypeSet;

/** How one attribute is read from the instances of one type set. */
public final class AttributeAccessor {
  /** For a type set that has no such attribute. */
  public static final AttributeAccessor ABSENT =
      new AttributeAccessor(-1, ValueDecoder.UNTYPED, null, null, null);

  /** The slot of an explicit attribute, or -1. */
  public final int slot;

  private final ValueDecoder decoder;
  public final @Nullable Routine derivation;
  private final @Nullable InverseAttribute inverse;
  private final @Nullable ShiftedArray shifted;

  private AttributeAccessor(
      int slot,
      ValueDecoder decoder,
      @Nullable Routine derivation,
      @Nullable InverseAttribute inverse,
      @Nullable ShiftedArray shifted) {
    this.slot = slot;
    this.decoder = decoder;
    this.derivation = derivation;
    this.inverse = inverse;
    this.shifted = shifted;
  }

  public static AttributeAccessor of(Program program, TypeSet types, Attribute attribute) {
    Attribute effective = types.effective(attribute);
    if (effective.isExplicit()) {
      int slot = types.slotOf(effective);
      return new AttributeAccessor(
          slot, program.decoders(types)[slot], null, null, ShiftedArray.of(program, effective));
    }
    return effective.isInverse()
        ? new AttributeAccessor(
            -1, ValueDecoder.UNTYPED, null, new InverseAttribute(effective), null)
        : new AttributeAccessor(
            -1, ValueDecoder.UNTYPED, program.derivation(effective), null, null);
  }

  public Value read(Evaluator evaluator, EntityValue entity) {
    return slot >= 0 && shifted == null
        ? evaluator.stored(entity, slot, decoder)
        : computed(evaluator, entity);
  }

  /** The size of an explicit attribute's aggregate, or -1 if it is anything else or is doubtful. */
  public int size(Evaluator evaluator, int instance) {
    if (slot < 0 || evaluator.population.isDoubtful(instance, slot)) {
      return -1;
    }
    long value = evaluator.population.value(instance, slot);
    return InstanceGraph.kind(value) == ValueKind.LIST
        ? evaluator.evaluation.graph.size(value)
        : -1;
  }

  /** Whether the members are numbered from 1, so that HIINDEX is the size. */
  public boolean countsFromOne() {
    return shifted == null && decoder.countsFromOne();
  }

  private Value computed(Evaluator evaluator, EntityValue entity) {
    if (shifted != null) {
      return shifted.apply(evaluator, entity, evaluator.stored(entity, slot, decoder));
    }
    if (derivation != null) {
      return evaluator.caches.derived(evaluator, derivation, entity);
    }
    return inverse == null ? Indeterminate.NONE : inverse.read(evaluator, entity);
  }
}
