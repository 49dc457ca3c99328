package org.stepcheck.shape.proximity;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether closed polygons enclose a point, by the even-odd rule.
 *
 * <p>A ray goes from the point towards lower v, and the sides that it crosses are counted. A side
 * has its end of lower u and lacks the other, so a ray through a corner counts once. Only the
 * polygons whose boxes hold the point are asked, and the sides of a long polygon have a tree of
 * their own. So thousands of holes cost little more than one. A point on a side may go either way.
 */
final class PolygonIndex {
  private static final int MOST_SCANNED = 64;

  private final List<double[]> polygons;
  private final BoxTree tree;

  /** Built on first use. Two threads would build the same, so they need not take turns. */
  private final @Nullable BoxTree[] sides;

  /** Each polygon has the u and v of its corners in turn. */
  PolygonIndex(List<double[]> polygons) {
    this.polygons = polygons;
    double[] boxes = Boxes.empty(polygons.size());
    for (int i = 0; i < polygons.size(); i++) {
      double[] polygon = polygons.get(i);
      for (int at = 0; at < polygon.length; at += 2) {
        Boxes.include(boxes, Boxes.SIZE * i, polygon[at], polygon[at + 1], 0);
      }
    }
    tree = new BoxTree(boxes);
    sides = new BoxTree[polygons.size()];
  }

  /** The box round all polygons has u for x and v for y. */
  BoxTree tree() {
    return tree;
  }

  boolean encloses(double u, double v) {
    int[] crossings = {0};
    tree.visit(
        (boxes, at) -> isBelow(boxes, at, u, v) && v <= boxes[at + 4],
        polygon -> countCrossings(polygon, u, v, crossings));
    return crossings[0] % 2 == 1;
  }

  private void countCrossings(int index, double u, double v, int[] crossings) {
    double[] polygon = polygons.get(index);
    if (polygon.length <= 2 * MOST_SCANNED) {
      for (int side = 0; 2 * side < polygon.length; side++) {
        crossings[0] += crossing(polygon, side, u, v);
      }
    } else {
      sidesOf(index)
          .visit(
              (boxes, at) -> isBelow(boxes, at, u, v),
              side -> crossings[0] += crossing(polygon, side, u, v));
    }
  }

  private BoxTree sidesOf(int index) {
    BoxTree known = sides[index];
    if (known == null) {
      double[] polygon = polygons.get(index);
      double[] boxes = Boxes.empty(polygon.length / 2);
      for (int at = 0; at < polygon.length; at += 2) {
        int next = (at + 2) % polygon.length;
        Boxes.include(boxes, 3 * at, polygon[at], polygon[at + 1], 0);
        Boxes.include(boxes, 3 * at, polygon[next], polygon[next + 1], 0);
      }
      known = new BoxTree(boxes);
      sides[index] = known;
    }
    return known;
  }

  private static boolean isBelow(double[] boxes, int at, double u, double v) {
    return boxes[at] <= u && u <= boxes[at + 3] && boxes[at + 1] <= v;
  }

  private static int crossing(double[] polygon, int side, double u, double v) {
    int at = 2 * side;
    int next = at + 2 == polygon.length ? 0 : at + 2;
    if ((polygon[at] <= u) == (polygon[next] <= u)) {
      return 0;
    }
    double share = (u - polygon[at]) / (polygon[next] - polygon[at]);
    return polygon[at + 1] + share * (polygon[next + 1] - polygon[at + 1]) < v ? 1 : 0;
  }
}
