package org.stepcheck.shape.proximity.crossing;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.CurvePoint;
import org.stepcheck.geometry.CurveSamples;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Ellipse;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.SurfacePoint;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.proximity.Boxes;

/**
 * A curve in a face, as arcs of three points each: an edge, or a line across the face. An arc turns
 * by about 30 degrees at most, so a parabola follows it closely.
 */
final class Path {
  /** The parameter, x, y and z of each point. */
  static final int STRIDE = 4;

  private static final double WIDEST_ARC = Math.PI / 6;

  /** A chord sags an eighth of its arc's second difference. This leaves half as much to spare. */
  private static final double SAG = 0.19;

  final double[] points;
  final double[] box = Boxes.empty(1);

  /** Null for a line across a face. */
  final @Nullable Edge edge;

  final CrossingFace face;

  /** The other face of an edge, once it is known. */
  @Nullable CrossingFace neighbour;

  private final double @Nullable [] line;

  private Path(double[] points, CrossingFace face, @Nullable Edge edge, double @Nullable [] line) {
    this.points = points;
    this.face = face;
    this.edge = edge;
    this.line = line;
    for (int at = 0; at + STRIDE < points.length; at += 2 * STRIDE) {
      for (int axis = 0; axis < 3; axis++) {
        int first = at + 1 + axis;
        stretch(box, axis, points[first], points[first + STRIDE], points[first + 2 * STRIDE]);
      }
    }
  }

  static Path of(Edge edge, CrossingFace face) {
    CurveSegment segment = Objects.requireNonNull(edge.segment());
    double[] points;
    if (segment.isStraight()) {
      points = new double[3 * STRIDE];
      CurvePoint at = new CurvePoint();
      for (int i = 0; i < 3; i++) {
        segment.evaluate(i * segment.sweep() / 2, at);
        set(points, i, i * segment.sweep() / 2, at.x(), at.y(), at.z());
      }
    } else if (segment.curve() instanceof Ellipse circle && circle.radius() > 0) {
      points = roundCircle(segment, circle);
    } else {
      CurveSamples samples = segment.samples();
      points = new double[STRIDE * samples.size()];
      for (int i = 0; i < samples.size(); i++) {
        Vector point = samples.point(i);
        set(points, i, samples.parameter(i), point.x(), point.y(), point.z());
      }
    }
    return new Path(points, face, edge, null);
  }

  /** A straight line in the parameters of a face, given as u and v of its start and of its end. */
  static Path across(CrossingFace face, double... line) {
    Surface surface = face.surface();
    double spans =
        surface.u().spansBetween(line[0], line[2]) + surface.v().spansBetween(line[1], line[3]);
    int steps = 2 * (face.isFreeForm() ? 4 + 2 * (int) spans : 1 + (int) spans);
    double[] points = new double[STRIDE * (steps + 1)];
    SurfacePoint at = new SurfacePoint();
    for (int i = 0; i <= steps; i++) {
      double t = (double) i / steps;
      surface.evaluate(line[0] + t * (line[2] - line[0]), line[1] + t * (line[3] - line[1]), at);
      set(points, i, t, at.x(), at.y(), at.z());
    }
    return new Path(points, face, null, line);
  }

  /** Turns the radius step by step, which spares a sine and a cosine for each point. */
  private static double[] roundCircle(CurveSegment segment, Ellipse circle) {
    int steps = 2 * Math.max(1, (int) Math.ceil(segment.sweep() / WIDEST_ARC - 1e-6));
    double step = segment.sweep() / steps;
    double stepCos = Math.cos(step);
    double stepSin = Math.sin(step);
    CurvePoint start = new CurvePoint();
    segment.evaluate(0, start);
    Vector centre = circle.frame().origin();
    Vector out = start.point().minus(centre);
    Vector ahead = start.derivative();
    double[] points = new double[STRIDE * (steps + 1)];
    double cos = 1;
    double sin = 0;
    for (int i = 0; i <= steps; i++) {
      double x = centre.x() + cos * out.x() + sin * ahead.x();
      double y = centre.y() + cos * out.y() + sin * ahead.y();
      set(points, i, i * step, x, y, centre.z() + cos * out.z() + sin * ahead.z());
      double next = cos * stepCos - sin * stepSin;
      sin = sin * stepCos + cos * stepSin;
      cos = next;
    }
    return points;
  }

  /** Widens a box along one axis to hold an arc, of which three values are known. */
  static void stretch(double[] box, int axis, double start, double middle, double end) {
    double room = SAG * Math.abs(start - 2 * middle + end);
    double low = start < end ? start : end;
    double high = start < end ? end : start;
    // Only an arc that turns back, or nearly does, can pass its ends.
    if (high - low > 16 * room) {
      Boxes.stretch(box, axis, low, high);
    } else {
      Boxes.stretch(
          box, axis, (middle < low ? middle : low) - room, (middle > high ? middle : high) + room);
    }
  }

  private static void set(double[] points, int index, double t, double x, double y, double z) {
    points[STRIDE * index] = t;
    points[STRIDE * index + 1] = x;
    points[STRIDE * index + 2] = y;
    points[STRIDE * index + 3] = z;
  }

  int size() {
    return points.length / STRIDE;
  }

  boolean isStraight() {
    return edge != null && Objects.requireNonNull(edge.segment()).isStraight();
  }

  /** The exact point at a value of the parameter. */
  Vector point(double t) {
    if (line == null) {
      return Objects.requireNonNull(Objects.requireNonNull(edge).segment()).point(t);
    }
    return face.surface()
        .point(line[0] + t * (line[2] - line[0]), line[1] + t * (line[3] - line[1]));
  }
}
