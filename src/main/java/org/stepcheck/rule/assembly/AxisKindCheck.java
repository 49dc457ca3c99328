package org.stepcheck.rule.assembly;

import static org.stepcheck.model.view.EntityView.NONE;

import java.util.List;
import org.stepcheck.finding.Related;
import org.stepcheck.finding.Severity;
import org.stepcheck.geometry.Transform;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.shape.product.Component;
import org.stepcheck.shape.product.Placement;

/**
 * In space, a component is placed by full axis systems or by an operator. A point or a single axis
 * leaves its rotation open, so importers drop the placement.
 */
final class AxisKindCheck implements PlacementCheck {
  private final AssemblyContext assemblies;
  private final EntityView frames;
  private final EntityView operators;

  AxisKindCheck(AssemblyContext assemblies) {
    this.assemblies = assemblies;
    frames = assemblies.view("axis2_placement_3d");
    operators = assemblies.view("cartesian_transformation_operator_3d");
  }

  @Override
  public void check(Component component, Placement placement, Transform transform) {
    if (TransformCheck.areEqual(transform, Transform.IDENTITY)) {
      return;
    }
    for (Placement.Side side : List.of(placement.child(), placement.parent())) {
      int axis = side.axis();
      if (axis != NONE
          && !frames.has(axis)
          && !operators.has(axis)
          && !assemblies.isInAPlane(side)) {
        String message =
            "the placement of "
                + AssemblyContext.titleOf(component)
                + " uses "
                + assemblies.graph.label(axis)
                + " where it needs an axis system in space";
        List<Related> related = List.of(assemblies.related(placement.link(), "the placement"));
        assemblies.report(Severity.ERROR, "invalid_placement", axis, message, related);
        assemblies.markReported(component);
        return;
      }
    }
  }
}
