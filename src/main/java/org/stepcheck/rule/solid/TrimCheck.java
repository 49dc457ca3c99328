package org.stepcheck.rule.solid;

import java.util.List;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.SurfacePoint;
import org.stepcheck.geometry.TrimmedSurface;
import org.stepcheck.geometry.Vector;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.GapTolerance;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.brep.Face;

/**
 * A trimmed curve reaches the vertices of its edge, and a trimmed surface the edges of its face.
 * The shape is read without the trims, but importers cut it off at them.
 */
final class TrimCheck implements BodyCheck {
  private static final String RULE = "solid.trim_reach";

  @Override
  public void check(InspectedBody body, BodyReport report) {
    for (Edge edge : body.edges()) {
      Edge.Trim trim = edge.trim();
      if (trim != null && !report.isBlamed(edge)) {
        double gap = gap(edge, trim.stretch());
        if (gap > body.tolerance().ofStrayVertex()) {
          fault(edge, trim.instance(), gap, body.tolerance().ofStrayVertex(), report);
          report.blame(edge);
        }
      }
    }
    for (InspectedFace face : body.faces()) {
      if (face.face().surface() instanceof TrimmedSurface surface
          && face.wideGaps().isEmpty()
          && report.isClear(face.face())) {
        check(face.face(), surface, body.tolerance().ofEdge(), report);
      }
    }
  }

  private static void check(Face face, TrimmedSurface surface, double limit, BodyReport report) {
    SurfacePoint foot = new SurfacePoint();
    for (EdgeUse use : face.uses()) {
      for (Vector point : points(use.edge())) {
        double gap = surface.project(point, limit, foot);
        if (gap > limit) {
          fault(use.edge(), face.surfaceInstance(), gap, limit, report);
          report.blame(face);
          return;
        }
      }
    }
  }

  /** How far an edge's ends and middle lie from a curve. */
  static double gap(Edge edge, CurveSegment curve) {
    double gap = 0;
    for (Vector point : points(edge)) {
      gap = Math.max(gap, curve.distance(point));
    }
    return gap;
  }

  /** The ends and the middle of an edge, on its curve. None if it cannot be read. */
  private static List<Vector> points(Edge edge) {
    CurveSegment segment = edge.segment();
    return segment == null
        ? List.of()
        : List.of(
            segment.point(0), segment.point(segment.sweep() / 2), segment.point(segment.sweep()));
  }

  private static void fault(Edge edge, int trimmed, double gap, double limit, BodyReport report) {
    String message =
        "the trims cut off a part of "
            + report.label(edge)
            + ", which reaches "
            + GapTolerance.gapText(gap, report.label(trimmed), limit);
    report.fault(RULE, trimmed, message, List.of(report.related(edge.instance(), "the edge")));
  }
}
