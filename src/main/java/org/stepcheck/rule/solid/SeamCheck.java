package org.stepcheck.rule.solid;

import java.util.List;
import java.util.Objects;
import org.stepcheck.finding.Related;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.GapTolerance;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedShell;
import org.stepcheck.shape.brep.Bodies;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.support.IntList;
import org.stepcheck.typing.Population;

/**
 * A seam that has parameter curves on its face's surface has two, and they follow it. Elsewhere
 * importers replace a wrong parameter curve, but at a seam they rely on the pair to tell the two
 * sides of the face apart. A straight one they still put right, so those are not compared.
 */
final class SeamCheck implements BodyCheck {
  private static final String RULE = "solid.seam_curve";

  /**
   * Parameter curves are fitted loosely. One that strays by this share of its edge is another
   * curve.
   */
  private static final double MOST_STRAY = 0.05;

  @Override
  public void check(InspectedBody body, BodyReport report) {
    if (new EntityView(body.population(), "pcurve").instances().length == 0) {
      return;
    }
    for (InspectedShell shell : body.shells()) {
      for (List<InspectedShell.Side> sides : shell.sides().values()) {
        Face face = sides.get(0).face();
        if (sides.size() == 2
            && sides.get(1).face().instance() == face.instance()
            && face.problem() == null
            && report.isClear(face)) {
          check(sides.get(0).use().edge(), face, body, report);
        }
      }
    }
  }

  private static void check(Edge seam, Face face, InspectedBody body, BodyReport report) {
    Population population = body.population();
    int curve =
        new EntityView(population, "edge_curve").attribute("edge_geometry").target(seam.instance());
    AttributeView basis = new EntityView(population, "pcurve").attribute("basis_surface");
    IntList onFace = new IntList();
    for (int pcurve :
        new EntityView(population, "surface_curve")
            .attribute("associated_geometry")
            .targets(curve)) {
      if (basis.slot(pcurve) >= 0 && basis.target(pcurve) == face.surfaceInstance()) {
        onFace.add(pcurve);
      }
    }
    List<Related> related = List.of(report.related(face.instance(), "the face"));
    if (onFace.size() == 1 && new EntityView(population, "seam_curve").has(curve)) {
      String message =
          report.label(curve)
              + " has only one parameter curve on "
              + report.label(face.surfaceInstance())
              + ", but a seam needs one for each side";
      report.fault(RULE, curve, message, related);
    }
    double length = Objects.requireNonNull(seam.segment()).roughLength();
    double limit = Math.max(body.tolerance().ofEdge(), MOST_STRAY * length);
    for (int pcurve : onFace.size() == 2 ? onFace.toArray() : IntList.NONE) {
      Edge image = isLine(population, pcurve) ? null : Bodies.of(population).edge(pcurve);
      CurveSegment path = image == null ? null : image.segment();
      double gap = path == null ? 0 : TrimCheck.gap(seam, path);
      if (gap > limit) {
        String message =
            "the seam "
                + report.label(seam)
                + " lies "
                + GapTolerance.gapText(gap, "its parameter curve " + report.label(pcurve), limit);
        report.fault(RULE, curve, message, related);
      }
    }
  }

  private static boolean isLine(Population population, int pcurve) {
    int definition =
        new EntityView(population, "pcurve").attribute("reference_to_curve").target(pcurve);
    int[] items =
        new EntityView(population, "representation").attribute("items").targets(definition);
    return items.length > 0 && new EntityView(population, "line").has(items[0]);
  }
}
