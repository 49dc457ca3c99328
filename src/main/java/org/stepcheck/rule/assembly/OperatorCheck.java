package org.stepcheck.rule.assembly;

import java.util.List;
import org.stepcheck.finding.Related;
import org.stepcheck.finding.Severity;
import org.stepcheck.geometry.Transform;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.shape.product.Component;
import org.stepcheck.shape.product.Placement;

/**
 * A transformation operator mirrors only if it says so. The standard takes a missing second axis
 * from (0, 1, 0), which can give a left-handed frame, but importers always build a right-handed
 * one.
 */
final class OperatorCheck implements PlacementCheck {
  private final AssemblyContext assemblies;
  private final AttributeView operatorOf;
  private final AttributeView secondAxis;

  OperatorCheck(AssemblyContext assemblies) {
    this.assemblies = assemblies;
    operatorOf =
        assemblies
            .view("representation_relationship_with_transformation")
            .attribute("transformation_operator");
    secondAxis = assemblies.view("cartesian_transformation_operator_3d").attribute("axis2");
  }

  @Override
  public void check(Component component, Placement placement, Transform transform) {
    int[] candidates = {
      operatorOf.target(assemblies.relationshipOf(placement)),
      operatorOf.target(placement.link()),
      placement.parent().axis(),
      placement.child().axis()
    };
    for (int operator : candidates) {
      if (transform.mirrors() && secondAxis.kind(operator) == ValueKind.UNSET) {
        String message =
            "the placement of "
                + AssemblyContext.titleOf(component)
                + " leaves out axis2, so the standard mirrors it, but importers only turn it";
        List<Related> related = List.of(assemblies.related(placement.link(), "the placement"));
        assemblies.report(Severity.ERROR, "implied_mirror", operator, message, related);
        assemblies.markReported(component);
        return;
      }
    }
  }
}
