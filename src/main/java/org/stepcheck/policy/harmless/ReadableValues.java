package org.stepcheck.policy.harmless;

import static org.stepcheck.model.view.EntityView.NONE;

import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.schema.TypeSet;
import org.stepcheck.typing.Population;

/** An instance whose values all have one reading, though one is written wrongly. */
final class ReadableValues implements InstanceCondition {
  private final Population population;

  ReadableValues(Population population) {
    this.population = population;
  }

  @Override
  public boolean holdsFor(int instance) {
    TypeSet types = instance == NONE ? null : population.typeOf(instance);
    for (int slot = 0; types != null && slot < types.slots().size(); slot++) {
      // A label that is left out has a finding of its own.
      if (!population.isReadable(instance, slot)
          && (population.isBroken(instance)
              || InstanceGraph.kind(population.value(instance, slot)) != ValueKind.UNSET)) {
        return false;
      }
    }
    return types != null;
  }
}
