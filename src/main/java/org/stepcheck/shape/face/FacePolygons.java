package org.stepcheck.shape.face;

import java.util.ArrayList;
import java.util.List;
import org.stepcheck.geometry.ParameterRange;
import org.stepcheck.geometry.Surface;

/**
 * Lays a region out as closed polygons. A band between two winding loops is cut open where no hole
 * is.
 */
final class FacePolygons {
  /** Bounds the search for a cut in a band that is full of holes. */
  private static final int MOST_CUTS = 64;

  private FacePolygons() {}

  static List<double[]> of(Surface surface, FaceRegion region) {
    List<TracedLoop> loops = region.loops();
    List<double[]> polygons = new ArrayList<>();
    if (loops.isEmpty() || !loops.get(0).isWinding()) {
      for (TracedLoop loop : loops) {
        polygons.add(corners(loop, ParameterAxis.U, 0));
      }
      return polygons;
    }
    TracedLoop first = loops.get(0);
    ParameterAxis around = first.uTurns() != 0 ? ParameterAxis.U : ParameterAxis.V;
    ParameterRange range = around.of(surface);
    List<TracedLoop> holes = loops.subList(2, loops.size());
    int cut = clearCut(first, around, range, holes);
    polygons.add(band(first, cut, loops.get(1), around, range));
    double middle = first.at(around, cut) + first.turns(around) * range.period() / 2;
    for (TracedLoop hole : holes) {
      polygons.add(
          corners(hole, around, range.near(hole.middle(around), middle) - hole.middle(around)));
    }
    return polygons;
  }

  private static double[] corners(TracedLoop loop, ParameterAxis axis, double shift) {
    double[] corners = new double[2 * (loop.size() - 1)];
    for (int i = 0; i + 1 < loop.size(); i++) {
      corners[2 * i] = loop.u(i);
      corners[2 * i + 1] = loop.v(i);
      corners[2 * i + axis.ordinal()] += shift;
    }
    return corners;
  }

  /** The point of a winding loop that is furthest round the surface from any hole. */
  private static int clearCut(
      TracedLoop winding, ParameterAxis around, ParameterRange range, List<TracedLoop> holes) {
    int best = 0;
    double widest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i + 1 < winding.size(); i += 1 + winding.size() / MOST_CUTS) {
      double place = winding.at(around, i);
      double room = Double.POSITIVE_INFINITY;
      for (TracedLoop hole : holes) {
        double apart = Math.abs(range.near(hole.middle(around), place) - place);
        room = Math.min(room, apart - (hole.max(around) - hole.min(around)) / 2);
      }
      if (room > widest) {
        widest = room;
        best = i;
      }
    }
    return best;
  }

  /** Goes once round the first winding loop from the cut, and back round the second. */
  private static double[] band(
      TracedLoop first, int cut, TracedLoop second, ParameterAxis around, ParameterRange range) {
    double end = first.at(around, cut) + first.turns(around) * range.period();
    int opposite = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i + 1 < second.size(); i++) {
      double apart = Math.abs(range.near(second.at(around, i), end) - end);
      if (apart < least) {
        least = apart;
        opposite = i;
      }
    }
    double[] corners = new double[2 * (first.size() + second.size())];
    unroll(first, cut, first.at(around, cut), around, corners, 0);
    double start = range.near(second.at(around, opposite), end);
    unroll(second, opposite, start, around, corners, 2 * first.size());
    return corners;
  }

  /**
   * Writes a whole turn of a winding loop from one of its points, which is moved to a given place.
   */
  private static void unroll(
      TracedLoop winding,
      int from,
      double place,
      ParameterAxis around,
      double[] corners,
      int offset) {
    int steps = winding.size() - 1;
    double turn = winding.at(around, steps) - winding.at(around, 0);
    for (int i = 0; i <= steps; i++) {
      int index = (from + i) % steps;
      corners[offset + 2 * i] = winding.u(index);
      corners[offset + 2 * i + 1] = winding.v(index);
      corners[offset + 2 * i + around.ordinal()] +=
          place - winding.at(around, from) + (from + i >= steps ? turn : 0);
    }
  }
}
