package org.stepcheck.rule.quality;

import java.util.HashSet;
import java.util.Set;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.rule.Limit;
import org.stepcheck.rule.PackSettings;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;
import org.stepcheck.shape.brep.Body;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.measure.BodyBoxes;

/** Finds faces and edges that are too small to have been drawn on purpose. */
final class SliverCheck implements BodyCheck {
  private final double limit;
  private final double smallestModel;

  SliverCheck(PackSettings settings) {
    limit = settings.get(Limit.SLIVER);
    smallestModel = settings.get(Limit.SMALLEST_SIZE);
  }

  @Override
  public void check(InspectedBody body, BodyReport report) {
    if (report.hasFaults() || body.body().kind() == Body.Kind.CURVES || isInWrongUnit(body)) {
      return;
    }
    Flaws flaws = new Flaws(limit, " mm");
    Set<Edge> ofSlivers = new HashSet<>();
    for (InspectedFace face : body.faces()) {
      double width = FaceWidth.of(face, limit);
      if (width < limit) {
        flaws.addIfBelow(
            width, face.face().instance(), FaceWidth.placeOf(face.face()), "a face is % wide");
        for (EdgeUse use : face.face().uses()) {
          ofSlivers.add(use.edge());
        }
      }
    }
    for (Edge edge : body.edges()) {
      CurveSegment segment = edge.segment();
      // An edge of no length from a vertex to itself stands for a pole.
      if (segment != null
          && segment.start().distance(segment.end()) < limit
          && edge.start().instance() != edge.end().instance()
          && !ofSlivers.contains(edge)) {
        flaws.addIfBelow(
            segment.roughLength(), edge.instance(), segment.start(), "an edge is % long");
      }
    }
    flaws.report("quality.sliver", "", body, report);
  }

  /** All details of such a body are tiny, for a reason that {@link SizeRule} reports. */
  private boolean isInWrongUnit(InspectedBody body) {
    Box box = BodyBoxes.of(body.population()).get(body.body().instance());
    return !body.body().space().hasLengthUnit()
        || (box != null && SizeRule.longestSide(box) < smallestModel * SizeRule.PART_SHARE);
  }
}
