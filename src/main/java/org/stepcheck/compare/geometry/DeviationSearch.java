package org.stepcheck.compare.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Vector;

/**
 * Seeks the points of one piece that lie further than the tolerance from the other side: one half
 * of the Hausdorff distance.
 *
 * <p>Each sample is measured exactly. From those that are off by over a quarter of the tolerance, a
 * compass search (Hooke and Jeeves) climbs to the peak nearby, so that a bump which only just
 * passes the tolerance is found between the samples. A point counts only if it is confirmed to be
 * on its piece, so no deviation is reported that is not there. For one thread.
 */
final class DeviationSearch {
  /** The share of the tolerance below which a sample is taken to have no peak nearby. */
  private static final double QUIET = 0.25;

  private static final int CLIMBS = 3;
  private static final int HALVINGS = 6;
  private static final int MOST_STEPS = 40;

  /** Once so many samples are off, and most of those tried, the rest tell nothing new. */
  private static final int PLENTY = 48;

  /** How many of the points that are off are measured without a limit. */
  private static final int MEASURED = 8;

  private static final int[][] COMPASS = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};

  private record Probe(Sample sample, double distance) {}

  private final PlacedPiece piece;
  private final PieceIndex other;
  private final double tolerance;
  private final PieceIndex.Cursor cursor = new PieceIndex.Cursor();

  DeviationSearch(PlacedPiece piece, PieceIndex other, double tolerance) {
    this.piece = piece;
    this.other = other;
    this.tolerance = tolerance;
  }

  /** Null if all of the piece lies on the other side. */
  @Nullable Deviation find() {
    List<Sample> samples = piece.piece.samplesWithout(edge -> other.hasEdge(piece, edge));
    List<Sample> off = new ArrayList<>();
    List<Probe> near = new ArrayList<>();
    int tried = 0;
    int insideOff = 0;
    int insideOn = 0;
    // The first round takes a few samples from all over the piece, and the second the others.
    int stride = 1 + samples.size() / (2 * PLENTY);
    for (int round = 0; round < 2 && !(off.size() >= PLENTY && 2 * off.size() > tried); round++) {
      for (int i = 0; i < samples.size(); i++) {
        Sample sample = samples.get(i);
        if ((i % stride == 0) == (round == 0)) {
          double distance = distance(sample, sample.point(), 2 * tolerance);
          boolean isOff = distance > tolerance && sample.isOnPiece();
          if (isOff) {
            off.add(sample);
          } else if (distance > QUIET * tolerance && sample.isOnPiece()) {
            near.add(new Probe(sample, distance));
          }
          tried++;
          insideOff += isOff && sample.normal() != null ? 1 : 0;
          insideOn += distance <= tolerance && sample.normal() != null ? 1 : 0;
        }
      }
    }
    if (off.isEmpty()) {
      addPeaks(near, off);
    }
    boolean isWhole = insideOff + insideOn > 0 ? insideOff > 3 * insideOn : 2 * off.size() > tried;
    return off.isEmpty() ? null : deviation(off, isWhole);
  }

  /** The same deviation, with its largest distance sought between the samples. */
  Deviation refined(Deviation rough) {
    Sample start = rough.sample();
    if (rough.distance() == 0) {
      Deviation worst = rough;
      for (int i = 0; i < rough.points().size(); i += 1 + rough.points().size() / MEASURED) {
        Vector at = rough.points().get(i);
        double distance = other.distance(at, 0, Double.POSITIVE_INFINITY, cursor);
        if (distance > worst.distance()) {
          worst = new Deviation(piece, rough.points(), rough.isWhole(), distance, at, null);
        }
      }
      return worst;
    }
    if (start == null || Double.isInfinite(rough.distance())) {
      return rough;
    }
    Probe peak = climb(new Probe(start, rough.distance()), Double.POSITIVE_INFINITY);
    Vector at = piece.point(peak.sample.point());
    return new Deviation(piece, rough.points(), rough.isWhole(), peak.distance, at, peak.sample);
  }

  private void addPeaks(List<Probe> near, List<Sample> off) {
    near.sort(Comparator.comparingDouble(probe -> -probe.distance));
    for (Probe start : near.subList(0, Math.min(CLIMBS, near.size()))) {
      Probe peak = climb(start, 2 * tolerance);
      if (peak.distance > tolerance) {
        off.add(peak.sample);
      }
    }
  }

  private Deviation deviation(List<Sample> off, boolean isWhole) {
    Probe worst = new Probe(off.get(0), 0);
    List<Vector> points = new ArrayList<>();
    for (int i = 0; i < off.size(); i++) {
      Sample sample = off.get(i);
      points.add(piece.point(sample.point()));
      if (i % (1 + off.size() / MEASURED) == 0) {
        double distance = distance(sample, sample.point(), Double.POSITIVE_INFINITY);
        worst = distance > worst.distance ? new Probe(sample, distance) : worst;
      }
    }
    Vector at = piece.point(worst.sample.point());
    return new Deviation(piece, points, isWhole, worst.distance, at, worst.sample);
  }

  private Probe climb(Probe start, double limit) {
    Probe best = start;
    double share = 0.5;
    for (int halvings = 0, steps = 0; halvings < HALVINGS && steps < MOST_STEPS; steps++) {
      Probe from = best;
      for (int[] way : COMPASS) {
        Sample at = from.sample;
        double u = at.u() + way[0] * share * at.du();
        double v = at.v() + way[1] * share * at.dv();
        Vector point = u == at.u() && v == at.v() ? null : at.chart().at(u, v);
        double distance = point == null ? 0 : distance(at, point, limit);
        if (point != null && distance > best.distance + 1e-4 * tolerance) {
          best =
              new Probe(
                  new Sample(point, at.normal(), at.chart(), u, v, at.du(), at.dv()), distance);
        }
      }
      if (best.distance == from.distance) {
        share /= 2;
        halvings++;
      }
    }
    return best;
  }

  /** An edge that lies off its face is as near as the nearer of the two is. */
  private double distance(Sample kind, Vector local, double limit) {
    double distance = other.distance(piece.point(local), QUIET * tolerance, limit, cursor);
    if (distance > tolerance && kind.normal() == null) {
      Vector foot = piece.piece.onSurface(local);
      if (foot.distance(local) > 0.01 * tolerance) {
        return Math.min(distance, other.distance(piece.point(foot), 0, limit, cursor));
      }
    }
    return distance;
  }
}
