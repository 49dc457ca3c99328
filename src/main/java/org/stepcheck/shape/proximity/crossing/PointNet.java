package org.stepcheck.shape.proximity.crossing;

import org.stepcheck.geometry.Vector;

/**
 * Rows of points that outline the part of a surface which a face uses: exact samples, or the
 * control points of a spline. It gives a box, normals, and parameters from which Newton's method
 * can start. There are at least two rows and two columns. Either may collapse to a point.
 */
abstract sealed class PointNet permits ControlNet, SampleGrid {
  /** A block starts at least this many rows or columns after the one before it. */
  static final int BLOCK_STEP = 3;

  /** Some rows or columns, and the stretch of the parameter that they outline. */
  record Block(int first, int last, double from, double to) {}

  /** The parameters that belong to the rows and to the columns. */
  final double[] us;

  final double[] vs;

  /** The x, y and z of each point, in rows along v. */
  final double[] points;

  PointNet(double[] us, double[] vs, double[] points) {
    this.us = us;
    this.vs = vs;
    this.points = points;
  }

  /** Widens a box to hold the surface. */
  abstract void widen(double[] box);

  /** Unit normals that span those of the surface, as x, y and z in turn. Some may be zero. */
  abstract double[] normals();

  /** Cuts the rows, or else the columns, into blocks. */
  abstract Block[] blocks(boolean ofRows);

  /** How far the surface may bulge out of the hull of a block's points. */
  abstract double margin(Block rows, Block columns);

  final int size() {
    return us.length * vs.length;
  }

  final int node(int row, int column) {
    return row * vs.length + column;
  }

  final Vector point(int row, int column) {
    return Vector.at(points, node(row, column));
  }

  /** Leaves a zero vector where the sides, whose squares add up as given, span no plane. */
  static void putUnit(double x, double y, double z, double sides, double[] normals, int at) {
    double length = Vector.length(x, y, z);
    if (length > 1e-7 * sides) {
      double scale = 1 / length;
      normals[at] = x * scale;
      normals[at + 1] = y * scale;
      normals[at + 2] = z * scale;
    }
  }

  /** Tries the cell at the nearest point of a block, to better a u, a v and their distance. */
  final void locate(Vector point, Block rows, Block columns, double[] found) {
    int row = rows.first;
    int column = columns.first;
    double least = Double.POSITIVE_INFINITY;
    for (int i = rows.first; i <= rows.last; i++) {
      for (int j = columns.first, at = 3 * node(i, j); j <= columns.last; j++, at += 3) {
        double x = points[at] - point.x();
        double y = points[at + 1] - point.y();
        double z = points[at + 2] - point.z();
        if (x * x + y * y + z * z < least) {
          least = x * x + y * y + z * z;
          row = i;
          column = j;
        }
      }
    }
    int node = node(row, column);
    boolean backU = row > 0 && (row + 1 == us.length || isBehind(point, node, vs.length));
    boolean backV = column > 0 && (column + 1 == vs.length || isBehind(point, node, 1));
    tryCell(backU ? row - 1 : row, backV ? column - 1 : column, point, found);
  }

  /** Whether a point lies behind a node, on the way from the node before it to the next. */
  private boolean isBehind(Vector point, int node, int stride) {
    int next = 3 * (node + stride);
    int before = 3 * (node - stride);
    return (point.x() - points[3 * node]) * (points[next] - points[before])
            + (point.y() - points[3 * node + 1]) * (points[next + 1] - points[before + 1])
            + (point.z() - points[3 * node + 2]) * (points[next + 2] - points[before + 2])
        < 0;
  }

  /** Takes the cell for the parallelogram between the middles of its sides. */
  private void tryCell(int i, int j, Vector point, double[] found) {
    int a = 3 * node(i, j);
    int b = a + 3 * vs.length;
    double[] p = points;
    double ux = (p[b] + p[b + 3] - p[a] - p[a + 3]) / 2;
    double uy = (p[b + 1] + p[b + 4] - p[a + 1] - p[a + 4]) / 2;
    double uz = (p[b + 2] + p[b + 5] - p[a + 2] - p[a + 5]) / 2;
    double vx = (p[a + 3] + p[b + 3] - p[a] - p[b]) / 2;
    double vy = (p[a + 4] + p[b + 4] - p[a + 1] - p[b + 1]) / 2;
    double vz = (p[a + 5] + p[b + 5] - p[a + 2] - p[b + 2]) / 2;
    double dx = point.x() - (p[a] + p[a + 3] + p[b] + p[b + 3]) / 4;
    double dy = point.y() - (p[a + 1] + p[a + 4] + p[b + 1] + p[b + 4]) / 4;
    double dz = point.z() - (p[a + 2] + p[a + 5] + p[b + 2] + p[b + 5]) / 4;
    double uu = ux * ux + uy * uy + uz * uz;
    double uv = ux * vx + uy * vy + uz * vz;
    double vv = vx * vx + vy * vy + vz * vz;
    double towardU = dx * ux + dy * uy + dz * uz;
    double towardV = dx * vx + dy * vy + dz * vz;
    double s = withinCell((towardU * vv - towardV * uv) / (uu * vv - uv * uv));
    double t = withinCell((towardV - s * uv) / vv);
    s = withinCell((towardU - t * uv) / uu);
    double distance =
        Vector.length(dx - s * ux - t * vx, dy - s * uy - t * vy, dz - s * uz - t * vz);
    if (distance < found[2]) {
      found[2] = distance;
      found[0] = us[i] + (s + 0.5) * (us[i + 1] - us[i]);
      found[1] = vs[j] + (t + 0.5) * (vs[j + 1] - vs[j]);
    }
  }

  private static double withinCell(double share) {
    return share > 0.5 ? 0.5 : share < -0.5 ? -0.5 : Double.isNaN(share) ? 0 : share;
  }
}
