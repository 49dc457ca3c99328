package org.stepcheck.shape.triangles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.triangles.Triangles.Corner;

/**
 * Fills a face with triangles. It sweeps along u and cuts what lies between the boundaries into
 * trapezoids, each within one cell of a {@link SurfaceGrid}. Inside is wherever an odd number of
 * boundaries lie below, so loops that cross or run the wrong way still give a picture.
 */
final class FaceTriangulator {
  /** Bounds the sweep's work on one face: the sum over its stops of the sides that are crossed. */
  private static final int MAX_WORK = 5_000_000;

  /**
   * The most that an edge may sag from its chord, as a share of the chord's length. An arc of 15
   * degrees sags a little less.
   */
  private static final double MOST_SAG = 0.04;

  /** Triangles, with the u and v of their three corners in turn. */
  record Result(Triangles triangles, double[] parameters) {}

  /** The lower or upper limit of a trapezoid. */
  private sealed interface Limit {
    double v(double u);
  }

  private record GridLine(double value) implements Limit {
    @Override
    public double v(double u) {
      return value;
    }
  }

  /**
   * A straight piece of a boundary, from lower to higher u, with its ends in space if it has them.
   */
  private record Side(
      double u1, double v1, double u2, double v2, @Nullable Vector start, @Nullable Vector end)
      implements Limit {
    @Override
    public double v(double u) {
      double share = share(u);
      return v1 * (1 - share) + v2 * share;
    }

    double share(double u) {
      return (u - u1) / (u2 - u1);
    }
  }

  private record Band(Limit lower, Limit upper) {}

  private final Surface surface;
  private final SurfaceGrid grid;
  private final double tolerance;
  private final List<Side> sides = new ArrayList<>();
  private final NavigableSet<Double> stops = new TreeSet<>();
  private final Triangles triangles = new Triangles();
  private final DoubleStream.Builder parameters = DoubleStream.builder();

  private FaceTriangulator(Surface surface, SurfaceGrid grid, double tolerance) {
    this.surface = surface;
    this.grid = grid;
    this.tolerance = tolerance;
  }

  /**
   * The triangles within closed polygons, which have u and v of each corner in turn. Null if they
   * enclose nothing, or are too intricate.
   */
  static @Nullable Result fill(Surface surface, List<double[]> polygons, double tolerance) {
    double[] uRange = range(polygons, 0);
    double[] vRange = range(polygons, 1);
    double area = (uRange[1] - uRange[0]) * (vRange[1] - vRange[0]);
    if (!(area > 0 && Double.isFinite(area))) {
      return null;
    }
    SurfaceGrid grid = new SurfaceGrid(surface, uRange, vRange, tolerance);
    FaceTriangulator face = new FaceTriangulator(surface, grid, tolerance);
    for (double[] polygon : polygons) {
      for (int at = 0; at < polygon.length; at += 2) {
        int next = (at + 2) % polygon.length;
        int left = polygon[at] < polygon[next] ? at : next;
        int right = left == at ? next : at;
        face.addSide(polygon[left], polygon[left + 1], polygon[right], polygon[right + 1]);
      }
    }
    return face.sweep() && !face.triangles.corners().isEmpty()
        ? new Result(face.triangles, face.parameters.build().toArray())
        : null;
  }

  private static double[] range(List<double[]> polygons, int parameter) {
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    for (double[] polygon : polygons) {
      for (int at = parameter; at < polygon.length; at += 2) {
        values.accept(polygon[at]);
      }
    }
    return new double[] {values.getMin(), values.getMax()};
  }

  private void addSide(double u1, double v1, double u2, double v2) {
    if (u1 == u2) {
      return;
    }
    // Along an edge the triangles end on its chords, as those of the next face do. A side that is
    // far from its chord only closes the polygon, along a seam or round a pole.
    Vector start = surface.point(u1, v1);
    Vector end = surface.point(u2, v2);
    Vector middle = surface.point((u1 + u2) / 2, (v1 + v2) / 2);
    double sag = middle.distance(SurfaceGrid.between(start, end, 0.5));
    boolean isChord = sag <= tolerance + MOST_SAG * start.distance(end);
    sides.add(new Side(u1, v1, u2, v2, isChord ? start : null, isChord ? end : null));
    stops.add(u1);
    stops.add(u2);
    for (double v : grid.vs()) {
      if (v > Math.min(v1, v2) && v < Math.max(v1, v2)) {
        stops.add(u1 + (u2 - u1) * (v - v1) / (v2 - v1));
      }
    }
  }

  /** A band stays open from stop to stop, until its limits change or a grid line ends it. */
  private boolean sweep() {
    List<Double> columns = new ArrayList<>();
    for (double u : grid.us()) {
      columns.add(u);
    }
    stops.addAll(columns);
    sides.sort(Comparator.comparingDouble(Side::u1));
    List<Side> crossed = new ArrayList<>();
    Map<Band, Double> open = new LinkedHashMap<>();
    int entered = 0;
    long work = 0;
    for (double u : stops) {
      while (entered < sides.size() && sides.get(entered).u1 <= u) {
        crossed.add(sides.get(entered++));
      }
      crossed.removeIf(side -> side.u2 <= u);
      work += crossed.size();
      if (work > MAX_WORK) {
        return false;
      }
      Double next = stops.higher(u);
      boolean endsColumn = columns.contains(u);
      Map<Band, Double> stillOpen = new LinkedHashMap<>();
      for (Band band : next == null ? List.<Band>of() : bands(crossed, (u + next) / 2)) {
        Double since = endsColumn ? null : open.remove(band);
        stillOpen.put(band, since == null ? u : since);
      }
      open.forEach((band, since) -> trapezoid(band, since, u));
      open = stillOpen;
    }
    return true;
  }

  private List<Band> bands(List<Side> crossed, double u) {
    crossed.sort(Comparator.comparingDouble(side -> side.v(u)));
    double[] vs = grid.vs();
    List<Band> bands = new ArrayList<>();
    for (int pair = 0; pair + 1 < crossed.size(); pair += 2) {
      Limit lower = crossed.get(pair);
      Side upper = crossed.get(pair + 1);
      for (int row = SurfaceGrid.cellOf(vs, lower.v(u)) + 1;
          row < vs.length - 1 && vs[row] < upper.v(u);
          row++) {
        Limit line = new GridLine(vs[row]);
        bands.add(new Band(lower, line));
        lower = line;
      }
      bands.add(new Band(lower, upper));
    }
    return bands;
  }

  private void trapezoid(Band band, double from, double to) {
    Corner lowerLeft = corner(band.lower, from);
    Corner upperRight = corner(band.upper, to);
    if (triangles.add(lowerLeft, corner(band.lower, to), upperRight)) {
      parameters.add(from).add(band.lower.v(from)).add(to).add(band.lower.v(to));
      parameters.add(to).add(band.upper.v(to));
    }
    if (triangles.add(lowerLeft, upperRight, corner(band.upper, from))) {
      parameters.add(from).add(band.lower.v(from)).add(to).add(band.upper.v(to));
      parameters.add(from).add(band.upper.v(from));
    }
  }

  private Corner corner(Limit limit, double u) {
    Corner corner = grid.at(u, limit.v(u));
    return limit instanceof Side side && side.start != null && side.end != null
        ? new Corner(SurfaceGrid.between(side.start, side.end, side.share(u)), corner.normal())
        : corner;
  }
}
