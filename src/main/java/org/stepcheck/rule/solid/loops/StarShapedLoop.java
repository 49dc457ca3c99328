package org.stepcheck.rule.solid.loops;

import org.stepcheck.geometry.ParameterRange;
import org.stepcheck.shape.face.TracedFace;
import org.stepcheck.shape.face.TracedLoop;

/** A quick proof that a face's only loop does not cross itself, which serves for most faces. */
final class StarShapedLoop {
  /** Rounding may take a loop with a seam this far beyond one period. */
  private static final double ROUNDING = 1e-9;

  private StarShapedLoop() {}

  /** Whether the face has one loop, which goes once round its middle and never turns back. */
  static boolean bounds(TracedFace face) {
    if (face.loops().size() != 1 || face.outline() != 0) {
      return false;
    }
    TracedLoop loop = face.loops().get(0);
    double u = middle(loop, true, face.surface().u());
    double v = middle(loop, false, face.surface().v());
    int rises = 0;
    boolean left = false;
    boolean right = false;
    for (int i = 1; i < loop.size(); i++) {
      double fromV = loop.v(i - 1) - v;
      double toV = loop.v(i + 1 == loop.size() ? 0 : i) - v;
      double turn = (loop.u(i - 1) - u) * toV - fromV * (loop.u(i + 1 == loop.size() ? 0 : i) - u);
      double noise = ROUNDING * Math.abs((loop.u(i - 1) - u) * toV);
      left |= turn > noise;
      right |= turn < -noise;
      rises += fromV < 0 && toV >= 0 ? 1 : 0;
    }
    return left != right && rises == 1;
  }

  /** Not a number if the loop spans more than a period, and so may overlap itself. */
  private static double middle(TracedLoop loop, boolean ofU, ParameterRange range) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < loop.size(); i++) {
      double value = ofU ? loop.u(i) : loop.v(i);
      low = value < low ? value : low;
      high = value > high ? value : high;
    }
    return range.isClosed() && high - low > range.period() * (1 + ROUNDING)
        ? Double.NaN
        : (low + high) / 2;
  }
}
