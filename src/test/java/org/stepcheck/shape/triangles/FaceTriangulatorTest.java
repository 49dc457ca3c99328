package org.stepcheck.shape.triangles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stepcheck.geometry.Frame;
import org.stepcheck.geometry.Plane;
import org.stepcheck.geometry.Sphere;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.Torus;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.face.FaceTracer;
import org.stepcheck.shape.face.TracedFace;

/** The triangles of a face must cover its area: no more and no less. */
class FaceTriangulatorTest {
  private static final Frame FRAME = Frame.of(Vector.ZERO, Vector.Z, Vector.X);
  private static final Surface PLANE = new Plane(FRAME);
  private static final double TURN = 2 * Math.PI;

  @Test
  void holesAndNotchesStayEmpty() {
    double[] notched = {0, 0, 10, 0, 10, 10, 5, 6, 0, 10};
    double[] diamond = {2, 2, 3, 1, 4, 2, 3, 3};
    assertThat(area(PLANE, notched, diamond, rectangle(6, 1, 8, 4)))
        .isCloseTo(80 - 2 - 6, withinPercentage(1e-9));
  }

  @Test
  void closedSurfacesAreCoveredAllRound() {
    assertThat(area(new Sphere(FRAME, 10), rectangle(0, -TURN / 4, TURN, TURN / 4)))
        .isCloseTo(200 * TURN, withinPercentage(1));
    assertThat(area(new Torus(FRAME, 10, 2), rectangle(0, 0, TURN, TURN)))
        .isCloseTo(20 * TURN * TURN, withinPercentage(1));
  }

  @Test
  void aSlantingBoundaryIsFollowedAcrossTheGrid() {
    double[] halfOfThePatch = {0, -1, 2, -1, 2, 1};
    assertThat(area(new Sphere(FRAME, 10), halfOfThePatch))
        .isCloseTo(200 * Math.sin(1), withinPercentage(1));
  }

  @Test
  void theDeviationSaysHowFarTheTrianglesStray() {
    TracedFace ball = (TracedFace) FaceTracer.trace(new Sphere(FRAME, 10), true, List.of());
    for (double tolerance : new double[] {0.5, 0.05}) {
      FaceTriangles filled = FaceTriangles.of(ball, tolerance, 0);
      Triangles triangles = filled.triangles();
      double deepest = 0;
      for (int i = 0; i < triangles.count(); i++) {
        Vector sum = triangles.point(i, 0).plus(triangles.point(i, 1)).plus(triangles.point(i, 2));
        deepest = Math.max(deepest, 10 - sum.length() / 3);
      }
      assertThat(filled.deviation()).isBetween(deepest, 4 * tolerance);
    }
  }

  @Test
  void whatEnclosesNothingGivesNoTriangles() {
    assertThat(FaceTriangulator.fill(PLANE, List.of(), 0.01)).isNull();
    assertThat(FaceTriangulator.fill(PLANE, List.of(rectangle(0, 0, 5, 0)), 0.01)).isNull();
    assertThat(FaceTriangulator.fill(PLANE, List.of(rectangle(0, 0, 5, Double.NaN)), 0.01))
        .isNull();
  }

  private static double[] rectangle(double u1, double v1, double u2, double v2) {
    return new double[] {u1, v1, u2, v1, u2, v2, u1, v2};
  }

  private static double area(Surface surface, double[]... polygons) {
    Triangles triangles = FaceTriangulator.fill(surface, List.of(polygons), 0.01).triangles();
    List<Vector> points = triangles.corners().stream().map(Triangles.Corner::point).toList();
    int[] triples = triangles.triples();
    double area = 0;
    for (int at = 0; at < triples.length; at += 3) {
      Vector first = points.get(triples[at]);
      area +=
          points
                  .get(triples[at + 1])
                  .minus(first)
                  .cross(points.get(triples[at + 2]).minus(first))
                  .length()
              / 2;
    }
    return area;
  }
}
