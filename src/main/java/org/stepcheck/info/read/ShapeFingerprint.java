package org.stepcheck.info.read;

import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Ellipse;
import org.stepcheck.geometry.ParameterRange;
import org.stepcheck.geometry.Plane;
import org.stepcheck.geometry.RoundSurface;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.SurfacePoint;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.brep.Body;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.brep.Shell;
import org.stepcheck.shape.mesh.Mesh;
import org.stepcheck.support.Hashes;

/**
 * Sums the geometry of a shape up in a few characters, which change when any face does by more than
 * a micrometre or two.
 *
 * <p>Only points count, rounded to a micrometre and in no order. So #ids, the order of faces, the
 * unit, the direction of an edge, and the place of a seam do not. How faces are split does count,
 * and so does a spline in place of a cylinder: only a comparison sees through those.
 */
final class ShapeFingerprint {
  private static final double STEP = 1e-3;
  private static final int DIGITS = 12;

  /** Their distances from a cylinder, a cone, a sphere or a torus pin it down. */
  private static final List<Vector> BEACONS =
      List.of(
          new Vector(97, 13, 29),
          new Vector(-89, 31, -17),
          new Vector(19, 83, -37),
          new Vector(-23, -79, 41),
          new Vector(43, -11, 73),
          new Vector(-7, 47, -71),
          new Vector(2, 3, 5));

  private ShapeFingerprint() {}

  /** Empty for a body that has no faces. */
  static String of(Body body) {
    long sum = 0;
    for (Shell shell : body.shells()) {
      for (Face face : shell.faces()) {
        sum += Hashes.mix(ofEdges(face), ofSurface(face.surface()));
      }
    }
    return body.shells().isEmpty() ? "" : HexFormat.of().toHexDigits(sum, DIGITS);
  }

  static String of(Mesh mesh) {
    long sum = 0;
    int[] corners = mesh.triangles();
    for (int at = 0; at < corners.length; at += 3) {
      long triangle = 0;
      for (int corner = at; corner < at + 3; corner++) {
        triangle += of(Vector.at(mesh.points(), corners[corner]));
      }
      sum += Hashes.mix(0, triangle);
    }
    return HexFormat.of().toHexDigits(sum, DIGITS);
  }

  /** A seam is used twice, and so cancels out. */
  private static long ofEdges(Face face) {
    long hash = 0;
    for (EdgeUse use : face.uses()) {
      CurveSegment segment = use.edge().segment();
      hash ^= segment == null ? 0 : Hashes.mix(0, of(segment));
    }
    return hash;
  }

  private static long of(CurveSegment segment) {
    if (segment.isStraight()) {
      return of(segment.start()) + of(segment.end());
    }
    if (segment.curve() instanceof Ellipse) {
      return segment.parameter().isClosed()
          ? of(segment.box().min()) + of(segment.box().max())
          : of(segment.start()) + of(segment.end()) + of(segment.point(segment.sweep() / 2));
    }
    long sum = 0;
    for (double t : grid(segment.parameter())) {
      sum += of(segment.point(t));
    }
    return sum;
  }

  /** A plane adds nothing to the edges that lie in it. */
  private static long ofSurface(@Nullable Surface surface) {
    long sum = 0;
    if (surface == null || surface instanceof Plane) {
      return sum;
    }
    SurfacePoint at = new SurfacePoint();
    if (surface instanceof RoundSurface || !surface.u().isBounded() || !surface.v().isBounded()) {
      for (Vector beacon : BEACONS) {
        sum = Hashes.mix(sum, Hashes.of(surface.project(beacon, 0, at), STEP));
      }
      return sum;
    }
    double[] vs = grid(surface.v());
    for (double u : grid(surface.u())) {
      for (double v : vs) {
        surface.evaluate(u, v, at);
        sum += of(at.point());
      }
    }
    return sum;
  }

  private static double[] grid(ParameterRange range) {
    return ParameterRange.divide(range.breaks(range.min(), range.max()), range.degree());
  }

  private static long of(Vector point) {
    return Hashes.of(point.x(), point.y(), point.z(), STEP);
  }
}
