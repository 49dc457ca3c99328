package org.stepcheck.rule.quality.automotive;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.SurfacePoint;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;
import org.stepcheck.rule.Limit;
import org.stepcheck.rule.PackSettings;
import org.stepcheck.rule.quality.FaceWidth;
import org.stepcheck.rule.quality.Flaws;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.face.TracedFace;
import org.stepcheck.shape.proximity.BoxTree;
import org.stepcheck.shape.proximity.Nearest;
import org.stepcheck.shape.proximity.TrimmedFace;
import org.stepcheck.shape.triangles.FaceTriangles;

/**
 * Finds a face that lies wholly on another face of its body. Its corners, the middles of its edges
 * and points spread over its inside must all be within the limit of the other face.
 */
final class DoubledFaceCheck extends Criterion {
  private static final int INNER_POINTS = 32;

  /** The tolerance of the triangles that give the inner points, as a share of the size. */
  private static final double COARSENESS = 0.01;

  DoubledFaceCheck(PackSettings settings) {
    super("quality.doubled_face", "G-FA-EM", settings.get(Limit.DOUBLED_FACE), MILLIMETRES);
  }

  @Override
  void find(InspectedBody body, Flaws flaws, BodyReport report) {
    List<TrimmedFace> faces = new ArrayList<>();
    List<Box> boxes = new ArrayList<>();
    for (InspectedFace face : body.faces()) {
      TracedFace traced = traceOf(face);
      // A face that is narrower than the limit lies on its neighbours, and is a criterion of its
      // own.
      if (traced != null && FaceWidth.of(face, 2 * limit) > 2 * limit) {
        faces.add(TrimmedFace.of(face.face(), traced));
        boxes.add(faces.get(faces.size() - 1).box());
      }
    }
    BoxTree.of(boxes)
        .pairs(
            limit,
            (i, j) -> {
              TrimmedFace early = faces.get(Math.min(i, j));
              TrimmedFace late = faces.get(Math.max(i, j));
              if (!compare(late, early, flaws, report)) {
                compare(early, late, flaws, report);
              }
              return true;
            });
  }

  /** Whether the first face lies on the second. */
  private boolean compare(TrimmedFace face, TrimmedFace other, Flaws flaws, BodyReport report) {
    if (!other.box().grown(limit).holds(face.box(), Transform.IDENTITY)) {
      return false;
    }
    double furthest = furthest(borderPoints(face), other);
    List<Vector> inner = furthest < limit ? innerPoints(face) : List.of();
    furthest = Math.max(furthest, furthest(inner, other));
    if (inner.isEmpty() || !(furthest < limit)) {
      return false;
    }
    String text = "a face lies within % of face " + report.id(other.face().instance());
    flaws.addIfBelow(furthest, face.face().instance(), inner.get(0), text);
    return true;
  }

  private double furthest(List<Vector> points, TrimmedFace from) {
    double furthest = 0;
    for (Vector point : points) {
      Nearest nearest = from.nearest(point, limit);
      if (nearest == null) {
        return Double.POSITIVE_INFINITY;
      }
      furthest = Math.max(furthest, nearest.distance());
    }
    return furthest;
  }

  private static List<Vector> borderPoints(TrimmedFace face) {
    List<Vector> points = new ArrayList<>();
    for (EdgeUse use : face.face().uses()) {
      CurveSegment segment = Objects.requireNonNull(use.edge().segment());
      points.add(use.start().point());
      points.add(segment.point(segment.sweep() / 2));
    }
    return points;
  }

  private static List<Vector> innerPoints(TrimmedFace face) {
    FaceTriangles filled = FaceTriangles.of(face.trace(), COARSENESS * face.box().diagonal(), 0);
    List<Vector> points = new ArrayList<>();
    if (filled != null) {
      SurfacePoint at = new SurfacePoint();
      int count = filled.triangles().count();
      for (int i = 0; i < count; i += 1 + count / INNER_POINTS) {
        filled.middle(i, at);
        if (face.contains(at.u(), at.v())) {
          points.add(at.point());
        }
      }
    }
    return points;
  }
}
