package org.stepcheck.shape.proximity.crossing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Cylinder;
import org.stepcheck.geometry.Frame;
import org.stepcheck.geometry.ParameterRange;
import org.stepcheck.geometry.Plane;
import org.stepcheck.geometry.RoundSurface;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.proximity.Boxes;

/**
 * Finds where one face bulges through another without any edge taking part.
 *
 * <pre>
 *   \           /
 * ---x---------x---     The faces meet in a closed curve. Inside it is a deepest
 *     ' . _ . '         point, at which their normals are opposite.
 * </pre>
 *
 * <p>Most pairs can have no such point: their cones of normals hold no opposite two, or they are
 * made of straight lines or of circles round one axis, which lead on to an edge or a seam. For the
 * rest, the heights of one face's grid above the other's surface are measured. From each dip that
 * might reach through the surface, {@link DipDescent} goes down. The way from there back to the
 * other side holds a seed. The criterion is that of Sederberg, Christiansen and Katz, "An improved
 * test for closed loops in surface intersections" (1989).
 */
final class BulgeFinder {
  /** Directions with a smaller sine between them are parallel. */
  private static final double PARALLEL = 1e-6;

  /** Near the deepest point, the cosine between the normals is below this. */
  private static final double OPPOSED = -0.3;

  /** A free-form face is measured against one with a closed form, unless it is this much larger. */
  private static final double FREE_FORM_BIAS = 8;

  /** That of the angle between the normal at a node and any that is nearer to it than to others. */
  private static final double CELL_COSINE = 0.9;

  /** A lesser slope at a border may be that of a dip that lies on it. */
  private static final double CLEAR_SLOPE = 0.02;

  private static final double OFF_NODE = 0.01;
  private static final int HALVINGS = 24;

  private final CrossingFace face;
  private final CrossingFace target;
  private final SampleGrid grid;
  private final Heights heights;
  private final double noise;
  private final CrossingGauge gauge;
  private final Foot foot;

  /** For each node that was measured, its height and the direction in which that grows. */
  private final double[] levels;

  private final Vector[] uphill;

  private BulgeFinder(CrossingFace face, CrossingFace target, CrossingGauge gauge) {
    this.face = face;
    this.target = target;
    this.gauge = gauge;
    grid = face.grid();
    heights = target.heights();
    noise = face.noise + target.noise;
    foot = new Foot(face);
    face.work.spend(grid.size() / 16);
    levels = new double[grid.size()];
    uphill = new Vector[grid.size()];
  }

  /** The boxes are those of all faces, by their numbers. */
  static void find(CrossingFace first, CrossingFace second, double[] boxes, CrossingGauge gauge) {
    if (!mayBulge(first, second)) {
      return;
    }
    boolean inOrder = coarseness(first, boxes) <= coarseness(second, boxes);
    CrossingFace face = inOrder ? first : second;
    CrossingFace target = inOrder ? second : first;
    // The closed curve lies in the patches that are near, so what it surrounds lies between them.
    Patches patches = face.patches();
    double[] between = Boxes.empty(1);
    int at = Boxes.SIZE * target.number;
    for (int patch : patches.near(Arrays.copyOfRange(boxes, at, at + Boxes.SIZE))) {
      if (patches.mayMeet(patch, target, face.noise + target.noise, face.work)) {
        Boxes.stretch(between, 0, patches.rows(patch).from(), patches.rows(patch).to());
        Boxes.stretch(between, 1, patches.columns(patch).from(), patches.columns(patch).to());
      }
    }
    if (between[0] <= between[3]) {
      new BulgeFinder(face, target, gauge).search(between);
    }
  }

  private static boolean mayBulge(CrossingFace first, CrossingFace second) {
    if (first.isFlat() ? second.isRuled() : second.isFlat() && first.isRuled()) {
      return false;
    }
    return !haveOneAxis(first.surface(), second.surface()) && first.cone().mayOppose(second.cone());
  }

  /** Parallel cylinders count too, as they meet in straight lines. */
  private static boolean haveOneAxis(Surface first, Surface second) {
    Frame one = frame(first);
    Frame other = frame(second);
    if (one == null || other == null || one.z().cross(other.z()).length() > PARALLEL) {
      return false;
    }
    return first instanceof Plane
        || second instanceof Plane
        || (first instanceof Cylinder && second instanceof Cylinder)
        || one.origin().minus(other.origin()).across(one.z()).length() < PARALLEL;
  }

  private static @Nullable Frame frame(Surface surface) {
    if (surface instanceof Plane plane) {
      return plane.frame();
    }
    return surface instanceof RoundSurface round ? round.frame() : null;
  }

  /** The grid of the finer face is used, so that the other cannot slip through its cells. */
  private static double coarseness(CrossingFace face, double[] boxes) {
    if (face.isFlat()) {
      return Double.POSITIVE_INFINITY;
    }
    double size = Boxes.size(boxes, Boxes.SIZE * face.number);
    return face.isFreeForm() ? size / FREE_FORM_BIAS : size;
  }

  /** Tries the nodes in and round a box, which has u for x and v for y. */
  private void search(double[] box) {
    int[] down = lines(grid.us, box[0], box[3], face.surface().u());
    int[] along = lines(grid.vs, box[1], box[4], face.surface().v());
    for (int i = down[0]; i <= down[1]; i++) {
      for (int j = along[0]; j <= along[1] && !gauge.isSettled(face, target); j++) {
        int node = grid.node(i, j);

        face.work.spend(1);
        Vector normal = grid.normal(node).times(face.sense());
        if (normal.dot(normal) == 0 || target.cone().mayOppose(normal, CELL_COSINE)) {
          tryDip(i, j, 1);
          tryDip(i, j, -1);
        }
      }
    }
  }

  /** The first and the last line of those that cover a stretch; all if the lines pass a seam. */
  private static int[] lines(double[] lines, double low, double high, ParameterRange range) {
    int last = lines.length - 1;
    if (lines[0] < range.min() || lines[last] > range.max()) {
      return new int[] {0, last};
    }
    int from = Arrays.binarySearch(lines, low);
    int to = Arrays.binarySearch(lines, high);
    return new int[] {
      Math.max(0, from < 0 ? -from - 2 : from), Math.min(last, to < 0 ? -to - 1 : to)
    };
  }

  /** The height of a node, which is measured on first use. */
  private double level(int row, int column) {
    int node = grid.node(row, column);
    if (uphill[node] == null) {
      heights.measure(grid.points[3 * node], grid.points[3 * node + 1], grid.points[3 * node + 2]);
      levels[node] = heights.height;
      uphill[node] = heights.normal();
    }
    return levels[node];
  }

  /** The side is 1 to look for a dip below the surface, and -1 for a peak above it. */
  private void tryDip(int row, int column, int side) {
    double level = side * level(row, column);
    int node = grid.node(row, column);
    Vector up = uphill[node];
    if (fallsToBorder(row, column, up.times(side), level)) {
      return;
    }
    double highest = level;
    double turn = 0;
    for (int ring = 1; ring <= 2; ring++) {
      for (int i = Math.max(0, row - ring); i <= Math.min(grid.us.length - 1, row + ring); i++) {
        for (int j = Math.max(0, column - ring);
            j <= Math.min(grid.vs.length - 1, column + ring);
            j++) {
          double other = side * level(i, j);
          // Of equally low neighbours, the first stands for all.
          if (ring == 1 && (other < level || (other == level && grid.node(i, j) < node))) {
            return;
          }
          highest = other > highest ? other : highest;
          turn = ring == 1 ? Math.max(turn, up.distance(uphill[grid.node(i, j)])) : turn;
        }
      }
      if (face.sense() * grid.normal(node).dot(up) - turn > OPPOSED
          && grid.normal(node).length() > 0) {
        return;
      }
    }
    if (level - (highest - level) < -noise) {
      descend(row, column, side);
    }
  }

  /**
   * Whether a node is on the border of the grid, and the face rises from there inwards. A dip just
   * above the surface is easily missed, so there the rise must be most of the slope.
   */
  private boolean fallsToBorder(int row, int column, Vector up, double level) {
    Vector normal = grid.normal(grid.node(row, column));
    double least = CLEAR_SLOPE + (level > -noise ? up.across(normal).length() / 2 : 0);
    return normal.length() > 0
        && ((isBorder(row, grid.us, face.surface().u())
                && inward(row, column, row == 0 ? 1 : row - 1, column).dot(up) > least)
            || (isBorder(column, grid.vs, face.surface().v())
                && inward(row, column, row, column == 0 ? 1 : column - 1).dot(up) > least));
  }

  private static boolean isBorder(int line, double[] lines, ParameterRange range) {
    return (line == 0 || line == lines.length - 1) && !SampleGrid.goRound(lines, range);
  }

  private Vector inward(int row, int column, int toRow, int toColumn) {
    Vector normal = grid.normal(grid.node(row, column));
    return grid.point(toRow, toColumn).minus(grid.point(row, column)).across(normal).unit();
  }

  private void descend(int row, int column, int side) {
    // The start is moved a little off the node, which may be a pole or a level saddle.
    int nextRow = row == 0 ? 1 : row - 1;
    int nextColumn = column == 0 ? 1 : column - 1;
    double u = grid.us[row];
    double v = grid.vs[column];
    Foot start = new Foot(face);
    start.moveTo(u + OFF_NODE * (grid.us[nextRow] - u), v + OFF_NODE * (grid.vs[nextColumn] - v));
    double step = grid.point(row, column).distance(grid.point(nextRow, nextColumn)) / 4;
    Foot beyond = new DipDescent(heights, side, noise).from(start, step);
    if (beyond != null) {
      Surface surface = face.surface();
      climbOut(surface.u().near(beyond.u(), u), surface.v().near(beyond.v(), v), row, column, side);
    }
  }

  /** Goes from a point beyond the surface along the grid's lines, to where the face comes back. */
  private void climbOut(double u, double v, int row, int column, int side) {
    for (int way = 0; way < 4 && !gauge.isSettled(face, target); way++) {
      int down = way == 0 ? 1 : way == 1 ? -1 : 0;
      int along = way == 2 ? 1 : way == 3 ? -1 : 0;
      int i = row + down;
      int j = column + along;
      for (; i >= 0 && i < grid.us.length && j >= 0 && j < grid.vs.length; i += down, j += along) {
        if (side * level(i, j) > noise) {
          seedBetween(u, v, grid.us[i] - u, grid.vs[j] - v, side);
          break;
        }
      }
    }
  }

  private void seedBetween(double u, double v, double du, double dv, int side) {
    double low = 0;
    double high = 1;
    for (int i = 0; i < HALVINGS; i++) {
      double share = (low + high) / 2;
      double level = side * height(u + share * du, v + share * dv);
      if (Math.abs(level) < noise / 4) {
        if (foot.isInFace()) {
          gauge.measureAt(face, target, foot.point());
        }
        return;
      }
      low = level < 0 ? share : low;
      high = level < 0 ? high : share;
    }
  }

  private double height(double u, double v) {
    foot.moveTo(u, v);
    Vector point = foot.point();
    heights.measure(point.x(), point.y(), point.z());
    return heights.height;
  }
}
