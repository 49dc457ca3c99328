package org.stepcheck.shape.proximity;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Plane;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.SurfacePoint;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.face.FaceIntegrator;
import org.stepcheck.shape.face.TracedFace;
import org.stepcheck.shape.triangles.FaceTriangles;

/**
 * A face that lines are cut with. Its triangles say whether a line meets it, and Newton's method
 * then moves the hit along the line onto the exact surface.
 *
 * <p>Where a line only grazes the surface, the method may not settle. The hit then stays on its
 * triangle, within the deviation of the face. Immutable.
 */
final class FaceMesh {
  private static final int MOST_STEPS = 6;

  /** In millimetres. */
  private static final double SETTLED = 1e-7;

  /** Where a line meets a triangle, as a distance along it, and whether it enters the solid. */
  record Hit(double at, boolean enters, FaceMesh face, int triangle) {}

  private final FaceTriangles filled;
  private final Triangle[] triangles;
  private final BoxTree tree;
  private final double deviation;

  private FaceMesh(FaceTriangles filled) {
    this.filled = filled;
    deviation = filled.deviation();
    tree = Triangle.tree(filled.triangles(), deviation);
    triangles = new Triangle[filled.triangles().count()];
    for (int i = 0; i < triangles.length; i++) {
      triangles[i] = Triangle.of(filled.triangles(), i);
    }
  }

  /** Null if the face cannot be traced or filled. */
  static @Nullable FaceMesh of(Face face, SolidMesh.Detail detail) {
    if (!(face.trace(detail.fineness) instanceof TracedFace traced) || !traced.isBounded()) {
      return null;
    }
    double size = Math.sqrt(Math.abs(FaceIntegrator.roughArea(traced)));
    FaceTriangles filled = FaceTriangles.of(traced, detail.tolerance * size, SETTLED);
    return filled == null ? null : new FaceMesh(filled);
  }

  /** The direction is a unit vector. */
  void addHits(Vector origin, Vector direction, List<Hit> hits) {
    tree.along(
        origin,
        direction,
        index -> {
          // Möller and Trumbore (1997).
          Triangle triangle = triangles[index];
          Vector first = triangle.b().minus(triangle.a());
          Vector second = triangle.c().minus(triangle.a());
          Vector from = origin.minus(triangle.a());
          Vector across = direction.cross(second);
          double facing = first.dot(across);
          double s = from.dot(across) / facing;
          Vector up = from.cross(first);
          double t = direction.dot(up) / facing;
          if (s >= 0 && t >= 0 && s + t <= 1) {
            boolean enters = facing * filled.face().normalSense() > 0;
            hits.add(new Hit(second.dot(up) / facing, enters, this, index));
          }
        });
  }

  /** The distance along the line at which it meets the exact surface. */
  double settle(Hit hit, Vector origin, Vector direction) {
    Surface surface = filled.face().surface();
    if (surface instanceof Plane) {
      return hit.at;
    }
    SurfacePoint foot = new SurfacePoint();
    filled.middle(hit.triangle, foot);
    double at = hit.at;
    for (int i = 0; i < MOST_STEPS; i++) {
      Vector point = origin.plus(direction.times(at));
      surface.projectFrom(point, foot.u(), foot.v(), foot);
      surface.evaluate(foot.u(), foot.v(), foot);
      Vector normal = foot.normal().unit().times(filled.face().normalSense());
      double slope = direction.dot(normal);
      double height = point.minus(foot.point()).dot(normal);
      if (slope < 0 != hit.enters || !(Math.abs(height) <= 2 * deviation + SETTLED)) {
        break;
      }
      at -= height / slope;
      if (Math.abs(height) < SETTLED) {
        return at;
      }
    }
    return hit.at;
  }

  /**
   * A box round the places where another face comes near this one; empty if there are none.
   *
   * @param placement takes the other face into the frame of this one
   */
  Box meeting(FaceMesh other, Transform placement, Box window) {
    double[] meeting = Boxes.empty(1);
    double margin = deviation + other.deviation * placement.scale() + SETTLED;
    other.tree.overlapping(
        window.transformed(placement.inverse()),
        theirs -> {
          Box box = boxOf(other.triangles[theirs], placement).grown(margin);
          tree.overlapping(
              box,
              ours -> {
                Box own = boxOf(triangles[ours], Transform.IDENTITY).grown(margin);
                Box common = own.intersection(box);
                if (!common.isEmpty()) {
                  Boxes.include(meeting, 0, common.min().x(), common.min().y(), common.min().z());
                  Boxes.include(meeting, 0, common.max().x(), common.max().y(), common.max().z());
                }
              });
        });
    return Boxes.get(meeting, 0);
  }

  private static Box boxOf(Triangle triangle, Transform placement) {
    return Box.EMPTY
        .including(placement.point(triangle.a()))
        .including(placement.point(triangle.b()))
        .including(placement.point(triangle.c()));
  }
}
