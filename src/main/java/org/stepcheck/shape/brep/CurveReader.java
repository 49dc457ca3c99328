package org.stepcheck.shape.brep;

import static org.stepcheck.shape.brep.RequiredValues.flag;
import static org.stepcheck.shape.brep.RequiredValues.target;
import static org.stepcheck.shape.brep.RequiredValues.targets;
import static org.stepcheck.shape.brep.RequiredValues.usable;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.CompositeCurve;
import org.stepcheck.geometry.Curve;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Ellipse;
import org.stepcheck.geometry.Frame;
import org.stepcheck.geometry.Hyperbola;
import org.stepcheck.geometry.Line;
import org.stepcheck.geometry.Parabola;
import org.stepcheck.geometry.SplineCurve;
import org.stepcheck.geometry.Vector;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.typing.Population;

/** Reads curves of every kind. Their parameters are those of the file, with angles in radians. */
final class CurveReader {
  /**
   * The curve that an edge lies on.
   *
   * @param sameSense whether the wrappers round it keep its direction
   * @param trimmed the outermost trimmed curve among them, or {@link EntityView#NONE}
   */
  record Basis(int instance, boolean sameSense, int trimmed) {}

  /** In millimetres. No importer closes a wider gap within an edge. */
  private static final double WIDEST_JOINT = 0.2;

  private final GeometryReader geometry;
  private final PlacementReader placements;
  private final InstanceGraph graph;
  private final EntityView splines;
  private final AttributeView linePoint;
  private final AttributeView lineVector;
  private final AttributeView position;
  private final AttributeView radius;
  private final AttributeView firstSemiAxis;
  private final AttributeView secondSemiAxis;
  private final AttributeView realSemiAxis;
  private final AttributeView imaginarySemiAxis;
  private final AttributeView focalDistance;
  private final AttributeView polylinePoints;
  private final AttributeView spaceCurve;
  private final AttributeView trimmedBasis;
  private final AttributeView firstTrim;
  private final AttributeView secondTrim;
  private final AttributeView senseAgreement;
  private final AttributeView master;
  private final AttributeView segments;
  private final AttributeView segmentCurve;
  private final AttributeView segmentSense;

  CurveReader(Population population, GeometryReader geometry) {
    this.geometry = geometry;
    placements = geometry.placements();
    graph = population.graph();
    splines = new EntityView(population, "b_spline_curve");
    linePoint = geometry.attribute("line", "pnt");
    lineVector = geometry.attribute("line", "dir");
    position = geometry.attribute("conic", "position");
    radius = geometry.attribute("circle", "radius");
    firstSemiAxis = geometry.attribute("ellipse", "semi_axis_1");
    secondSemiAxis = geometry.attribute("ellipse", "semi_axis_2");
    realSemiAxis = geometry.attribute("hyperbola", "semi_axis");
    imaginarySemiAxis = geometry.attribute("hyperbola", "semi_imag_axis");
    focalDistance = geometry.attribute("parabola", "focal_dist");
    polylinePoints = geometry.attribute("polyline", "points");
    spaceCurve = geometry.attribute("surface_curve", "curve_3d");
    trimmedBasis = geometry.attribute("trimmed_curve", "basis_curve");
    firstTrim = geometry.attribute("trimmed_curve", "trim_1");
    secondTrim = geometry.attribute("trimmed_curve", "trim_2");
    senseAgreement = geometry.attribute("trimmed_curve", "sense_agreement");
    master = geometry.attribute("trimmed_curve", "master_representation");
    segments = geometry.attribute("composite_curve", "segments");
    segmentCurve = geometry.attribute("composite_curve_segment", "parent_curve");
    segmentSense = geometry.attribute("composite_curve_segment", "same_sense");
  }

  /** An edge is trimmed by its vertices, so the trims of its curve only need to reach them. */
  Basis basis(int instance) throws UnreadableException {
    int curve = instance;
    boolean sameSense = true;
    int trimmed = EntityView.NONE;
    for (int depth = 0; depth < GeometryReader.MAX_DEPTH; depth++) {
      if (spaceCurve.slot(curve) >= 0) {
        curve = target(spaceCurve, curve);
      } else if (trimmedBasis.slot(curve) >= 0) {
        sameSense = sameSense == flag(senseAgreement, curve);
        trimmed = trimmed == EntityView.NONE ? curve : trimmed;
        curve = target(trimmedBasis, curve);
      } else {
        return new Basis(curve, sameSense, trimmed);
      }
    }
    throw GeometryReader.tooDeep(instance);
  }

  /** What the file's parameters of a curve are multiplied by. */
  double parameterScale(int curve) throws UnreadableException {
    int basis = basis(curve).instance();
    boolean isAngle = radius.slot(basis) >= 0 || firstSemiAxis.slot(basis) >= 0;
    return isAngle ? geometry.radiansPerUnit() : 1;
  }

  /** The pieces of a composite curve, in order; any other bounded curve is one piece. */
  List<CurveSegment> pieces(int curve) throws UnreadableException {
    if (segments.slot(curve) < 0) {
      return List.of(geometry.boundedCurve(curve));
    }
    List<CurveSegment> pieces = new ArrayList<>();
    for (int segment : targets(segments, curve)) {
      CurveSegment piece = geometry.boundedCurve(target(segmentCurve, segment));
      pieces.add(flag(segmentSense, segment) ? piece : piece.reversed());
    }
    return pieces;
  }

  /** Only {@link GeometryReader#curve} calls this, because it guards against cycles. */
  Curve read(int curve) throws UnreadableException {
    if (linePoint.slot(curve) >= 0) {
      return line(curve);
    }
    if (position.slot(curve) >= 0) {
      return conic(curve, placements.frame(target(position, curve)));
    }
    if (splines.has(curve)) {
      return geometry.splines().curve(curve);
    }
    if (polylinePoints.slot(curve) >= 0) {
      return SplineCurve.polyline(placements.points(targets(polylinePoints, curve)));
    }
    if (spaceCurve.slot(curve) >= 0) {
      return geometry.curve(target(spaceCurve, curve));
    }
    if (trimmedBasis.slot(curve) >= 0) {
      return trimmed(curve);
    }
    if (segments.slot(curve) >= 0) {
      return composite(curve);
    }
    return geometry.derived().curve(curve);
  }

  private Curve composite(int curve) throws UnreadableException {
    List<CurveSegment> pieces = pieces(curve);
    for (int i = 1; i < pieces.size() && placements.isOfTopology(); i++) {
      if (pieces.get(i - 1).end().distance(pieces.get(i).start()) > WIDEST_JOINT) {
        throw UnreadableException.invalid(curve, "its segments do not meet");
      }
    }
    return new CompositeCurve(pieces);
  }

  private Curve line(int line) throws UnreadableException {
    Vector origin = placements.point(target(linePoint, line));
    return new Line(origin, placements.vector(target(lineVector, line)));
  }

  private Curve conic(int conic, Frame frame) throws UnreadableException {
    if (radius.slot(conic) >= 0) {
      return Ellipse.circle(frame, placements.length(radius, conic));
    }
    if (firstSemiAxis.slot(conic) >= 0) {
      return new Ellipse(
          frame, placements.length(firstSemiAxis, conic), placements.length(secondSemiAxis, conic));
    }
    if (realSemiAxis.slot(conic) >= 0) {
      return new Hyperbola(
          frame,
          placements.length(realSemiAxis, conic),
          placements.length(imaginarySemiAxis, conic));
    }
    if (focalDistance.slot(conic) >= 0) {
      return new Parabola(frame, placements.length(focalDistance, conic));
    }
    throw UnreadableException.unsupported(conic);
  }

  /** A trimmed curve as importers read it: by its parameters, unless it prefers its points. */
  CurveSegment asImported(int curve) throws UnreadableException {
    if (master.item(curve).equals("CARTESIAN")
        || firstTrim.numbers(curve).length == 0
        || secondTrim.numbers(curve).length == 0) {
      return geometry.boundedCurve(curve);
    }
    int basis = target(trimmedBasis, curve);
    double scale = parameterScale(basis);
    return CurveSegment.trimmed(
        geometry.curve(basis(basis).instance()),
        scale * trimParameter(firstTrim, curve),
        scale * trimParameter(secondTrim, curve),
        flag(senseAgreement, curve));
  }

  /** Points are preferred, because exporters disagree on the unit of a parameter. */
  private Curve trimmed(int curve) throws UnreadableException {
    int basisInstance = target(trimmedBasis, curve);
    Curve basis = geometry.curve(basisInstance);
    boolean sameSense = flag(senseAgreement, curve);
    Vector start = trimPoint(firstTrim, curve);
    Vector end = trimPoint(secondTrim, curve);
    if (start != null && end != null) {
      return CurveSegment.between(basis, start, end, sameSense);
    }
    double scale = parameterScale(basisInstance);
    return CurveSegment.trimmed(
        basis,
        start != null ? basis.project(start) : scale * trimParameter(firstTrim, curve),
        end != null ? basis.project(end) : scale * trimParameter(secondTrim, curve),
        sameSense);
  }

  private @Nullable Vector trimPoint(AttributeView trim, int curve) throws UnreadableException {
    for (int i = 0; i < trim.size(curve); i++) {
      long item = graph.item(trim.value(curve), i);
      if (InstanceGraph.isReference(item)) {
        return placements.point(InstanceGraph.target(item));
      }
    }
    return null;
  }

  private static double trimParameter(AttributeView trim, int curve) throws UnreadableException {
    double[] numbers = trim.numbers(curve);
    return usable(numbers.length == 0 ? Double.NaN : numbers[0], curve);
  }
}
