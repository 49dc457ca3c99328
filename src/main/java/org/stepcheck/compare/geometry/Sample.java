package org.stepcheck.compare.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.CurveSamples;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Vector;

/**
 * A point of a piece, with what is needed to explore its neighbourhood.
 *
 * @param normal the outward unit normal inside a face; null on an edge or a curve
 * @param du how far the next sample is along u; 0 if u is fixed
 */
public record Sample(
    Vector point, @Nullable Vector normal, Chart chart, double u, double v, double du, double dv) {

  /** Gives the point of the piece that has two parameters, or null if they lie outside it. */
  public interface Chart {
    @Nullable Vector at(double u, double v);
  }

  /** Samples are placed by a rough outline, so one that matters has to be confirmed. */
  public boolean isOnPiece() {
    return chart.at(u, v) != null;
  }

  /** Samples an edge or a curve: each end, and twice in each span or each 30 degrees. */
  static void addAlong(CurveSegment segment, List<Sample> samples) {
    double sweep = segment.sweep();
    Chart chart = (t, unused) -> t >= 0 && t <= sweep ? segment.point(t) : null;
    if (segment.isStraight()) {
      for (double t : new double[] {0, sweep / 2, sweep}) {
        samples.add(new Sample(segment.point(t), null, chart, t, 0, sweep / 2, 0));
      }
      return;
    }
    CurveSamples along = segment.samples();
    for (int i = 0; i < along.size(); i++) {
      double t = Math.min(sweep, along.parameter(i));
      double step = Math.abs(along.parameter(i == 0 ? 1 : i - 1) - t);
      samples.add(new Sample(along.point(i), null, chart, t, 0, step, 0));
    }
  }
}
