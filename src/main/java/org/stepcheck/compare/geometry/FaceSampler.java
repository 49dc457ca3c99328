package org.stepcheck.compare.geometry;

import java.util.Arrays;
import java.util.List;
import org.stepcheck.geometry.ParameterRange;
import org.stepcheck.geometry.RoundSurface;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.SurfacePoint;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.proximity.TrimmedFace;

/**
 * Places samples inside a face, along lines of constant u.
 *
 * <pre>
 *   +--|----|----|--+
 *   |  o    o    o  |    o  on the lines of the grid, and in the middle of each stretch,
 *   |  o   (_)   o  |       so that even a thin ring has some
 *   |  o    o    o  |
 *   +--|----|----|--+
 * </pre>
 *
 * <p>On a spline the grid follows the knots, with more lines to a span the higher the degree. A
 * moved control point lifts the surface by its basis function, which reaches over a third of its
 * height on some line of this grid, in each direction.
 */
final class FaceSampler {
  private static final int LEAST_PARTS = 4;

  private FaceSampler() {}

  static void addInside(TrimmedFace face, List<Sample> samples) {
    Surface surface = face.surface();
    List<double[]> polygons = face.trace().polygons();
    double[] us = grid(surface, surface.u(), polygons, 0);
    double[] vs = grid(surface, surface.v(), polygons, 1);
    Sample.Chart chart = (u, v) -> face.contains(u, v) ? surface.point(u, v) : null;
    SurfacePoint at = new SurfacePoint();
    int sense = face.trace().normalSense();
    for (int column = 1; column + 1 < us.length; column++) {
      double u = us[column];
      double du = (us[column + 1] - us[column - 1]) / 2;
      double[] crossings = crossings(polygons, u);
      for (int pair = 0; pair + 1 < crossings.length; pair += 2) {
        double[] stops = stops(vs, crossings[pair], crossings[pair + 1]);
        for (int i = 1; i + 1 < stops.length; i++) {
          surface.evaluate(u, stops[i], at);
          Vector normal = at.normal().unit().times(sense);
          double dv = (stops[i + 1] - stops[i - 1]) / 2;
          if (normal.isFinite()) {
            samples.add(new Sample(at.point(), normal, chart, u, stops[i], du, dv));
          }
        }
      }
    }
  }

  /** The two ends of a stretch with the grid's lines between them, or else its middle. */
  private static double[] stops(double[] vs, double from, double to) {
    double margin = (to - from) * 1e-3;
    int first = Math.abs(Arrays.binarySearch(vs, from + margin) + 1);
    int end = Math.abs(Arrays.binarySearch(vs, to - margin) + 1);
    if (end <= first) {
      return new double[] {from, (from + to) / 2, to};
    }
    double[] stops = new double[end - first + 2];
    System.arraycopy(vs, first, stops, 1, end - first);
    stops[0] = from;
    stops[stops.length - 1] = to;
    return stops;
  }

  private static double[] grid(
      Surface surface, ParameterRange range, List<double[]> polygons, int parameter) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double[] polygon : polygons) {
      for (int at = parameter; at < polygon.length; at += 2) {
        low = Math.min(low, polygon[at]);
        high = Math.max(high, polygon[at]);
      }
    }
    if (!(high > low && Double.isFinite(high - low))) {
      return new double[0];
    }
    if (range.isLinear()) {
      // Uneven steps keep the lines off the edges, which designers put at round shares.
      double width = high - low;
      return new double[] {low, low + 0.19 * width, low + 0.47 * width, low + 0.79 * width, high};
    }
    double[] breaks = range.breaks(low, high);
    int parts = surface instanceof RoundSurface ? 1 : range.degree() / 2 + 1;
    return ParameterRange.divide(breaks, Math.max(parts, LEAST_PARTS / (breaks.length - 1)));
  }

  /** The values of v, rising, at which the outline crosses a line. */
  private static double[] crossings(List<double[]> polygons, double u) {
    double[] found = new double[8];
    int count = 0;
    for (double[] polygon : polygons) {
      for (int at = 0; at < polygon.length; at += 2) {
        int next = (at + 2) % polygon.length;
        if ((polygon[at] <= u) != (polygon[next] <= u)) {
          double share = (u - polygon[at]) / (polygon[next] - polygon[at]);
          found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
          found[count++] = polygon[at + 1] + share * (polygon[next + 1] - polygon[at + 1]);
        }
      }
    }
    found = Arrays.copyOf(found, count);
    Arrays.sort(found);
    return found;
  }
}
