package org.stepcheck.typing;

import java.util.List;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.schema.Attribute;
import org.stepcheck.schema.EntityType;
import org.stepcheck.schema.TypeSet;

/**
 * Knows the faulty values that still have one reading. Rules must not rely on them, since they go
 * by what is written, but the readers of the model may.
 */
final class PlainValues {
  private static final List<String> DEFINED_UNITS =
      List.of("si_unit", "conversion_based_unit", "derived_unit");

  private PlainValues() {}

  static boolean hasOneReading(Population population, int instance, int slot, TypeSet types) {
    Attribute attribute = types.slots().get(slot).original();
    long value = population.value(instance, slot);
    ValueKind kind = InstanceGraph.kind(value);
    return switch (attribute.owner().name() + "." + attribute.name()) {
      case "si_unit.prefix" ->
          kind == ValueKind.ENUMERATION && population.graph().name(value).equals("UNSET");
      case "measure_with_unit.value_component" ->
          (kind == ValueKind.REAL || kind == ValueKind.INTEGER)
              && hasDefinedUnit(population, instance, types, attribute.owner());
      default -> false;
    };
  }

  /** Such a unit says what is measured, so a number needs no type beside it. */
  private static boolean hasDefinedUnit(
      Population population, int measure, TypeSet types, EntityType entity) {
    Attribute attribute = entity.attribute("unit_component");
    long value =
        attribute == null
            ? InstanceGraph.NO_VALUE
            : population.value(measure, types.slotOf(attribute));
    TypeSet unit =
        InstanceGraph.isReference(value) ? population.typeOf(InstanceGraph.target(value)) : null;
    for (EntityType kind : unit == null ? List.<EntityType>of() : unit.entities()) {
      if (DEFINED_UNITS.contains(kind.name())) {
        return true;
      }
    }
    return false;
  }
}
