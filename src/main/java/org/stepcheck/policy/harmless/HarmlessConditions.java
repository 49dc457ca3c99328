package org.stepcheck.policy.harmless;

import static org.stepcheck.model.view.EntityView.NONE;

import java.util.HashMap;
import java.util.Map;
import org.stepcheck.finding.Finding;
import org.stepcheck.typing.Population;

/**
 * Tests a finding against a condition, by the name that the tables give it. For one population and
 * one thread.
 */
public final class HarmlessConditions {
  private final Population population;
  private final Map<String, InstanceCondition> byName = new HashMap<>();

  public HarmlessConditions(Population population) {
    this.population = population;
  }

  public boolean holds(String name, Finding finding) {
    InstanceCondition condition = byName.get(name);
    if (condition == null) {
      condition = create(name);
      byName.put(name, condition);
    }
    return condition.holdsFor(
        finding.hasInstance() ? population.graph().indexOf(finding.instance()) : NONE);
  }

  private InstanceCondition create(String name) {
    return switch (name) {
      case "product-without-context" -> new ProductWithoutContext(population);
      case "datum-reference-without-part" -> new DatumReferenceWithoutPart(population);
      case "repeated-label" -> new RepeatedLabel(population);
      case "group-of-one" -> new GroupOfOne(population);
      case "item-of-same-part" -> new ItemOfSamePart(population);
      case "readable-values" -> new ReadableValues(population);
      case "zone-without-orientation" -> new ZoneWithoutOrientation(population);
      case "buildable-curves" -> new BuildableCurves(population);
      case "no-oriented-faces" -> new NoOrientedFaces(population);
      case "schema-named" -> new SchemaNamed(population);
      case "only-voids-reversed" -> new OnlyVoidsReversed(population);
      case "axes-not-parallel" -> new AxesNotParallel(population);
      case "no-feature-ordering" -> new NoFeatureOrdering(population);
      default -> throw new IllegalArgumentException("no condition is named " + name);
    };
  }
}
