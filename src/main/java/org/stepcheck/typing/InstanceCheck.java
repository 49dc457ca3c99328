package org.stepcheck.typing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.schema.Attribute;
import org.stepcheck.schema.TypeSet;

/** Checks the values of the instances that have one signature. */
final class InstanceCheck {
  private final TypeSet types;
  private final TypeSet.Slot[] slots;

  private final ValueCheck[][] checks;
  private final @Nullable ToleratedValue[] quirks;
  private final int[] positions;
  private final boolean needlessParts;

  InstanceCheck(TypeSet types, int[] positions, ValueChecks compiler, boolean needlessParts) {
    this.slots = types.slots().toArray(new TypeSet.Slot[0]);
    this.types = types;
    this.positions = positions;
    this.needlessParts = needlessParts;

    quirks = new ToleratedValue[slots.length];
    checks = new ValueCheck[slots.length][];
    for (int slot = 0; slot < slots.length; slot++) {
      List<ValueCheck> all = new ArrayList<>();
      for (Attribute narrowed : slots[slot].narrowest()) {
        if (narrowed != slots[slot].original()) {
          all.add(compiler.of(narrowed.type(), true));
        }
      }
      all.add(compiler.of(slots[slot].original().type(), false));

      quirks[slot] = ExporterQuirks.of(types, slots[slot]);
      checks[slot] = all.toArray(new ValueCheck[0]);
    }
  }

  void check(TypeCheckContext context, int instance) {
    context.instance = instance;
    if (needlessParts) {
      context.tolerateInstance(ToleratedValue.NEEDLESS_PARTS);
    }
    for (int slot = 0; slot < slots.length; slot++) {
      long value = context.graph.parameter(instance, positions[slot]);
      context.slot = slots[slot];
      checkSlot(context, slot, value);
      if (context.doubtful || context.implied) {
        boolean readable =
            !context.doubtful
                || PlainValues.hasOneReading(context.population, instance, slot, types);
        context.population.distrust(instance, slot, readable);
        context.doubtful = false;
        context.implied = false;
      }
    }
  }

  private void checkSlot(TypeCheckContext context, int slot, long value) {
    ValueKind kind = InstanceGraph.kind(value);
    if (slots[slot].derived()) {
      if (kind != ValueKind.DERIVED) {
        context.tolerate(ToleratedValue.VALUE_FOR_DERIVED, value);
      }
    } else if (kind != ValueKind.UNSET || !slots[slot].optional()) {
      ToleratedValue quirk = quirks[slot];
      if (quirk != null && ExporterQuirks.excuses(quirk, context, value)) {
        return;
      }
      ValueCheck[] all = checks[slot];
      for (int i = 0; i < all.length; i++) {
        context.narrowed = i < all.length - 1;
        if (!all[i].check(context, value)) {
          context.narrowed = false;
          return;
        }
      }
    }
  }
}
