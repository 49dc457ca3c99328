package org.stepcheck.shape.triangles;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.SurfacePoint;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.face.TracedFace;
import org.stepcheck.shape.face.TracedLoop;

/**
 * The triangles of one face, and how far they stray from it.
 *
 * <p>The corners of each triangle run round the normal of the <em>surface</em>, which {@link
 * TracedFace#normalSense} turns into that of the face. A corner may lie on the side of another
 * triangle, so the triangles cover the face without forming a closed mesh.
 *
 * <p>The tolerance is an aim: the grid of a face has a limited size, and the chords of its edges
 * are those of its trace. {@link #deviation} says what was reached.
 */
public final class FaceTriangles {
  private final TracedFace face;
  private final FaceTriangulator.Result filled;
  private final double outlineTolerance;

  private FaceTriangles(TracedFace face, FaceTriangulator.Result filled, double outlineTolerance) {
    this.face = face;
    this.filled = filled;
    this.outlineTolerance = outlineTolerance;
  }

  /**
   * Fills a face that is traced. Null if it encloses nothing, or is too intricate.
   *
   * @param outlineTolerance corners of the outline that matter less than this are left out
   */
  public static @Nullable FaceTriangles of(
      TracedFace face, double tolerance, double outlineTolerance) {
    List<double[]> polygons = new ArrayList<>();
    for (double[] polygon : face.polygons()) {
      polygons.add(Outlines.thinned(polygon, face.surface(), outlineTolerance));
    }
    FaceTriangulator.Result filled = FaceTriangulator.fill(face.surface(), polygons, tolerance);
    return filled == null ? null : new FaceTriangles(face, filled, outlineTolerance);
  }

  /** The trace that was filled. */
  public TracedFace face() {
    return face;
  }

  public Triangles triangles() {
    return filled.triangles();
  }

  /** Writes the point of the exact surface that lies over the middle of a triangle. */
  public void middle(int triangle, SurfacePoint out) {
    double[] uv = filled.parameters();
    int at = 6 * triangle;
    face.surface()
        .evaluate(
            (uv[at] + uv[at + 2] + uv[at + 4]) / 3,
            (uv[at + 1] + uv[at + 3] + uv[at + 5]) / 3,
            out);
  }

  /**
   * How far the triangles lie from the face, and the face from them. It is measured at the middle
   * of each side of each triangle and of each chord of the outline, where a gently bent piece
   * strays most. Each call measures again.
   */
  public double deviation() {
    SurfacePoint at = new SurfacePoint();
    double[] uv = filled.parameters();
    double most = 0;
    for (int side = 0; side < 3 * triangles().count(); side++) {
      int triangle = side / 3;
      int next = 3 * triangle + (side + 1) % 3;
      Vector middle =
          SurfaceGrid.between(
              triangles().point(triangle, side % 3), triangles().point(triangle, next % 3), 0.5);
      double u = (uv[2 * side] + uv[2 * next]) / 2;
      double v = (uv[2 * side + 1] + uv[2 * next + 1]) / 2;
      most = Math.max(most, face.surface().projectFrom(middle, u, v, at));
    }
    return most + chordSag(face) + outlineTolerance;
  }

  /** A trace comes in arcs of two chords. Each chord sags a quarter as much as its arc. */
  private static double chordSag(TracedFace face) {
    Surface surface = face.surface();
    double most = 0;
    for (TracedLoop loop : face.loops()) {
      Vector start = surface.point(loop.u(0), loop.v(0));
      for (int i = 2; i < loop.size(); i += 2) {
        Vector end = surface.point(loop.u(i), loop.v(i));
        Vector middle = surface.point(loop.u(i - 1), loop.v(i - 1));
        most = Math.max(most, Outlines.offChord(List.of(start, middle, end), 0, 1, 2) / 4);
        start = end;
      }
    }
    return most;
  }
}
