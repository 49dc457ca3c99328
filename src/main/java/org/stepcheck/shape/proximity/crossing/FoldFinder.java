package org.stepcheck.shape.proximity.crossing;

import org.stepcheck.geometry.ParameterRange;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.proximity.BoxTree;
import org.stepcheck.shape.proximity.Boxes;

/**
 * Finds where a free-form face runs through itself.
 *
 * <p>A surface whose normals all lean one way has no overhang, and is passed over (Volino and
 * Magnenat-Thalmann, "Efficient self-collision detection", 1994). Of any other, each two cells of
 * the grid are a seed if each reaches through the plane of the other.
 *
 * <p>Cells that are neighbours on the surface are no seed, also across a seam or round a pole. A
 * surface that lies flat on itself only touches itself.
 */
final class FoldFinder {
  private final CrossingFace face;
  private final SampleGrid grid;
  private final CrossingGauge gauge;

  private FoldFinder(CrossingFace face, CrossingGauge gauge) {
    this.face = face;
    this.gauge = gauge;
    grid = face.grid();
  }

  static void find(CrossingFace face, CrossingGauge gauge) {
    if (face.isFreeForm() && !face.cone().isWithinHemisphere()) {
      FoldFinder finder = new FoldFinder(face, gauge);
      finder.cells().pairs(0, finder::tryCells);
    }
  }

  /** The cells are numbered in rows along v. */
  private BoxTree cells() {
    double[] boxes = Boxes.empty((grid.us.length - 1) * (grid.vs.length - 1));
    for (int cell = 0; Boxes.SIZE * cell < boxes.length; cell++) {
      for (int corner = 0; corner < 4; corner++) {
        int at = 3 * node(cell, corner);
        Boxes.include(
            boxes, Boxes.SIZE * cell, grid.points[at], grid.points[at + 1], grid.points[at + 2]);
      }
      Boxes.grow(boxes, Boxes.SIZE * cell, sag(cell));
    }
    return new BoxTree(boxes);
  }

  /** The node at corner 0, 1, 2 or 3 of a cell. */
  private int node(int cell, int corner) {
    return grid.node(
        cell / (grid.vs.length - 1) + corner / 2, cell % (grid.vs.length - 1) + corner % 2);
  }

  private double sag(int cell) {
    return grid.sag(cell / (grid.vs.length - 1), cell % (grid.vs.length - 1));
  }

  private boolean tryCells(int first, int second) {
    face.work.spend(2);
    int columns = grid.vs.length - 1;
    int rowsApart = apart(first / columns, second / columns, grid.us, face.surface().u());
    int columnsApart = apart(first % columns, second % columns, grid.vs, face.surface().v());
    if ((rowsApart > 1 || columnsApart > 1)
        && !(isAtPole(first) && isAtPole(second))
        && !isOneSheet(first, second, rowsApart + columnsApart)
        && reachesThrough(first, second)
        && reachesThrough(second, first)) {
      gauge.measureFrom(middle(first), middle(second));
    }
    return !gauge.isSettled(face, face);
  }

  private static int apart(int first, int second, double[] lines, ParameterRange range) {
    int apart = Math.abs(first - second);
    return SampleGrid.goRound(lines, range) ? Math.min(apart, lines.length - 1 - apart) : apart;
  }

  /** To come back through itself the surface must turn by half a turn, which takes some cells. */
  private boolean isOneSheet(int first, int second, int apart) {
    return apart <= 8 && normal(first).dot(normal(second)) > 0.5;
  }

  private boolean isAtPole(int cell) {
    return grid.normal(node(cell, 0)).length() == 0 || grid.normal(node(cell, 3)).length() == 0;
  }

  private Vector normal(int cell) {
    return point(cell, 3).minus(point(cell, 0)).cross(point(cell, 1).minus(point(cell, 2))).unit();
  }

  private Vector point(int cell, int corner) {
    return Vector.at(grid.points, node(cell, corner));
  }

  private boolean reachesThrough(int cell, int other) {
    Vector normal = normal(other);
    double level = normal.dot(point(other, 0).plus(point(other, 1))) / 2;
    double room = sag(cell) + sag(other);
    boolean above = false;
    boolean below = false;
    for (int corner = 0; corner < 4; corner++) {
      double height = normal.dot(point(cell, corner)) - level;
      above |= height + room > face.noise;
      below |= height - room < -face.noise;
    }
    return above && below;
  }

  private Foot middle(int cell) {
    int i = cell / (grid.vs.length - 1);
    int j = cell % (grid.vs.length - 1);
    Foot foot = new Foot(face);
    foot.moveTo((grid.us[i] + grid.us[i + 1]) / 2, (grid.vs[j] + grid.vs[j + 1]) / 2);
    return foot;
  }
}
