package org.stepcheck.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.stepcheck.geometry.RandomGeometry.CurveKind;

class CurveTest {
  @Property(seed = "1", tries = 400)
  void theDerivativeIsTheRateOfChange(@ForAll CurveKind kind, @ForAll Random random) {
    RandomGeometry any = new RandomGeometry(random);
    Curve curve = any.curve(kind);
    double t = any.inside(curve.parameter());
    CurvePoint at = new CurvePoint();
    curve.evaluate(t, at);
    Vector difference = curve.point(t + 1e-6).minus(curve.point(t - 1e-6)).times(5e5);
    assertThat(at.derivative().distance(difference)).isLessThan(1e-5 * difference.length());
  }

  @Property(seed = "2", tries = 600)
  void aPointOfTheCurveIsItsOwnFoot(@ForAll CurveKind kind, @ForAll Random random) {
    RandomGeometry any = new RandomGeometry(random);
    Curve curve = any.curve(kind);
    assertThat(curve.distance(curve.point(any.inside(curve.parameter())))).isLessThan(1e-7);
  }

  @Property(seed = "3", tries = 400)
  void noPointIsNearerThanTheFoot(@ForAll CurveKind kind, @ForAll Random random) {
    RandomGeometry any = new RandomGeometry(random);
    Curve curve = any.curve(kind);
    Vector point =
        curve
            .point(any.inside(curve.parameter()))
            .plus(any.vector(kind == CurveKind.HELIX ? 0.1 : 2));
    double distance = curve.distance(point);
    for (int i = 0; i < 200; i++) {
      assertThat(curve.point(any.inside(curve.parameter())).distance(point))
          .isGreaterThan(0.999 * distance);
    }
  }

  @Property(seed = "4", tries = 400)
  void aLooseBoxHoldsEveryPoint(@ForAll CurveKind kind, @ForAll Random random) {
    RandomGeometry any = new RandomGeometry(random);
    Curve curve = any.curve(kind);
    Box box = curve.looseBox();
    for (int i = 0; box != null && i < 50; i++) {
      assertThat(box.distance(curve.point(any.inside(curve.parameter())))).isLessThan(1e-12);
    }
  }

  @Test
  void conicsHaveTheStandardsParameters() {
    assertThat(new Parabola(Frame.WORLD, 2).point(3)).isEqualTo(new Vector(18, 12, 0));
    assertThat(new Hyperbola(Frame.WORLD, 2, 3).point(1))
        .isEqualTo(new Vector(2 * Math.cosh(1), 3 * Math.sinh(1), 0));
    assertThat(new Ellipse(Frame.WORLD, 2, 3).point(1))
        .isEqualTo(new Vector(2 * Math.cos(1), 3 * Math.sin(1), 0));
  }

  @Test
  void aRationalSplineIsAnExactArc() {
    double[] points = {1, 0, 0, 1, 1, 0, 0, 1, 0};
    Curve arc = new SplineCurve(Knots.bezier(2, 3), points, new double[] {1, Math.sqrt(0.5), 1});
    assertThat(arc.point(0.3).length()).isCloseTo(1, within(1e-15));
    assertThat(arc.parameter().isClosed()).isFalse();
  }

  @Test
  void theDataSaysThatASplineIsClosed() {
    Curve ring = new RandomGeometry(new Random(1)).curve(CurveKind.CLOSED_UNCLAMPED);
    assertThat(ring.parameter().period()).isEqualTo(8);
    assertThat(ring.point(-1.5)).isEqualTo(ring.point(6.5));
    assertThat(ring.parameter().breaks(1.5, -2)).containsExactly(1.5, 1, 0, -1, -2);
  }

  @Test
  void knotsMayRepeatBeyondTheDegreeAtEitherEnd() {
    Knots knots = Knots.of(1, new int[] {3, 3}, new double[] {0, 1});
    Curve line = new SplineCurve(knots, new double[] {9, 9, 9, 0, 0, 0, 2, 0, 0, 9, 9, 9}, null);
    assertThat(List.of(line.point(0), line.point(1)))
        .containsExactly(Vector.ZERO, new Vector(2, 0, 0));
  }

  @Test
  void dataThatDefinesNothingIsRefusedWithTheReason() {
    assertRefused(() -> Ellipse.circle(Frame.WORLD, Double.NaN), "radius");
    assertRefused(() -> new Line(Vector.ZERO, Vector.ZERO), "direction");
    assertRefused(() -> Knots.of(1, new int[] {2, 2}, new double[] {1, 0}), "do not rise");
    assertRefused(
        () -> Knots.of(1, new int[] {2, Integer.MAX_VALUE}, new double[] {0, 1}), "multiplicity");
    assertRefused(() -> Knots.uniform(Integer.MAX_VALUE, 4), "degree");
    assertRefused(() -> new SplineCurve(Knots.bezier(1, 2), new double[9], null), "do not fit");
    assertRefused(
        () -> new SplineCurve(Knots.bezier(1, 2), new double[6], new double[2]), "weight");
  }

  private static void assertRefused(Runnable construction, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(construction::run)
        .withMessageContaining(reason);
  }
}
