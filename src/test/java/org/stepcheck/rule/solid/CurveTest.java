package org.stepcheck.rule.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class CurveTest {
  private static final Vector ORIGIN = new Vector(0, 0, 0);

  /** The whole circle of radius 1, in four rational spans. */
  private static Spline circle() {
    int[] xs = {1, 1, 0, -1, -1, -1, 0, 1, 1};
    Vector[] points = new Vector[xs.length];
    double[] weights = new double[xs.length];
    for (int i = 0; i < xs.length; i++) {
      points[i] = new Vector(xs[i], xs[(i + 6) % 8], 0);
      weights[i] = i % 2 == 0 ? 1 : Math.sqrt(0.5);
    }
    return new Spline(2, points, weights, new double[] {0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4});
  }

  @Property(tries = 200, seed = "1")
  void aRationalSplineAgreesWithTheCircleThatItDraws(
      @ForAll @DoubleRange(min = -3, max = 3) double x,
      @ForAll @DoubleRange(min = -3, max = 3) double y,
      @ForAll @DoubleRange(min = -1, max = 1) double z) {
    assertThat(circle().distance(new Vector(x, y, z), 0))
        .isCloseTo(Math.hypot(Math.hypot(x, y) - 1, z), within(1e-9));
  }

  @Property(tries = 200, seed = "1")
  void aPointOnTheNormalOfAnEllipseIsAsFarAsItWasMoved(
      @ForAll @DoubleRange(min = 0, max = 7) double angle,
      @ForAll @DoubleRange(min = 0, max = 5) double moved) {
    Vector on = new Vector(50 * Math.cos(angle), Math.sin(angle), 0);
    Vector inward = new Vector(-Math.cos(angle), -50 * Math.sin(angle), 0).unit();
    Curve ellipse = new Curve.Ellipse(ORIGIN, Vector.Z, Vector.X, 50, 1);
    assertThat(ellipse.distance(on.minus(inward.times(moved)), 0)).isCloseTo(moved, within(1e-9));
  }

  @Test
  void anUnclampedSplineDoesNotReachItsFirstControlPoint() {
    Vector[] points = {ORIGIN, new Vector(2, 0, 0), new Vector(4, 0, 0)};
    Spline uniform =
        new Spline(2, points, new double[] {1, 1, 1}, new double[] {-2, -1, 0, 1, 2, 3});
    assertThat(uniform.distance(ORIGIN, 0)).isCloseTo(1, within(1e-12));
  }
}
