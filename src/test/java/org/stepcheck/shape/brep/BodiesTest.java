package org.stepcheck.shape.brep;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stepcheck.StepCheck;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.brep.UnreadablePart.Cause;
import org.stepcheck.typing.Population;

/** The generated files are in inches and degrees, so that each test covers the units too. */
class BodiesTest {
  private static final double INCH = 25.4;
  private static final double ROOT_HALF = Math.sqrt(0.5);

  private final ShapeFile file = new ShapeFile();
  private final String origin = file.placement(0, 0, 0);

  @Test
  void facesShareTheirEdgesAndCallersShareTheBody() {
    Population population = sample("ok");
    Bodies bodies = Bodies.of(population);
    Body pin = bodies.body(bodies.instances()[0]);
    assertThat(pin.kind()).isEqualTo(Body.Kind.SOLID);
    assertThat(pin.problem()).isNull();
    assertThat(pin.edges()).hasSize(3);
    assertThat(pin.shells().get(0).isWatertight()).isTrue();
    assertThat(requireNonNull(bodies.face(population.graph().indexOf(60))).sameSense()).isFalse();
    assertThat(bodies.face(pin.instance())).isNull();
  }

  @Test
  void aVoidIsTurnedOverByItsOrientedShell() {
    Bodies bodies = Bodies.of(sample("void-ok"));
    List<Shell> shells = bodies.body(bodies.instances()[0]).shells();
    assertThat(shells).hasSize(2);
    assertThat(shells.get(1).faces().get(0).sameSense()).isFalse();
  }

  @Test
  void polygonsShareTheSidesThatLieAtOnePlace() {
    Bodies bodies = Bodies.of(sample("facets-ok"));
    Body tetrahedron = bodies.body(bodies.instances()[0]);
    assertThat(tetrahedron.edges()).hasSize(6).allMatch(Edge::isPolygonSide);
    assertThat(tetrahedron.shells().get(0).isWatertight()).isTrue();
  }

  @Test
  void aMappedShapeHasTheUnitsOfItsOwnContext() {
    String circle = file.add("GEOMETRIC_SET('',(%s))", file.add("CIRCLE('',%s,2.)", origin));
    String context =
        file.add(
            "(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((%s))REPRESENTATION_CONTEXT('',''))",
            ShapeFile.MILLIMETRES_AND_RADIANS);
    String inner = file.add("SHAPE_REPRESENTATION('',(%s,%s),%s)", circle, origin, context);
    String map = file.add("REPRESENTATION_MAP(%s,%s)", origin, inner);
    Body body = read(file.add("MAPPED_ITEM('',%s,%s)", map, file.placement(1, 0, 0)), circle);
    assertThat(requireNonNull(body.curves().get(0).segment()).start().x()).isEqualTo(2);
  }

  @Test
  void conicsAreTrimmedByAnglesOrByTheirOwnParameters() {
    assertAt(curve(trimmed(file.add("ELLIPSE('',%s,3.,2.)", origin), 0, 90)).end(), 0, 2, 0);
    assertAt(curve(trimmed(file.add("PARABOLA('',%s,2.)", origin), 0, 3)).end(), 18, 12, 0);
    Vector end = curve(trimmed(file.add("HYPERBOLA('',%s,3.,2.)", origin), 0, 1)).end();
    assertAt(end, 3 * Math.cosh(1), 2 * Math.sinh(1), 0);
  }

  @Test
  void aTrimmingPointCountsBeforeAParameter() {
    String arc =
        file.add(
            "TRIMMED_CURVE('',%s,(PARAMETER_VALUE(0.)),(PARAMETER_VALUE(1.57),%s),.F.,.PARAMETER.)",
            file.add("CIRCLE('',%s,1.)", origin), file.point(0, 1, 0));
    assertThat(curve(arc).sweep()).isCloseTo(1.5 * Math.PI, within(1e-9));
  }

  @Test
  void aCompositeCurveFollowsTheSenseOfEachSegment() {
    String first = segment(trimmed(line(), 0, 1), ".T.");
    String second = segment(polyline(file.point(3, 4, 0), file.point(2, 0, 0)), ".F.");
    CurveSegment whole = curve(file.add("COMPOSITE_CURVE('',(%s,%s),.F.)", first, second));
    assertAt(whole.start(), 0, 0, 0);
    assertAt(whole.end(), 3, 4, 0);
  }

  @Test
  void splinesWithoutListedKnotsGetThoseOfTheirKind() {
    List<String> points = List.of(file.point(0, 0, 0), file.point(2, 0, 0), file.point(2, 2, 0));
    String rest = "('',2,%s,.UNSPECIFIED.,.F.,.F.)";
    assertAt(curve(file.add("BEZIER_CURVE" + rest, points)).end(), 2, 2, 0);
    assertAt(curve(file.add("QUASI_UNIFORM_CURVE" + rest, points)).end(), 2, 2, 0);
    assertAt(curve(file.add("UNIFORM_CURVE" + rest, points)).end(), 2, 1, 0);
  }

  @Test
  void offsetsAndReplicasMoveTheirCurves() {
    String basis = trimmed(line(), 0, 1);
    String offset = file.add("OFFSET_CURVE_3D('',%s,1.,.F.,%s)", basis, file.direction(0, 0, 1));
    assertAt(curve(offset).end(), 2, 1, 0);
    String operator =
        file.add(
            "CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,%s,%s,%s,3.,$)",
            file.direction(0, 1, 0), file.direction(-1, 0, 0), file.point(0, 0, 1));
    assertAt(curve(file.add("CURVE_REPLICA('',%s,%s)", basis, operator)).end(), 0, 6, 1);
  }

  @Test
  void aCurveInTheParametersOfASurfaceTakesTheirUnits() {
    String path =
        polyline(file.add("CARTESIAN_POINT('',(0.,0.))"), file.add("CARTESIAN_POINT('',(90.,3.))"));
    String definition = file.add("DEFINITIONAL_REPRESENTATION('',(%s),#10)", path);
    String cylinder = file.add("CYLINDRICAL_SURFACE('',%s,2.)", origin);
    assertAt(curve(file.add("PCURVE('',%s,%s)", cylinder, definition)).end(), 0, 2, 3);
  }

  @Test
  void elementarySurfacesTakeLengthsAndAnglesAsParameters() {
    assertAt(pointOn(file.add("PLANE('',%s)", origin), 2, 3), 2, 3, 0);
    assertAt(pointOn(file.add("CONICAL_SURFACE('',%s,1.,45.)", origin), 90, 2), 0, 3, 2);
    String sphere = file.add("SPHERICAL_SURFACE('',%s,1.)", origin);
    assertAt(pointOn(sphere, 90, 45), 0, ROOT_HALF, ROOT_HALF);
    assertAt(pointOn(file.add("TOROIDAL_SURFACE('',%s,3.,1.)", origin), 180, 90), -3, 0, 1);
    String apple = file.add("DEGENERATE_TOROIDAL_SURFACE('',%s,1.,2.,.T.)", origin);
    assertAt(pointOn(apple, 0, 90), 1, 0, 2);
    assertAt(pointOn(file.add("OFFSET_SURFACE('',%s,0.5,.F.)", sphere), 90, 0), 0, 1.5, 0);
  }

  @Test
  void sweptSurfacesTakeTheParametersOfTheirCurves() {
    String up = file.add("VECTOR('',%s,2.)", file.direction(0, 0, 1));
    String circle = file.add("CIRCLE('',%s,1.)", origin);
    String extruded = file.add("SURFACE_OF_LINEAR_EXTRUSION('',%s,%s)", circle, up);
    assertAt(pointOn(extruded, 90, 2), 0, 1, 4);
    String axis = file.add("AXIS1_PLACEMENT('',%s,$)", file.point(0, 0, 0));
    assertAt(pointOn(file.add("SURFACE_OF_REVOLUTION('',%s,%s)", line(), axis), 90, 2), 0, 4, 0);
  }

  @Test
  void aBoundedSurfaceOfASetIsAFaceWithFourSides() {
    String patch =
        file.add(
            "RECTANGULAR_TRIMMED_SURFACE('',%s,0.,90.,1.,2.,.T.,.T.)",
            file.add("CYLINDRICAL_SURFACE('',%s,1.)", origin));
    List<EdgeUse> sides = set(patch).shells().get(0).faces().get(0).uses();
    assertThat(sides).hasSize(4);
    assertAt(sides.get(0).start().point(), 1, 0, 1);
    assertAt(sides.get(2).start().point(), 0, 1, 2);
  }

  @Test
  void aCurveThatIsItsOwnBasisIsAProblem() {
    UnreadablePart problem = requireNonNull(set(trimmed(file.next(), 0, 1)).problem());
    assertThat(problem.cause()).isEqualTo(Cause.UNSUPPORTED);
    assertThat(problem.reason()).contains("circular");
  }

  @Test
  void compositeCurvesThatMultiplyTheirPartsAreGivenUp() {
    String curve = polyline(file.point(0, 0, 0), file.point(1, 0, 0));
    for (int level = 0; level < 14; level++) {
      String part = segment(curve, ".T.");
      curve = file.add("COMPOSITE_CURVE('',%s,.F.)", List.of(part, part, part, part, part));
    }
    assertThat(requireNonNull(set(curve).problem()).cause()).isEqualTo(Cause.UNSUPPORTED);
  }

  @Test
  void offsetsOfOffsetsAreReadThreeDeep() {
    String curve = file.add("CIRCLE('',%s,1.)", origin);
    String up = file.direction(0, 0, -1);
    for (int level = 0; level < 3; level++) {
      curve = file.add("OFFSET_CURVE_3D('',%s,1.,.F.,%s)", curve, up);
    }
    assertThat(set(curve).problem()).isNull();
    assertThat(set(file.add("OFFSET_CURVE_3D('',%s,1.,.F.,%s)", curve, up)).problem()).isNotNull();
  }

  @Test
  void aProblemSaysWhoIsToBlame() {
    assertThat(cause("CIRCLE('',%s,-1.)")).isEqualTo(Cause.INVALID);
    assertThat(cause("CIRCLE('',%s,1.E200)")).isEqualTo(Cause.OVERFLOW);
    assertThat(cause("CIRCLE('',%s,$)")).isEqualTo(Cause.FAULTY_VALUE);
    assertThat(cause("PARABOLA('',%s,1.)")).isEqualTo(Cause.UNSUPPORTED);
  }

  private Cause cause(String conic) {
    return requireNonNull(set(file.add(conic, origin)).problem()).cause();
  }

  /** Along x, at two inches to each unit of its parameter. */
  private String line() {
    String vector = file.add("VECTOR('',%s,2.)", file.direction(1, 0, 0));
    return file.add("LINE('',%s,%s)", file.point(0, 0, 0), vector);
  }

  private String polyline(String from, String to) {
    return file.add("POLYLINE('',(%s,%s))", from, to);
  }

  private String segment(String curve, String sense) {
    return file.add("COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,%s,%s)", sense, curve);
  }

  private String trimmed(String basis, double from, double to) {
    return file.add(
        "TRIMMED_CURVE('',%s,(PARAMETER_VALUE(%s)),(PARAMETER_VALUE(%s)),.T.,.PARAMETER.)",
        basis, from, to);
  }

  private CurveSegment curve(String curve) {
    return requireNonNull(set(curve).curves().get(0).segment());
  }

  private Vector pointOn(String surface, double u, double v) {
    String place = file.add("POINT_ON_SURFACE('',%s,%s,%s)", surface, u, v);
    String vertex = file.add("VERTEX_POINT('',%s)", place);
    String edge = file.add("EDGE_CURVE('',%s,%s,%s,.T.)", vertex, vertex, line());
    String edges = file.add("CONNECTED_EDGE_SET('',(%s))", edge);
    String wireframe = file.add("EDGE_BASED_WIREFRAME_MODEL('',(%s))", edges);
    return read(wireframe, wireframe).curves().get(0).start().point();
  }

  private Body set(String element) {
    String set = file.add("GEOMETRIC_SET('',(%s))", element);
    return read(set, set);
  }

  private Body read(String item, String body) {
    Population population =
        file.check(item, ShapeFile.INCHES_AND_DEGREES).model().populations().get(0);
    return Bodies.of(population)
        .body(population.graph().indexOf(Long.parseLong(body.substring(1))));
  }

  private static Population sample(String name) {
    StepCheck checker = StepCheck.builder().builtInOnly(true).build();
    return checker.check(Path.of("testdata/solid", name + ".stp")).model().populations().get(0);
  }

  private static void assertAt(Vector point, double x, double y, double z) {
    assertThat(point.times(1 / INCH).distance(new Vector(x, y, z)))
        .as("%s", point)
        .isLessThan(1e-7);
  }
}
