package org.stepcheck.shape.proximity.crossing;

import java.util.ArrayList;
import java.util.List;
import org.stepcheck.geometry.Knots;
import org.stepcheck.geometry.ParameterRange;
import org.stepcheck.geometry.SplineSurface;
import org.stepcheck.shape.proximity.Boxes;

/**
 * The control points of a spline surface that bear on a rectangle of its parameters.
 *
 * <p>They cost nothing to find, and the spline lies within their hull, as its weights are positive.
 * Their differences bound its derivatives in the same way, and so its normals; for a rational
 * spline that holds nearly. Each point has the parameters at which it weighs most.
 */
final class ControlNet extends PointNet {
  private final SplineSurface spline;
  private final int firstRow;
  private final int firstColumn;

  private ControlNet(SplineSurface spline, int[] rows, int[] columns) {
    super(
        values(spline.uKnots(), rows),
        values(spline.vKnots(), columns),
        points(spline, rows, columns));
    this.spline = spline;
    firstRow = rows[0];
    firstColumn = columns[0];
  }

  /** The bounds are the least u and v, and then the greatest. */
  static ControlNet of(SplineSurface spline, double[] bounds) {
    return new ControlNet(
        spline,
        range(spline.uKnots(), spline.u(), bounds[0], bounds[2]),
        range(spline.vKnots(), spline.v(), bounds[1], bounds[3]));
  }

  private static double[] points(SplineSurface spline, int[] rows, int[] columns) {
    double[] all = spline.coordinates();
    int width = 3 * (columns[1] - columns[0] + 1);
    if (width * (rows[1] - rows[0] + 1) == all.length) {
      return all;
    }
    double[] points = new double[width * (rows[1] - rows[0] + 1)];
    for (int i = rows[0]; i <= rows[1]; i++) {
      int from = 3 * (i * spline.vKnots().pointCount() + columns[0]);
      System.arraycopy(all, from, points, (i - rows[0]) * width, width);
    }
    return points;
  }

  /** The first and the last control point of a stretch; all of them if it passes a seam. */
  private static int[] range(Knots knots, ParameterRange range, double min, double max) {
    return min < range.min() || max > range.max()
        ? new int[] {0, knots.pointCount() - 1}
        : new int[] {knots.span(min) - knots.degree(), knots.span(max)};
  }

  private static double[] values(Knots knots, int[] range) {
    double[] values = new double[range[1] - range[0] + 1];
    for (int i = 0; i < values.length; i++) {
      values[i] = knots.valueNear(range[0] + i);
    }
    return values;
  }

  @Override
  void widen(double[] box) {
    for (int at = 0; at < points.length; at += 3) {
      Boxes.include(box, 0, points[at], points[at + 1], points[at + 2]);
    }
  }

  /** Each block has whole spans, with all control points that bear on them. */
  @Override
  Block[] blocks(boolean ofRows) {
    Knots knots = ofRows ? spline.uKnots() : spline.vKnots();
    ParameterRange range = ofRows ? spline.u() : spline.v();
    int offset = ofRows ? firstRow : firstColumn;
    int count = ofRows ? us.length : vs.length;
    double[] breaks = range.breaks(range.min(), range.max());
    List<Block> blocks = new ArrayList<>();
    for (int span = 1; span < breaks.length; span++) {
      int last = knots.span((breaks[span - 1] + breaks[span]) / 2) - offset;
      int first = last - knots.degree();
      if (first >= 0 && last < count) {
        Block before = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
        if (before != null && first < before.first() + BLOCK_STEP) {
          blocks.set(
              blocks.size() - 1, new Block(before.first(), last, before.from(), breaks[span]));
        } else {
          blocks.add(new Block(first, last, breaks[span - 1], breaks[span]));
        }
      }
    }
    return blocks.toArray(new Block[0]);
  }

  @Override
  double margin(Block rows, Block columns) {
    return 0;
  }

  /** One for each cell, across its diagonals. */
  @Override
  double[] normals() {
    int row = 3 * vs.length;
    double[] p = points;
    double[] normals = new double[3 * (us.length - 1) * (vs.length - 1)];
    int filled = 0;
    for (int i = 0; i + 1 < us.length; i++) {
      for (int at = i * row; at + 3 < (i + 1) * row; at += 3, filled += 3) {
        double ax = p[at + row] - p[at + 3];
        double ay = p[at + row + 1] - p[at + 4];
        double az = p[at + row + 2] - p[at + 5];
        double bx = p[at + row + 3] - p[at];
        double by = p[at + row + 4] - p[at + 1];
        double bz = p[at + row + 5] - p[at + 2];
        double sides = ax * ax + ay * ay + az * az + bx * bx + by * by + bz * bz;
        putUnit(ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx, sides, normals, filled);
      }
    }
    return normals;
  }
}
