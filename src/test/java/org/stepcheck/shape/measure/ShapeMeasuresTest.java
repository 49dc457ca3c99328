package org.stepcheck.shape.measure;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Frame;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.brep.Bodies;
import org.stepcheck.shape.brep.Body;
import org.stepcheck.typing.Population;

class ShapeMeasuresTest {
  private static final String MILLI = ".MILLI.";
  private static final double EXACT = 1e-7;

  private final ShapeText text = new ShapeText();

  @Test
  void aPinInCentimetres() {
    Measures pin = (Measures) measure(text.read(solid(pin(10)), ".CENTI."));
    assertFigures(pin, 40_000 * PI, 4800 * PI, new Vector(0, 0, 50));
    assertBox(pin.box(), new Vector(-20, -20, 0), new Vector(20, 20, 100));
  }

  @Test
  void aVoidTakesVolumeAwayAndAddsArea() {
    Measures pin = measures(withVoid(pin(10), text.ball(8, 1)));
    double ball = 4 * PI / 3;
    double height = (40 * PI * 5 - ball * 8) / (40 * PI - ball);
    assertFigures(pin, 40 * PI - ball, 52 * PI, new Vector(0, 0, height));
  }

  @Test
  void theBoxOfASphereComesFromItsFace() {
    Measures ball = measures(solid(text.ball(1, 3)));
    assertFigures(ball, 36 * PI, 36 * PI, Vector.Z);
    assertBox(ball.box(), new Vector(-3, -3, -2), new Vector(3, 3, 4));
  }

  @Test
  void aFacetedSolid() {
    String[] corners = {
      text.point(0, 0, 0), text.point(3, 0, 0), text.point(0, 3, 0), text.point(0, 0, 3)
    };
    int[][] triangles = {{0, 2, 1}, {0, 1, 3}, {0, 3, 2}, {1, 2, 3}};
    String[] faces = new String[triangles.length];
    for (int i = 0; i < faces.length; i++) {
      int[] of = triangles[i];
      String loop =
          text.add("POLY_LOOP('',(%s,%s,%s))", corners[of[0]], corners[of[1]], corners[of[2]]);
      faces[i] = text.add("FACE('',(%s))", text.add("FACE_OUTER_BOUND('',%s,.T.)", loop));
    }
    Measures corner = measures(text.add("FACETED_BREP('',%s)", text.shell(faces)));
    assertFigures(corner, 4.5, 13.5 + 4.5 * Math.sqrt(3), new Vector(0.75, 0.75, 0.75));
  }

  @Test
  void aSolidThatIsInsideOutEnclosesTheSame() {
    Population file =
        text.read(solid(text.add("ORIENTED_CLOSED_SHELL('',*,%s,.F.)", pin(10))), MILLI);
    assertFigures((Measures) measure(file), 40 * PI, 48 * PI, new Vector(0, 0, 5));
    assertThat(ShapeMeasures.of(file).signedVolume(body(file).shells().get(0), FaceTraces.FRESH))
        .hasValueCloseTo(-40 * PI, within(EXACT));
  }

  @Test
  void aSurfaceModelHasAnAreaAndNoVolume() {
    String cylinder = text.add("CYLINDRICAL_SURFACE('',%s,2.)", text.level(0));
    String tube =
        text.add("OPEN_SHELL('',(%s))", text.band(cylinder, true, text.rim(0, 2), text.rim(10, 2)));
    assertFigures(
        measures(text.add("SHELL_BASED_SURFACE_MODEL('',(%s))", tube)),
        0,
        40 * PI,
        new Vector(0, 0, 5));
  }

  @Test
  void curvesHaveALength() {
    String circle = text.add("CIRCLE('',%s,1.)", text.level(0));
    String line = text.add("POLYLINE('',(%s,%s))", text.point(0, 0, 1), text.point(0, 0, 3));
    Measures wires = measures(text.add("GEOMETRIC_CURVE_SET('',(%s,%s))", circle, line));
    assertThat(wires.length()).isCloseTo(2 * PI + 2, within(EXACT));
    assertFigures(wires, 0, 0, new Vector(0, 0, 2 / (PI + 1)));
    assertBox(wires.box(), new Vector(-1, -1, 0), new Vector(1, 1, 3));
  }

  @Test
  void theBoxOfATiltedSolidIsWorkedOutAnew() {
    Population file = text.read(solid(text.ball(0, 3)), MILLI);
    Transform tilt = Transform.of(Frame.of(Vector.X, new Vector(1, 2, 3), null));
    assertBox(
        ShapeMeasures.of(file).box(body(file), tilt), new Vector(-2, -3, -3), new Vector(4, 3, 3));
  }

  @Test
  void aSmallGapIsSettledByTheSurface() {
    assertThat(measures(solid(pin(10.01))).volume()).isCloseTo(4 * PI * 10.01, within(EXACT));
  }

  @Test
  void aWideGapLeavesNoFigure() {
    assertThat(reason(solid(pin(10.5)))).contains("EDGE_CURVE lies 0.5 mm off a face");
  }

  @Test
  void anOpenShellHasNoVolume() {
    assertThat(reason(solid(text.shell(text.disc(text.rim(0, 2), 0, true)))))
        .contains("do not close");
  }

  @Test
  void twoFacesBackToBackHaveNoVolume() {
    String rim = text.rim(0, 2);
    assertThat(reason(solid(text.shell(text.disc(rim, 0, true), text.disc(rim, 0, false)))))
        .contains("encloses no volume");
  }

  @Test
  void aVoidOutsideItsSolidLeavesNoFigure() {
    assertThat(reason(withVoid(pin(10), text.ball(20, 1)))).contains("is not inside");
  }

  @Test
  void aFilletIsMeasured() {
    assertThat(measures(solid(roundedPin(true))).volume())
        .isCloseTo(PI * (4 + 5.0 / 3 + PI / 2), within(EXACT));
  }

  @Test
  void aFilletWithTheWrongNormalLeavesNoFigure() {
    assertThat(reason(solid(roundedPin(false)))).contains("folds back");
  }

  @Test
  void withoutALengthUnitThereAreNoMillimetres() {
    solid(pin(10));
    assertThat(measure(text.read())).isEqualTo(new Unmeasured("its length unit is not known"));
  }

  @Test
  void measuresAreMovedScaledAndSummed() {
    Measures cube =
        new Measures(
            1, 6, 0, Vector.ZERO, Box.around(new double[] {-0.5, -0.5, -0.5, 0.5, 0.5, 0.5}));
    Measures sheet = new Measures(0, 10, 0, Vector.Z, Box.EMPTY.including(Vector.Z));
    Measures large =
        cube.transformed(Transform.scaling(-2).then(Transform.translation(new Vector(9, 0, 0))));
    Measures sum = Measures.NONE.plus(sheet).plus(cube).plus(large);
    assertFigures(sum, 9, 40, new Vector(8, 0, 0));
    assertBox(sum.box(), new Vector(-0.5, -1, -1), new Vector(10, 1, 1));
    assertThat(sum.plus(new Unmeasured("why")).plus(cube)).isEqualTo(new Unmeasured("why"));
  }

  /** A cylinder of radius 2 whose rims are at the heights 0 and 10. */
  private String pin(double heightOfLid) {
    String low = text.rim(0, 2);
    String high = text.rim(10, 2);
    String cylinder = text.add("CYLINDRICAL_SURFACE('',%s,2.)", text.level(0));
    return text.shell(
        text.disc(low, 0, false),
        text.band(cylinder, true, low, high),
        text.disc(high, heightOfLid, true));
  }

  /** A cylinder of radius 2 and height 2, with a fillet of radius 1 at its top. */
  private String roundedPin(boolean filletSense) {
    String low = text.rim(0, 2);
    String middle = text.rim(1, 2);
    String high = text.rim(2, 1);
    return text.shell(
        text.disc(low, 0, false),
        text.band(text.add("CYLINDRICAL_SURFACE('',%s,2.)", text.level(0)), true, low, middle),
        text.band(
            text.add("TOROIDAL_SURFACE('',%s,1.,1.)", text.level(1)), filletSense, middle, high),
        text.disc(high, 2, true));
  }

  private String solid(String shell) {
    return text.add("MANIFOLD_SOLID_BREP('',%s)", shell);
  }

  private String withVoid(String outer, String inner) {
    return text.add(
        "BREP_WITH_VOIDS('',%s,(%s))",
        outer, text.add("ORIENTED_CLOSED_SHELL('',*,%s,.F.)", inner));
  }

  private Measures measures(String item) {
    Measurement measurement = measure(text.read(item, MILLI));
    assertThat(measurement).isInstanceOf(Measures.class);
    return (Measures) measurement;
  }

  private String reason(String item) {
    Measurement measurement = measure(text.read(item, MILLI));
    assertThat(measurement).isInstanceOf(Unmeasured.class);
    return ((Unmeasured) measurement).reason();
  }

  private static Measurement measure(Population file) {
    return ShapeMeasures.of(file).body(body(file));
  }

  private static Body body(Population file) {
    return Bodies.of(file).body(Bodies.of(file).instances()[0]);
  }

  private static void assertFigures(
      Measures measures, double volume, double area, Vector centroid) {
    assertThat(measures.volume()).isCloseTo(volume, within(EXACT * (1 + volume)));
    assertThat(measures.area()).isCloseTo(area, within(EXACT * (1 + area)));
    assertThat(measures.centroid().distance(centroid)).isLessThan(EXACT);
  }

  private static void assertBox(Box box, Vector min, Vector max) {
    assertThat(box.min().distance(min) + box.max().distance(max)).isLessThan(1e-6);
  }
}
