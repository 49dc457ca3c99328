package org.stepcheck.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.stepcheck.geometry.RandomGeometry.SurfaceKind;

class SurfaceTest {
  @Property(seed = "1", tries = 400)
  void theDerivativesAreTheRatesOfChange(@ForAll SurfaceKind kind, @ForAll Random random) {
    RandomGeometry any = new RandomGeometry(random);
    Surface surface = any.surface(kind);
    double u = any.inside(surface.u());
    double v = any.inside(surface.v());
    SurfacePoint at = new SurfacePoint();
    surface.evaluate(u, v, at);
    Vector alongU = surface.point(u + 1e-6, v).minus(surface.point(u - 1e-6, v)).times(5e5);
    Vector alongV = surface.point(u, v + 1e-6).minus(surface.point(u, v - 1e-6)).times(5e5);
    assertThat(at.alongU().distance(alongU) + at.alongV().distance(alongV)).isLessThan(1e-5);
  }

  @Property(seed = "2", tries = 800)
  void aPointJustOffTheSurfaceFindsItsFoot(@ForAll SurfaceKind kind, @ForAll Random random) {
    RandomGeometry any = new RandomGeometry(random);
    Surface surface = any.surface(kind);
    SurfacePoint at = new SurfacePoint();
    surface.evaluate(any.inside(surface.u()), any.inside(surface.v()), at);
    Vector point = at.point().plus(at.normal().unit().times(0.001));
    SurfacePoint foot = new SurfacePoint();
    assertThat(surface.project(point, 0, foot)).isCloseTo(0.001, within(1e-7));
    assertThat(surface.point(foot.u(), foot.v()).distance(at.point())).isLessThan(1e-5);

    double u = at.u() + 2 * surface.u().period();
    assertThat(surface.projectFrom(point, u + 0.02, at.v() + 0.01, foot))
        .isCloseTo(0.001, within(1e-7));
    assertThat(foot.u()).isCloseTo(u, within(1e-4));
  }

  @Property(seed = "3", tries = 300)
  void noPointIsNearerThanTheFoot(@ForAll SurfaceKind kind, @ForAll Random random) {
    RandomGeometry any = new RandomGeometry(random);
    Surface surface = any.surface(kind);
    Vector point =
        surface.point(any.inside(surface.u()), any.inside(surface.v())).plus(any.vector(1));
    double distance = surface.project(point, 0, new SurfacePoint());
    for (int i = 0; i < 300; i++) {
      Vector other = surface.point(any.inside(surface.u()), any.inside(surface.v()));
      assertThat(other.distance(point)).isGreaterThan(0.99 * distance);
    }
  }

  @Property(seed = "4", tries = 400)
  void aLooseBoxHoldsEveryPoint(@ForAll SurfaceKind kind, @ForAll Random random) {
    RandomGeometry any = new RandomGeometry(random);
    Surface surface = any.surface(kind);
    Box box = surface.looseBox();
    for (int i = 0; box != null && i < 50; i++) {
      Vector point = surface.point(any.inside(surface.u()), any.inside(surface.v()));
      assertThat(box.distance(point)).isLessThan(1e-12);
    }
  }

  @Test
  void aConeGoesOnBeyondItsApex() {
    Cone cone = new Cone(Frame.WORLD, 1, Math.PI / 4);
    SurfacePoint foot = new SurfacePoint();
    assertThat(cone.project(new Vector(2, 0, -3), 0, foot)).isLessThan(1e-12);
    assertThat(foot.u()).isEqualTo(Math.PI);
    assertThat(cone.poles().get(0).point().distance(new Vector(0, 0, -1))).isLessThan(1e-12);
  }

  @Test
  void theInnerSheetOfATorusFacesOutIfItIsSelectedOrTheMajorRadiusIsNegative() {
    assertThat(normalAtInnerEquator(Torus.degenerate(Frame.WORLD, 2, 3, false))).isPositive();
    assertThat(normalAtInnerEquator(new Torus(Frame.WORLD, -2, 3))).isPositive();
    assertThat(normalAtInnerEquator(new Torus(Frame.WORLD, 2, 3))).isNegative();
  }

  @Test
  void theDataSaysWhereASplineClosesAndCollapses() {
    Surface sphere = RandomGeometry.splineSphere(Frame.WORLD, 2);
    assertThat(List.of(sphere.u().period(), sphere.v().period())).containsExactly(4.0, 0.0);
    assertThat(sphere.poles()).extracting(pole -> pole.point().z()).containsExactly(-2.0, 2.0);
    Surface torus = RandomGeometry.splineTorus(Frame.WORLD, 3, 1);
    assertThat(torus.u().isClosed() && torus.v().isClosed()).isTrue();
    assertThat(torus.poles()).isEmpty();
  }

  @Test
  void aRevolvedCurveHasAPoleWhereverItMeetsTheAxis() {
    Curve line = new Line(new Vector(5, 0, 0), new Vector(-1, 0, 2));
    assertThat(new RevolvedSurface(line, Vector.ZERO, Vector.Z).poles())
        .singleElement()
        .satisfies(pole -> assertThat(pole.value()).isCloseTo(5, within(1e-9)));
    Curve circle = Ellipse.circle(Frame.WORLD, 2);
    assertThat(new RevolvedSurface(circle, Vector.ZERO, Vector.X).poles()).hasSize(2);
    assertThat(new RevolvedSurface(circle, new Vector(0, 3, 0), Vector.X).poles()).isEmpty();
  }

  private static double normalAtInnerEquator(Torus torus) {
    SurfacePoint at = new SurfacePoint();
    assertThat(torus.project(Vector.X, 0, at)).isLessThan(1e-12);
    torus.evaluate(at.u(), at.v(), at);
    return at.normalX();
  }
}
