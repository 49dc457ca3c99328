package org.stepcheck.shape.face;

import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.ParameterRange;
import org.stepcheck.geometry.Pole;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.SurfacePoint;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;

/**
 * Finds where a face reaches beyond its edges: at a pole, or where it bulges.
 *
 * <p>A surface of straight lines has no bulge, as each line leads on to an edge. Any other is
 * sampled on a grid, and climbed from there along each axis with shrinking steps. A peak counts if
 * it lies in the face. One that is much narrower than the grid can be missed, so the box is never
 * too large, but may be slightly too small.
 */
public final class FaceExtent {
  private static final Vector[] DIRECTIONS = {
    Vector.X, Vector.Y, Vector.Z, Vector.X.times(-1), Vector.Y.times(-1), Vector.Z.times(-1)
  };

  private static final int FEWEST_STEPS = 6;

  /** A climb ends when its step is this share of a cell. The height is then off by its square. */
  private static final double LAST_STEP = 1e-4;

  private static final int MOST_MOVES = 400;
  private static final double ROUNDING = 1e-9;

  private final TracedFace face;
  private final Surface surface;
  private final Transform transform;
  private final double[] us;
  private final double[] vs;
  private final Vector[][] grid;
  private final SurfacePoint at = new SurfacePoint();

  private FaceExtent(TracedFace face, Transform transform) {
    this.face = face;
    this.surface = face.surface();
    this.transform = transform;
    us = steps(ParameterAxis.U);
    vs = steps(ParameterAxis.V);
    grid = new Vector[us.length][vs.length];
    for (int i = 0; i < us.length; i++) {
      for (int j = 0; j < vs.length; j++) {
        grid[i][j] = point(us[i], vs[j]);
      }
    }
  }

  /** Whether a face on this surface can reach further than its edges. */
  public static boolean mayPassEdges(Surface surface) {
    return !isRuled(surface) || !surface.poles().isEmpty();
  }

  /** Widens a box that holds the transformed edges of a bounded face, to hold all of the face. */
  public static Box widen(Box box, TracedFace face, Transform transform) {
    Box wider = box;
    FaceRegion region = face.region();
    for (Pole pole : face.surface().poles()) {
      ParameterAxis across = ParameterAxis.along(pole).other();
      double middle = (region.min(across) + region.max(across)) / 2;
      double apart = Math.abs(across.of(face.surface()).near(pole.value(), middle) - middle);
      if (apart <= (region.max(across) - middle) * (1 + ROUNDING)) {
        wider = wider.including(transform.point(pole.point()));
      }
    }
    return isRuled(face.surface()) || wider.holds(face.surface().looseBox(), transform)
        ? wider
        : new FaceExtent(face, transform).withPeaks(wider);
  }

  /** A surface of straight lines has no peak: each line leads on to an edge. */
  public static boolean isRuled(Surface surface) {
    return isStraight(surface.u()) || isStraight(surface.v());
  }

  private static boolean isStraight(ParameterRange range) {
    return range.isLinear()
        || (range.degree() == 1 && range.spansBetween(range.min(), range.max()) <= 1);
  }

  private Box withPeaks(Box start) {
    Box box = start;
    for (Vector direction : DIRECTIONS) {
      for (int i = 0; i < us.length; i++) {
        for (int j = 0; j < vs.length; j++) {
          double reached = Math.max(box.min().dot(direction), box.max().dot(direction));
          if (box.isEmpty() || hope(i, j, direction) > reached) {
            box = climb(i, j, direction, box);
          }
        }
      }
    }
    return box;
  }

  /**
   * An upper estimate of the surface's height near a node. A node with a higher neighbour is no
   * candidate.
   */
  private double hope(int i, int j, Vector direction) {
    double height = grid[i][j].dot(direction);
    double drop = 0;
    for (int k = Math.max(0, i - 1); k <= Math.min(us.length - 1, i + 1); k++) {
      for (int l = Math.max(0, j - 1); l <= Math.min(vs.length - 1, j + 1); l++) {
        double below = height - grid[k][l].dot(direction);
        if (below < 0) {
          return Double.NEGATIVE_INFINITY;
        }
        drop = below > drop ? below : drop;
      }
    }
    return height + drop / 2 - ROUNDING * Math.abs(height);
  }

  /** Steps uphill in ever shorter steps, and adds the peak if it lies on the face. */
  private Box climb(int i, int j, Vector direction, Box box) {
    double u = us[i];
    double v = vs[j];
    double uCell = (us[Math.min(us.length - 1, i + 1)] - us[Math.max(0, i - 1)]) / 2;
    double vCell = (vs[Math.min(vs.length - 1, j + 1)] - vs[Math.max(0, j - 1)]) / 2;
    Vector peak = grid[i][j];
    double step = 0.5;
    int failures = 0;
    for (int move = 0; move < MOST_MOVES && step > LAST_STEP; move++) {
      double signed = move % 4 < 2 ? step : -step;
      double uNext = move % 2 == 0 ? within(us, u + signed * uCell) : u;
      double vNext = move % 2 == 1 ? within(vs, v + signed * vCell) : v;
      Vector next = uNext == u && vNext == v ? peak : point(uNext, vNext);
      if (next.dot(direction) > peak.dot(direction)) {
        u = uNext;
        v = vNext;
        peak = next;
        failures = 0;
      } else if (++failures == 4) {
        step /= 2;
        failures = 0;
      }
    }
    return box.distance(peak) > 0 && face.contains(u, v) ? box.including(peak) : box;
  }

  private static double within(double[] steps, double value) {
    return Math.max(steps[0], Math.min(steps[steps.length - 1], value));
  }

  private Vector point(double u, double v) {
    surface.evaluate(u, v, at);
    return transform.point(at.point());
  }

  private double[] steps(ParameterAxis axis) {
    ParameterRange range = axis.of(surface);
    double[] breaks = range.breaks(face.region().min(axis), face.region().max(axis));
    return ParameterRange.divide(breaks, 1 + FEWEST_STEPS / breaks.length + range.degree() / 4);
  }
}
