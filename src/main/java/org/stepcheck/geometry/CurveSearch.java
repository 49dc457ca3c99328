package org.stepcheck.geometry;

import org.jspecify.annotations.Nullable;

/**
 * Finds the point of any curve that is nearest to a given point. The secant method seeks the zero
 * of the distance's slope, and starts from each arc whose box is nearer than the best foot so far.
 * A curve with no ends is tried from a few fixed values. Of equally near feet, as from the centre
 * of a circle, any one is returned.
 */
final class CurveSearch {
  private static final int MOST_STEPS = 60;

  /** The descent ends once a step is smaller than this share of a span. */
  private static final double SETTLED = 1e-10;

  /** Where to start on a curve with no ends. Conics flatten quickly away from their apex. */
  private static final double[] ENDLESS_SEEDS = {0, 0.5, -0.5, 2, -2, 8, -8};

  private record Cells(double[] middles, BoxTree tree) {}

  private final Curve curve;
  private volatile @Nullable Cells cells;

  CurveSearch(Curve curve) {
    this.curve = curve;
  }

  double nearest(Vector point, double enough) {
    Best best = new Best(point);
    if (curve.parameter().isBounded()) {
      Cells known = cells();
      known.tree.search(point, enough, cell -> best.tryFrom(known.middles[cell]));
    } else {
      for (double seed : ENDLESS_SEEDS) {
        if (best.tryFrom(seed) <= enough) {
          break;
        }
      }
    }
    return curve.parameter().wrap(best.parameter);
  }

  /**
   * Descends from a value to the nearest foot of a point. Leaves the foot's parameter in {@code
   * at.t}, and returns its distance.
   */
  static double descend(Curve curve, Vector point, double from, CurvePoint at) {
    ParameterRange parameter = curve.parameter();
    double t = from;
    curve.evaluate(t, at);
    double distance = at.distance(point);
    double slope = slope(at, point);
    double step = -slope / squaredSpeed(at);
    for (int i = 0; i < MOST_STEPS && Double.isFinite(step); i++) {
      double next = parameter.limit(t + step * parameter.trustedShare(step));
      if (Math.abs(next - t) <= SETTLED * parameter.typicalSpan()) {
        break;
      }
      curve.evaluate(next, at);
      double nextDistance = at.distance(point);
      if (nextDistance <= distance) {
        // The secant of the slope knows the curvature, which matters far from the curve.
        double nextSlope = slope(at, point);
        double bend = (nextSlope - slope) / (next - t);
        step = -nextSlope / (bend > 0 ? bend : squaredSpeed(at));
        t = next;
        slope = nextSlope;
        distance = nextDistance;
      } else {
        step = (next - t) / 3;
      }
    }
    at.t = t;
    return distance;
  }

  private static double slope(CurvePoint at, Vector point) {
    return (at.x - point.x()) * at.dx + (at.y - point.y()) * at.dy + (at.z - point.z()) * at.dz;
  }

  private static double squaredSpeed(CurvePoint at) {
    return at.dx * at.dx + at.dy * at.dy + at.dz * at.dz;
  }

  private Cells cells() {
    Cells known = cells;
    if (known == null) {
      CurveSamples samples = CurveSegment.whole(curve).samples();
      double[] middles = new double[samples.size() / 2];
      Box[] boxes = new Box[middles.length];
      for (int i = 0; i < boxes.length; i++) {
        middles[i] = curve.parameter().min() + samples.parameter(2 * i + 1);
        boxes[i] =
            BoxTree.cell(samples.point(2 * i + 1), samples.point(2 * i), samples.point(2 * i + 2));
      }
      known = new Cells(middles, new BoxTree(boxes));
      cells = known;
    }
    return known;
  }

  /** The nearest foot so far. */
  private final class Best {
    private final CurvePoint at = new CurvePoint();
    private final Vector point;
    private double parameter;
    private double distance = Double.POSITIVE_INFINITY;

    Best(Vector point) {
      this.point = point;
    }

    double tryFrom(double seed) {
      double found = descend(curve, point, seed, at);
      if (found < distance) {
        distance = found;
        parameter = at.t;
      }
      return distance;
    }
  }
}
