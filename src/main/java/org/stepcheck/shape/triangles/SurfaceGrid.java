package org.stepcheck.shape.triangles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.ParameterRange;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.SurfacePoint;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.triangles.Triangles.Corner;

/**
 * Lines of constant u and v over a part of a surface, close enough for each cell to pass as flat.
 * Points within a cell are interpolated from its corners, so that neighbours meet without a crack.
 */
final class SurfaceGrid {
  private static final int MOST_CELLS = 48;

  /** A long, narrow face, such as the flank of a thread, may spend its cells along its length. */
  private static final int MOST_CELLS_ALONG_STRIP = 768;

  private static final double[] PROBES = {0.03, 0.27, 0.5, 0.73, 0.97};

  private final Surface surface;
  private final SurfacePoint scratch = new SurfacePoint();
  private final double[] us;
  private final double[] vs;
  private final @Nullable Corner[] nodes;

  /** Each range is a lower and a higher value of its parameter. */
  SurfaceGrid(Surface surface, double[] uRange, double[] vRange, double tolerance) {
    this.surface = surface;
    double[] alongU = cuts(uRange, vRange, false, tolerance, MOST_CELLS);
    double[] alongV = cuts(vRange, uRange, true, tolerance, MOST_CELLS);
    boolean isLongU = isCramped(alongU, alongV);
    boolean isLongV = isCramped(alongV, alongU);
    us = isLongU ? cuts(uRange, vRange, false, tolerance, roomBeside(alongV)) : alongU;
    vs = isLongV ? cuts(vRange, uRange, true, tolerance, roomBeside(alongU)) : alongV;
    nodes = new Corner[us.length * vs.length];
  }

  /** The values of u that the lines have, rising. */
  double[] us() {
    return us;
  }

  double[] vs() {
    return vs;
  }

  Corner at(double u, double v) {
    int column = cellOf(us, u);
    int row = cellOf(vs, v);
    double across = (u - us[column]) / (us[column + 1] - us[column]);
    double up = (v - vs[row]) / (vs[row + 1] - vs[row]);
    return between(
        between(node(column, row), node(column + 1, row), across),
        between(node(column, row + 1), node(column + 1, row + 1), across),
        up);
  }

  /** The cell that a value lies in, or the nearest. */
  static int cellOf(double[] cuts, double value) {
    int found = Arrays.binarySearch(cuts, value);
    return Math.max(0, Math.min(cuts.length - 2, found >= 0 ? found : -found - 2));
  }

  /** Exact at both ends, so that two cells agree on what they share. */
  static Vector between(Vector from, Vector to, double share) {
    return from.times(1 - share).plus(to.times(share));
  }

  private static Corner between(Corner from, Corner to, double share) {
    return new Corner(
        between(from.point(), to.point(), share), between(from.normal(), to.normal(), share));
  }

  private Corner node(int column, int row) {
    Corner node = nodes[column * vs.length + row];
    if (node == null) {
      Vector point = surface.point(us[column], vs[row]);
      // A pole has no normal, so each is taken a hair's breadth inside the grid.
      surface.evaluate(nudged(us, column), nudged(vs, row), scratch);
      Vector normal = scratch.normal().unit();
      node = new Corner(point, normal.isFinite() ? normal : Vector.ZERO);
      nodes[column * vs.length + row] = node;
    }
    return node;
  }

  private static boolean isCramped(double[] cuts, double[] across) {
    return cuts.length > MOST_CELLS / 2 && across.length <= MOST_CELLS / 2;
  }

  private static int roomBeside(double[] across) {
    return Math.min(MOST_CELLS_ALONG_STRIP, MOST_CELLS * MOST_CELLS / (across.length - 1));
  }

  private static double nudged(double[] cuts, int line) {
    return cuts[line] + (cuts[line == 0 ? 1 : line - 1] - cuts[line]) / 1000;
  }

  /**
   * Chooses the grid lines of one parameter. Cutting a span into n parts divides its sag by n
   * squared.
   */
  private double[] cuts(
      double[] range, double[] otherRange, boolean isV, double tolerance, int mostCells) {
    ParameterRange parameter = isV ? surface.v() : surface.u();
    if (parameter.isLinear()) {
      return range;
    }
    double[] breaks = parameter.breaks(range[0], range[1]);
    int spans = Math.min(mostCells / 2, breaks.length - 1);
    List<Double> cuts = new ArrayList<>(List.of(range[0]));
    for (int span = 0; span < spans; span++) {
      double from = breaks[(int) ((long) span * (breaks.length - 1) / spans)];
      double to = breaks[(int) ((span + 1L) * (breaks.length - 1) / spans)];
      double wanted = Math.ceil(Math.sqrt(sag(from, to, otherRange, isV) / tolerance));
      int parts = Math.max(1, Math.min(mostCells / spans, (int) wanted));
      for (int part = 1; part <= parts && to > from; part++) {
        cuts.add(part == parts ? to : from + (to - from) * part / parts);
      }
    }
    return cuts.size() < 2 ? range : thinned(cuts, otherRange, isV, tolerance);
  }

  /** A spline may have many spans where it is all but flat. */
  private double[] thinned(List<Double> cuts, double[] otherRange, boolean isV, double tolerance) {
    List<List<Vector>> probes = new ArrayList<>();
    for (double probe : PROBES) {
      double other = otherRange[0] + probe * (otherRange[1] - otherRange[0]);
      probes.add(cuts.stream().map(cut -> point(cut, other, isV)).toList());
    }
    Outlines.Straightness flat =
        (from, at, to) ->
            probes.stream().allMatch(line -> Outlines.offChord(line, from, at, to) <= tolerance);
    return Arrays.stream(Outlines.kept(cuts.size(), flat)).mapToDouble(cuts::get).toArray();
  }

  private double sag(double from, double to, double[] otherRange, boolean isV) {
    double sag = 0;
    for (double probe : PROBES) {
      double other = otherRange[0] + probe * (otherRange[1] - otherRange[0]);
      Vector start = point(from, other, isV);
      Vector end = point(to, other, isV);
      Vector middle = point((from + to) / 2, other, isV);
      sag = Math.max(sag, middle.distance(between(start, end, 0.5)));
    }
    return sag;
  }

  private Vector point(double value, double other, boolean isV) {
    surface.evaluate(isV ? other : value, isV ? value : other, scratch);
    return scratch.point();
  }
}
