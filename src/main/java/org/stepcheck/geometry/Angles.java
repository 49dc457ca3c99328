package org.stepcheck.geometry;

/** The arc tangent. That of the JDK is a native call, which costs more than a whole projection. */
final class Angles {
  private static final int STEPS = 16;
  private static final double[] AT_STEPS = new double[STEPS + 1];

  static {
    for (int step = 0; step <= STEPS; step++) {
      AT_STEPS[step] = StrictMath.atan((double) step / STEPS);
    }
  }

  private Angles() {}

  /** As {@link Math#atan2}, to within two units of the last place. */
  static double atan2(double y, double x) {
    double up = Math.abs(y);
    double out = Math.abs(x);
    if (!(up + out > 0 && up + out <= Double.MAX_VALUE)) {
      return Math.atan2(y, x);
    }
    double slope = up > out ? out / up : up / out;
    int step = (int) (slope * STEPS);
    double below = (double) step / STEPS;
    // The tangent of what is left is under 1/16, where its series soon ends.
    double rest = (slope - below) / (1 + slope * below);
    double s = rest * rest;
    double series =
        s * (1.0 / 3 - s * (1.0 / 5 - s * (1.0 / 7 - s * (1.0 / 9 - s * (1.0 / 11 - s / 13)))));
    double angle = AT_STEPS[step] + (rest - rest * series);
    angle = up > out ? Math.PI / 2 - angle : angle;
    return Math.copySign(x < 0 ? Math.PI - angle : angle, y);
  }
}
