package org.stepcheck.shape.proximity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepcheck.geometry.Vector;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.shape.brep.ShapeFile;
import org.stepcheck.shape.mesh.Meshes;
import org.stepcheck.shape.proximity.BodyBoundary.Location;
import org.stepcheck.typing.Population;

class BodyBoundaryTest {
  /** A needle, at whose tip the normal of a single face would mislead. */
  private static final double[][] CORNERS = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 20}};

  private static final int[][] FACETS = {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {2, 0, 3}};

  private final ShapeFile file = new ShapeFile();

  @Property(seed = "1", tries = 20)
  void aTurnedPartAgreesWithItsProfile(@ForAll Random random) {
    TurnedPart part = TurnedPart.random(random);
    BodyBoundary boundary = BodyBoundary.of(part.body());
    for (int i = 0; i < 100; i++) {
      Vector point = anyPoint(random, 12);
      double expected = part.signedDistance(point);
      assertThat(boundary.nearest(point).distance()).isCloseTo(Math.abs(expected), within(1e-7));
      assertThat(boundary.locate(point, 0))
          .isEqualTo(expected < 0 ? Location.INSIDE : Location.OUTSIDE);
    }
  }

  @Test
  void facetsAndAMeshOfOneShapeAgree() {
    List<String> points = new ArrayList<>();
    for (double[] corner : CORNERS) {
      points.add(file.point(corner[0], corner[1], corner[2]));
    }
    List<String> faces = new ArrayList<>();
    for (int[] facet : FACETS) {
      List<String> loop = List.of(points.get(facet[0]), points.get(facet[1]), points.get(facet[2]));
      faces.add(file.add("FACE('',(%s))", file.polygonBound(loop)));
    }
    String list = file.add("COORDINATES_LIST('',4,((0.,0.,0.),(1.,0.,0.),(0.,1.,0.),(0.,0.,20.)))");
    file.add("TRIANGULATED_SURFACE_SET('',%s,4,(),(),((1,3,2),(1,2,4),(2,3,4),(3,1,4)))", list);
    String solid = file.add("FACETED_BREP('',%s)", file.add("CLOSED_SHELL('',%s)", faces));
    Population population =
        file.check(solid, ShapeFile.MILLIMETRES_AND_RADIANS).model().populations().get(0);
    BodyBoundary facets = BodyBoundary.of(TurnedPart.firstBody(file, solid));
    Meshes meshes = Meshes.of(population);
    BodyBoundary mesh =
        BodyBoundary.of(
            meshes.mesh(new EntityView(population, "triangulated_surface_set").instances()[0]));
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      Vector point = Vector.at(CORNERS[i % 4], 0).plus(anyPoint(random, 0.4));
      assertThat(facets.nearest(point).distance())
          .isCloseTo(mesh.nearest(point).distance(), within(1e-9));
      assertThat(facets.locate(point, 0)).isEqualTo(mesh.locate(point, 0));
    }
    assertThat(mesh.locate(new Vector(0.2, 0.2, 1), 0)).isEqualTo(Location.INSIDE);
    assertThat(facets.locate(new Vector(0.2, 0.2, -0.01), 0.02)).isEqualTo(Location.ON);
  }

  @ParameterizedTest
  @ValueSource(strings = {".T.", ".F."})
  void aVoidIsEmptyWhicheverWayItIsTurned(String orientation) {
    String hollow = file.add("ORIENTED_CLOSED_SHELL('',*,%s,%s)", ball(2), orientation);
    String solid = file.add("BREP_WITH_VOIDS('',%s,(%s))", ball(5), hollow);
    BodyBoundary boundary = BodyBoundary.of(TurnedPart.firstBody(file, solid));
    assertThat(boundary.locate(new Vector(0, 0, 1), 0)).isEqualTo(Location.OUTSIDE);
    assertThat(boundary.locate(new Vector(2, 1, 0), 0)).isEqualTo(Location.INSIDE);
  }

  @Test
  void theRegionFollowsACurvedEdgeAndNotItsChords() {
    String plane = file.add("PLANE('',%s)", file.placement(0, 0, 0));
    List<String> bounds =
        List.of(file.circleBound(0, 0, 0, 10, true), file.circleBound(0, 0, 0, 4, false));
    TrimmedFace ring = firstFace(file.sheet(plane, bounds));
    for (double angle = 0.01; angle < 7; angle += 0.1) {
      for (double radius : new double[] {3.9999, 4.0001, 9.9999, 10.0001}) {
        assertThat(ring.contains(radius * Math.cos(angle), radius * Math.sin(angle)))
            .isEqualTo(radius > 4 && radius < 10);
      }
    }
  }

  @Test
  void theNearestPointOfASplineLiesInItsRegion() {
    // The trough z = x * x, of which the face has the part from x = -1 to x = 0.5.
    List<List<String>> rows = new ArrayList<>();
    for (int x = -1; x <= 1; x++) {
      rows.add(List.of(file.point(x, 0, x == 0 ? -1 : 1), file.point(x, 1, x == 0 ? -1 : 1)));
    }
    String trough = file.add("BEZIER_SURFACE('',2,1,%s,.UNSPECIFIED.,.F.,.F.,.F.)", rows);
    List<String> outline = new ArrayList<>();
    for (int i = 0; i < 62; i++) {
      double x = -1 + 0.05 * (i <= 30 ? i : 61 - i);
      outline.add(file.point(x, i <= 30 ? 0 : 1, x * x));
    }
    TrimmedFace face = firstFace(file.sheet(trough, List.of(file.polygonBound(outline))));
    Vector point = new Vector(0.01, 0.5, 1.2);
    double least = Double.POSITIVE_INFINITY;
    for (double x = -1; x < 0.5; x += 1e-5) {
      least = Math.min(least, point.distance(new Vector(x, 0.5, x * x)));
    }
    assertThat(face.distance(point)).isCloseTo(least, within(1e-7));
  }

  private String ball(double radius) {
    String loop =
        file.add("VERTEX_LOOP('',%s)", file.add("VERTEX_POINT('',%s)", file.point(0, 0, radius)));
    String sphere = file.add("SPHERICAL_SURFACE('',%s,%s)", file.placement(0, 0, 0), radius);
    String face =
        file.add("ADVANCED_FACE('',(%s),%s,.T.)", file.add("FACE_BOUND('',%s,.T.)", loop), sphere);
    return file.add("CLOSED_SHELL('',(%s))", face);
  }

  private TrimmedFace firstFace(String item) {
    return TrimmedFace.of(TurnedPart.firstBody(file, item).shells().get(0).faces().get(0));
  }

  private static Vector anyPoint(Random random, double spread) {
    return new Vector(random.nextGaussian(), random.nextGaussian(), random.nextGaussian() / 2)
        .times(spread);
  }
}
