package org.stepcheck.shape.proximity;

import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.triangles.Triangles;

/** A flat triangle. Its corners may lie on one line; it is then no more than its sides. */
public record Triangle(Vector a, Vector b, Vector c) {
  static Triangle of(Triangles triangles, int index) {
    return new Triangle(
        triangles.point(index, 0), triangles.point(index, 1), triangles.point(index, 2));
  }

  /** A tree over triangles, with a margin round each. */
  static BoxTree tree(Triangles triangles, double margin) {
    double[] boxes = Boxes.empty(triangles.count());
    for (int i = 0; i < triangles.count(); i++) {
      for (int corner = 0; corner < 3; corner++) {
        Vector point = triangles.point(i, corner);
        Boxes.include(boxes, Boxes.SIZE * i, point.x(), point.y(), point.z());
      }
      Boxes.grow(boxes, Boxes.SIZE * i, margin);
    }
    return new BoxTree(boxes);
  }

  /** The point between two others that is nearest to a point. */
  static Vector nearestOnSide(Vector start, Vector end, Vector point) {
    Vector way = end.minus(start);
    double share = point.minus(start).dot(way) / way.dot(way);
    return share > 0 ? share < 1 ? start.plus(way.times(share)) : end : start;
  }

  /** Twice the area long. */
  public Vector normal() {
    return b.minus(a).cross(c.minus(a));
  }

  public Vector nearest(Vector point) {
    Vector normal = normal();
    if (isLeft(a, b, point, normal) && isLeft(b, c, point, normal) && isLeft(c, a, point, normal)) {
      return point.minus(normal.times(point.minus(a).dot(normal) / normal.dot(normal)));
    }
    Vector best = nearer(point, nearestOnSide(a, b, point), nearestOnSide(b, c, point));
    return nearer(point, best, nearestOnSide(c, a, point));
  }

  private static boolean isLeft(Vector start, Vector end, Vector point, Vector normal) {
    return end.minus(start).cross(point.minus(start)).dot(normal) > 0;
  }

  private static Vector nearer(Vector point, Vector first, Vector second) {
    return first.distance(point) <= second.distance(point) ? first : second;
  }
}
