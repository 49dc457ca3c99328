package org.stepcheck.shape.proximity.crossing;

import java.util.Arrays;
import org.stepcheck.geometry.ParameterRange;
import org.stepcheck.geometry.Pole;
import org.stepcheck.geometry.SurfacePoint;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.proximity.Boxes;

/**
 * Exact points and normals of a surface, on lines of constant u and v over a rectangle. There are
 * at least three lines each way, and enough for the normal to turn by about 35 degrees at most from
 * one to the next. At a crease or a cusp that cannot be reached, so the lines are refined only
 * twice. A pole has a zero normal.
 */
final class SampleGrid extends PointNet {
  private static final double WIDEST_TURN_COSINE = 0.82;
  private static final int REFINEMENTS = 2;
  private static final int PARTS_OF_SHARP_STEP = 3;
  private static final int FEWEST_FREE_FORM_STEPS = 4;

  /** A step sags an eighth of the second difference. This leaves half as much to spare. */
  private static final double SAG = 0.19;

  private final double[] normals;

  private SampleGrid(CrossingFace face, double[] us, double[] vs) {
    super(us, vs, new double[3 * us.length * vs.length]);
    normals = new double[points.length];
    SurfacePoint at = new SurfacePoint();
    int place = 0;
    for (double u : us) {
      for (double v : vs) {
        face.surface().evaluate(u, v, at);
        points[place] = at.x();
        points[place + 1] = at.y();
        points[place + 2] = at.z();
        putUnit(at.normalX(), at.normalY(), at.normalZ(), 0, normals, place);
        place += 3;
      }
    }
    for (Pole pole : face.surface().poles()) {
      for (int node = 0; node < size(); node++) {
        if (Vector.at(points, node).distance(pole.point()) <= pole.spread() + face.noise) {
          Arrays.fill(normals, 3 * node, 3 * node + 3, 0);
        }
      }
    }
  }

  static SampleGrid of(CrossingFace face) {
    double[] bounds = face.bounds;
    double[] us = lines(face.surface().u(), bounds[0], bounds[2], face.isFreeForm());
    double[] vs = lines(face.surface().v(), bounds[1], bounds[3], face.isFreeForm());
    for (int round = 0; ; round++) {
      face.spendOnPoints((long) us.length * vs.length);
      SampleGrid grid = new SampleGrid(face, us, vs);
      if (round == REFINEMENTS || !face.isFreeForm()) {
        return grid;
      }
      us = grid.refined(grid.us, grid.vs.length, 1);
      vs = grid.refined(grid.vs, 1, grid.vs.length);
      if (us.length * vs.length == grid.size()) {
        return grid;
      }
    }
  }

  private static double[] lines(ParameterRange range, double min, double max, boolean freeForm) {
    double[] breaks = range.breaks(min, max);
    int spans = breaks.length - 1;
    if (!freeForm || range.degree() == 1) {
      return spans > 1 ? breaks : ParameterRange.divide(breaks, 2);
    }
    int forFewSpans = (FEWEST_FREE_FORM_STEPS + spans - 1) / spans;
    return ParameterRange.divide(breaks, Math.max(forFewSpans, 2 + range.degree() / 6));
  }

  /** Cuts up each step over which the normal turns too far, anywhere along its lines. */
  private double[] refined(double[] lines, int lineStride, int nodeStride) {
    double[] finer = new double[PARTS_OF_SHARP_STEP * lines.length];
    int count = 0;
    finer[count++] = lines[0];
    for (int line = 1; line < lines.length; line++) {
      boolean sharp = false;
      for (int k = 0; k < size() / lines.length && !sharp; k++) {
        int node = line * lineStride + k * nodeStride;
        double cosine = normal(node).dot(normal(node - lineStride));
        sharp = cosine < WIDEST_TURN_COSINE && cosine != 0;
      }
      for (int part = sharp ? PARTS_OF_SHARP_STEP - 1 : 0; part >= 0; part--) {
        finer[count++] = lines[line] - (lines[line] - lines[line - 1]) * part / PARTS_OF_SHARP_STEP;
      }
    }
    return Arrays.copyOf(finer, count);
  }

  /** Whether the last line is the first again. */
  static boolean goRound(double[] lines, ParameterRange range) {
    return range.isClosed() && lines[lines.length - 1] - lines[0] > 0.999 * range.period();
  }

  Vector normal(int node) {
    return Vector.at(normals, node);
  }

  @Override
  double[] normals() {
    return normals;
  }

  @Override
  void widen(double[] box) {
    for (int i = 0; i < us.length; i++) {
      for (int j = 0; j < vs.length; j++) {
        for (int axis = 0; axis < 3; axis++) {
          int at = 3 * (i * vs.length + j) + axis;
          double room = room(at, i, us.length, 3 * vs.length) + room(at, j, vs.length, 3);
          Boxes.stretch(box, axis, points[at] - room, points[at] + room);
        }
      }
    }
  }

  /** How far one coordinate may pass its value at a node, along a line. */
  private double room(int at, int place, int count, int stride) {
    int middle = place == 0 ? at + stride : place == count - 1 ? at - stride : at;
    return SAG * Math.abs(points[middle - stride] - 2 * points[middle] + points[middle + stride]);
  }

  @Override
  Block[] blocks(boolean ofRows) {
    double[] lines = ofRows ? us : vs;
    Block[] blocks = new Block[(lines.length + BLOCK_STEP - 2) / BLOCK_STEP];
    for (int i = 0; i < blocks.length; i++) {
      int last = Math.min(lines.length - 1, BLOCK_STEP * (i + 1));
      blocks[i] = new Block(BLOCK_STEP * i, last, lines[BLOCK_STEP * i], lines[last]);
    }
    return blocks;
  }

  @Override
  double margin(Block rows, Block columns) {
    double most = 0;
    for (int i = rows.first(); i < rows.last(); i++) {
      for (int j = columns.first(); j < columns.last(); j++) {
        most = Math.max(most, sag(i, j));
      }
    }
    return most;
  }

  /**
   * How far the surface may bulge out of the cell that starts at a node. A side sags by an eighth
   * of its length times the turn of the normal along it.
   */
  double sag(int row, int column) {
    int node = node(row, column);
    int next = node + vs.length;
    return SAG
        * (Math.max(bend(node, next), bend(node + 1, next + 1))
            + Math.max(bend(node, node + 1), bend(next, next + 1)));
  }

  private double bend(int from, int to) {
    double bend = 0;
    for (int axis = 0; axis < 3; axis++) {
      bend +=
          (points[3 * to + axis] - points[3 * from + axis])
              * (normals[3 * to + axis] - normals[3 * from + axis]);
    }
    return Math.abs(bend);
  }
}
