package org.stepcheck.shape.proximity;

import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.mesh.Mesh;
import org.stepcheck.shape.triangles.Triangles;

/**
 * The triangles of a mesh. A point is inside if a line through it, along z, crosses an odd number
 * of triangles on each side, so it does not matter which way they are turned.
 *
 * <p>Seen from above, a side has its end of lower x and lacks the other, and two triangles work out
 * their common side in the same way. So a line through a side or a corner counts once. If the two
 * counts disagree, the line passes through a hole, and the answer is unknown.
 */
final class MeshBoundary implements BodyBoundary {
  private final Mesh mesh;
  private final Triangles triangles;
  private final BoxTree tree;

  MeshBoundary(Mesh mesh) {
    this.mesh = mesh;
    triangles = Triangles.of(mesh);
    tree = Triangle.tree(triangles, 0);
  }

  @Override
  public Box box() {
    return tree.box();
  }

  @Override
  public boolean isComplete() {
    return mesh.problem() == null;
  }

  @Override
  public @Nullable Nearest nearest(Vector point, double limit) {
    int[] best = {-1};
    double[] least = {limit};
    tree.nearest(
        point,
        limit,
        index -> {
          double distance = Triangle.of(triangles, index).nearest(point).distance(point);
          if (distance <= least[0]) {
            least[0] = distance;
            best[0] = index;
          }
          return distance;
        });
    if (best[0] < 0) {
      return null;
    }
    Triangle triangle = Triangle.of(triangles, best[0]);
    int face = mesh.patchAt(3 * best[0]);
    return new Nearest(triangle.nearest(point), least[0], triangle.normal().unit(), face, null);
  }

  @Override
  public Location locate(Vector point, double tolerance) {
    if (nearest(point, tolerance) != null) {
      return Location.ON;
    }
    int[] belowAndAbove = new int[2];
    tree.along(
        point,
        Vector.Z,
        index -> {
          Triangle triangle = Triangle.of(triangles, index);
          if (passes(triangle.a(), triangle.b(), point)
              ^ passes(triangle.b(), triangle.c(), point)
              ^ passes(triangle.c(), triangle.a(), point)) {
            Vector normal = triangle.normal();
            belowAndAbove[normal.dot(triangle.a().minus(point)) * normal.z() > 0 ? 1 : 0]++;
          }
        });
    if (!isComplete() || belowAndAbove[0] % 2 != belowAndAbove[1] % 2) {
      return Location.UNKNOWN;
    }
    return belowAndAbove[0] % 2 == 1 ? Location.INSIDE : Location.OUTSIDE;
  }

  /** Whether, seen from above, a side passes a point at a lower y. */
  private static boolean passes(Vector start, Vector end, Vector point) {
    if (start.x() > end.x()) {
      return passes(end, start, point);
    }
    double share = (point.x() - start.x()) / (end.x() - start.x());
    return start.x() <= point.x()
        && point.x() < end.x()
        && start.y() + share * (end.y() - start.y()) < point.y();
  }
}
