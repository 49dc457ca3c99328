package org.stepcheck.shape.proximity.crossing;

import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Vector;

/**
 * Goes downhill over one face, to find whether it dips through the surface of another.
 *
 * <p>It is the method of conjugate gradients (Polak and Ribière, 1969), which does not zigzag in
 * the long valley between two rods that cross. Steps are taken in space and not in the parameters,
 * so seams and poles are no obstacle. It ends as soon as it is clearly beyond the surface, or once
 * it gains too little to get there.
 */
final class DipDescent {
  private static final int MOST_LINES = 16;
  private static final int MOST_TRIES_ON_LINE = 8;

  /** A line is done when its slope has fallen to this share. */
  private static final double LEVELLED = 0.1;

  /** It is given up after two lines that each gain less than this share of the way that is left. */
  private static final double LEAST_GAIN = 0.02;

  /** How many times the noise is clearly beyond the surface. */
  private static final double CLEAR = 4;

  /** The slope is the direction in the face in which the level rises, as long as it is steep. */
  private record Stop(Foot foot, double level, Vector slope) {}

  private final Heights heights;
  private final int side;
  private final double noise;
  private double step;

  /** The side is 1 to look for a dip below the surface, and -1 for a peak above it. */
  DipDescent(Heights heights, int side, double noise) {
    this.heights = heights;
    this.side = side;
    this.noise = noise;
  }

  /** A point beyond the surface, or null. The first step is about as long as given. */
  @Nullable Foot from(Foot start, double firstStep) {
    step = firstStep;
    Stop at = stop(start);
    Vector way = at.slope.times(-1);
    int idle = 0;
    for (int i = 0; i < MOST_LINES && idle < 2 && at.level > -CLEAR * noise; i++) {
      Stop next = lowestAlong(at, way.unit());
      idle = at.level - next.level > LEAST_GAIN * (next.level + CLEAR * noise) ? 0 : idle + 1;
      double kept = next.slope.dot(next.slope.minus(at.slope)) / at.slope.dot(at.slope);
      way = way.across(next.foot.normal()).times(kept > 0 ? kept : 0).minus(next.slope);
      way = way.dot(next.slope) < 0 ? way : next.slope.times(-1);
      at = next;
    }
    return at.level < -noise ? at.foot : null;
  }

  /** Doubles the step until it overshoots, and then closes in on where the slope is zero. */
  private Stop lowestAlong(Stop start, Vector way) {
    Stop best = start;
    double firstSlope = start.slope.dot(way);
    double low = 0;
    double lowSlope = firstSlope;
    double high = Double.NaN;
    double highSlope = 0;
    double length = step;
    for (int i = 0; i < MOST_TRIES_ON_LINE && firstSlope < 0; i++) {
      Foot foot = start.foot.copy();
      foot.slide(start.foot.point().plus(way.times(length)), length / 100);
      Stop next = stop(foot);
      double slope = next.slope.dot(way);
      if (next.level < best.level && slope < 0) {
        low = length;
        lowSlope = slope;
      } else {
        high = length;
        highSlope = slope;
      }
      if (next.level < best.level) {
        best = next;
        step = length;
        if (Math.abs(slope) < -LEVELLED * firstSlope) {
          break;
        }
      }
      double share = highSlope > 0 ? Math.min(0.9, lowSlope / (lowSlope - highSlope)) : 0.25;
      length = Double.isNaN(high) ? 3 * length : low + Math.max(0.05, share) * (high - low);
    }
    return best;
  }

  private Stop stop(Foot foot) {
    Vector point = foot.point();
    heights.measure(point.x(), point.y(), point.z());
    return new Stop(
        foot, side * heights.height, heights.normal().across(foot.normal()).times(side));
  }
}
