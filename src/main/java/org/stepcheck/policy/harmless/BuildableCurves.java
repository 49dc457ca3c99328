package org.stepcheck.policy.harmless;

import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.typing.Population;

/**
 * A face whose curves an importer can build. It cannot build a composite curve, a parameter curve
 * that stands alone, or a closed edge on a trimmed curve.
 */
final class BuildableCurves implements InstanceCondition {
  private final AttributeView bounds;
  private final AttributeView loop;
  private final AttributeView uses;
  private final AttributeView edgeOf;
  private final AttributeView curveOf;
  private final AttributeView start;
  private final AttributeView end;
  private final AttributeView surface;
  private final AttributeView sweptCurve;
  private final EntityView composite;
  private final EntityView parametric;
  private final EntityView trimmed;

  BuildableCurves(Population population) {
    bounds = new EntityView(population, "face").attribute("bounds");
    loop = new EntityView(population, "face_bound").attribute("bound");
    uses = new EntityView(population, "path").attribute("edge_list");
    edgeOf = new EntityView(population, "oriented_edge").attribute("edge_element");
    EntityView edges = new EntityView(population, "edge_curve");
    curveOf = edges.attribute("edge_geometry");
    start = edges.attribute("edge_start");
    end = edges.attribute("edge_end");
    surface = new EntityView(population, "face_surface").attribute("face_geometry");
    sweptCurve = new EntityView(population, "swept_surface").attribute("swept_curve");
    composite = new EntityView(population, "composite_curve");
    parametric = new EntityView(population, "pcurve");
    trimmed = new EntityView(population, "trimmed_curve");
  }

  @Override
  public boolean holdsFor(int face) {
    for (int bound : bounds.targets(face)) {
      for (int use : uses.targets(loop.target(bound))) {
        int edge = edgeOf.target(use);
        int curve = curveOf.target(edge);
        if (!isBuildable(curve) || (trimmed.has(curve) && start.target(edge) == end.target(edge))) {
          return false;
        }
      }
    }
    return isBuildable(sweptCurve.target(surface.target(face)));
  }

  private boolean isBuildable(int curve) {
    return !composite.has(curve) && !parametric.has(curve);
  }
}
