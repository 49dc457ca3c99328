package org.stepcheck.rule.solid.loops;

import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.SurfacePoint;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.face.TracedFace;
import org.stepcheck.shape.face.TracedLoop;

/**
 * How many times the loops of a face cover a point, in the plane of its {@link LoopSteps}. Sound
 * loops cover the face once and the rest of the surface not at all, so any other count at a point
 * that is well clear of the edges proves a fault.
 */
final class FaceCover {
  /** Stands for no loop. */
  static final int NO_LOOP = -1;

  private final Surface surface;
  private final LoopSteps steps;
  private final double clearance;

  /** 1 if the face lies above a step that runs to greater x, or else -1. */
  private final int sense;

  /** The count below all loops: 1 if the face reaches down there, as the cap of a sphere may. */
  private final int lowest;

  /** Not zero if the loops must be looked for in each period of y. */
  private final double yPeriod;

  private final SurfacePoint at = new SurfacePoint();

  /** The clearance is in millimetres. */
  FaceCover(TracedFace face, LoopSteps steps, double clearance) {
    this.surface = face.surface();
    this.steps = steps;
    this.clearance = clearance;
    sense = (face.normalSense() < 0) == steps.isSwapped() ? 1 : -1;
    int turns = 0;
    boolean hasWindingLoops = false;
    for (TracedLoop loop : face.loops()) {
      turns += loop.uTurns() + loop.vTurns();
      hasWindingLoops |= loop.uTurns() != 0 || loop.vTurns() != 0;
    }
    lowest = face.isRemainder() || turns * sense < 0 ? 1 : 0;
    yPeriod = hasWindingLoops ? 0 : (steps.isSwapped() ? surface.u() : surface.v()).period();
  }

  /** Whether the face lies above the step, as its direction has it. */
  boolean liesAbove(int step) {
    return steps.dx(step) * sense > 0;
  }

  /** The count by all loops but one. */
  int without(int loop, double x, double y) {
    return lowest + count(loop, false, x, y);
  }

  /** Whether a loop on its own runs round the point. */
  boolean encloses(int loop, double x, double y) {
    return count(loop, true, x, y) != 0;
  }

  /** Whether the point is on the surface, and clear of the edges of all loops but one. */
  boolean isClear(int ignoredLoop, double x, double y) {
    evaluate(x, y);
    double area = at.normal().length();
    double reachU = clearance * at.alongV().length() / area;
    double reachV = clearance * at.alongU().length() / area;
    if (!Double.isFinite(reachU + reachV)
        || surface.u().limit(at.u()) != at.u()
        || surface.v().limit(at.v()) != at.v()) {
      return false;
    }
    double reachX = steps.isSwapped() ? reachV : reachU;
    double reachY = steps.isSwapped() ? reachU : reachV;
    for (int turn = yPeriod > 0 ? -1 : 0; turn <= (yPeriod > 0 ? 1 : 0); turn++) {
      double level = y + turn * yPeriod;
      for (int step : steps.near(x - reachX, level - reachY, x + reachX, level + reachY, 0)) {
        if (steps.loop(step) != ignoredLoop && steps.mayEnter(step, x, level, reachX, reachY)) {
          return false;
        }
      }
    }
    return true;
  }

  Vector point(double x, double y) {
    evaluate(x, y);
    return at.point();
  }

  /** In millimetres, as if the whole step lay at this point. */
  double length(int step, double x, double y) {
    evaluate(x, y);
    double du = steps.isSwapped() ? steps.dy(step) : steps.dx(step);
    double dv = steps.isSwapped() ? steps.dx(step) : steps.dy(step);
    return at.alongU().times(du).plus(at.alongV().times(dv)).length();
  }

  private void evaluate(double x, double y) {
    surface.evaluate(steps.isSwapped() ? y : x, steps.isSwapped() ? x : y, at);
  }

  /** Sums the steps that pass below the point: those of one loop only, or all the others. */
  private int count(int loop, boolean only, double pointX, double y) {
    double x = steps.offCorners(pointX);
    int count = 0;
    double top = yPeriod > 0 ? y + yPeriod * Math.floor((steps.bound(3) - y) / yPeriod) : y;
    for (int step : steps.near(x, Double.NEGATIVE_INFINITY, x, top, 0)) {
      double below = top - steps.yAt(step, x);
      if (below > 0 && (steps.loop(step) == loop) == only) {
        int times = yPeriod > 0 ? (int) Math.ceil(below / yPeriod) : 1;
        count += liesAbove(step) ? times : -times;
      }
    }
    return count;
  }
}
