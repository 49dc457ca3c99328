package org.stepcheck.rule.quality;

import java.util.Objects;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Plane;
import org.stepcheck.geometry.Vector;
import org.stepcheck.rule.solid.body.InspectedFace;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.brep.Loop;
import org.stepcheck.shape.brep.Vertex;
import org.stepcheck.shape.face.FaceIntegrator;
import org.stepcheck.shape.face.TracedFace;

/**
 * The width of a face, taken as that of the rectangle with the same area A and perimeter P:
 *
 * <pre>
 *   width = P/4 - sqrt(P²/16 - A)
 * </pre>
 *
 * <p>That is exact for a strip or a thin ring, and the mean width of a wedge. A face that is
 * rounder than a square gets the square root of its area. Holes lengthen the perimeter, so a
 * perforated face gets about the width of its webs.
 */
public final class FaceWidth {
  /** The quick area of a thin curved face may be off by this share of its perimeter squared. */
  private static final double QUICK_ERROR = 1e-4;

  private FaceWidth() {}

  /** Exact if it is near the limit or below it. Infinite for a face that was not traced. */
  public static double of(InspectedFace face, double limit) {
    if (!(face.trace() instanceof TracedFace traced) || !traced.isBounded()) {
      return Double.POSITIVE_INFINITY;
    }
    double perimeter = 0;
    boolean isPolygon = traced.surface() instanceof Plane;
    for (Loop loop : face.face().loops()) {
      for (EdgeUse use : loop.uses()) {
        CurveSegment segment = Objects.requireNonNull(use.edge().segment());
        perimeter += segment.roughLength();
        isPolygon &= segment.isStraight();
      }
    }
    double area = Math.abs(FaceIntegrator.roughArea(traced));
    double doubt = isPolygon ? 0 : Math.min(QUICK_ERROR * perimeter, 10 * limit) * perimeter;
    if (width(Math.max(0, area - doubt), perimeter) < 2 * limit) {
      area = Math.abs(FaceIntegrator.exact(traced, placeOf(face.face()), 0).area());
    }
    return width(area, perimeter);
  }

  /** A point on the border of a face whose loops were read: the middle of its longest edge. */
  public static Vector placeOf(Face face) {
    CurveSegment longest = null;
    for (EdgeUse use : face.uses()) {
      CurveSegment segment = use.edge().segment();
      if (segment != null && (longest == null || segment.roughLength() > longest.roughLength())) {
        longest = segment;
      }
    }
    Vertex only = face.loops().isEmpty() ? null : face.loops().get(0).vertex();
    return longest != null
        ? longest.point(longest.sweep() / 2)
        : only != null ? only.point() : Vector.ZERO;
  }

  private static double width(double area, double perimeter) {
    double side = perimeter / 4;
    // The same as the formula above, without the loss of digits in its difference.
    return side * side > area ? area / (side + Math.sqrt(side * side - area)) : Math.sqrt(area);
  }
}
