package org.stepcheck.policy.harmless;

import static org.stepcheck.model.view.EntityView.NONE;

import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.shape.unit.Units;
import org.stepcheck.typing.Population;

/**
 * A runout zone definition that lacks its last value, the orientation, where that says nothing:
 * every orientation in the file has an angle of 0, which is also what no orientation means.
 */
final class ZoneWithoutOrientation implements InstanceCondition {
  private static final int WRITTEN_VALUES = 2;

  private final InstanceGraph graph;
  private final boolean allUpright;

  ZoneWithoutOrientation(Population population) {
    graph = population.graph();
    EntityView orientations = new EntityView(population, "runout_zone_orientation");
    AttributeView angle = orientations.attribute("angle");
    boolean upright = true;
    for (int orientation : orientations.instances()) {
      upright &= Units.of(population).measure(angle.target(orientation)).value() == 0;
    }
    allUpright = upright;
  }

  @Override
  public boolean holdsFor(int instance) {
    return allUpright
        && instance != NONE
        && graph.shape(instance).typeName().equals("RUNOUT_ZONE_DEFINITION")
        && graph.shape(instance).parameterCount() == WRITTEN_VALUES
        && InstanceGraph.isReference(graph.parameter(instance, 0))
        && InstanceGraph.kind(graph.parameter(instance, 1)) == ValueKind.LIST;
  }
}
