package org.stepcheck.geometry;

import java.util.ArrayList;
import java.util.List;

/** A curve that is turned round an axis. The angle is u, and the curve's parameter is v. */
public final class RevolvedSurface extends Surface {
  /** A curve this close to the axis, as a share of its greatest radius, touches it. */
  private static final double TOUCHING = 1e-5;

  /** Where an endless curve is looked at. */
  private static final double[] ENDLESS_SAMPLES = {-1, 0, 1};

  private final Curve curve;
  private final Vector origin;
  private final Vector axis;

  /** The direction from the axis to the point of the curve that is furthest from it. */
  private final Vector outward;

  private final ParameterRange range;
  private final List<Pole> poles;

  /** The value of v at the point that is furthest from the axis. */
  private final double widest;

  public RevolvedSurface(Curve curve, Vector axisPoint, Vector axisDirection) {
    GeometryPreconditions.that(axisPoint.isFinite(), "its axis is not finite");
    GeometryPreconditions.positive(axisDirection.length(), "axis direction's length");
    this.curve = curve;
    origin = axisPoint;
    axis = axisDirection.unit();
    double[] samples = curve.parameter().isBounded() ? curve.parameter().grid(2) : ENDLESS_SAMPLES;
    Vector furthest = Vector.ZERO;
    double furthestAt = 0;
    for (double t : samples) {
      Vector radial = radial(curve.point(t));
      if (radial.length() > furthest.length() * (1 + TOUCHING)) {
        furthest = radial;
        furthestAt = t;
      }
    }
    GeometryPreconditions.that(furthest.length() > 0, "its curve lies on its axis");
    outward = furthest.unit();
    widest = furthestAt;
    poles = findPoles(samples, TOUCHING * furthest.length());
    // A line that is skew to the axis sweeps a hyperboloid, whose area is no polynomial along it.
    Vector sideways = axis.cross(outward);
    boolean skew = Math.abs(curve.point(1).minus(curve.point(0)).unit().dot(sideways)) > TOUCHING;
    range = curve.parameter().isLinear() && skew ? curve.parameter().curved() : curve.parameter();
  }

  /** The sheet that the part of a curve between two poles, or a pole and an end, sweeps. */
  private RevolvedSurface(RevolvedSurface whole, double inside) {
    curve = whole.curve;
    origin = whole.origin;
    axis = whole.axis;
    widest = inside;
    outward = radial(curve.point(inside)).unit();
    double period = whole.range.period();
    double low = period > 0 ? inside - period : whole.range.min();
    double high = period > 0 ? inside + period : whole.range.max();
    List<Pole> ends = new ArrayList<>();
    for (Pole pole : whole.poles) {
      double below = whole.range.near(pole.value(), inside - period / 2);
      double above = whole.range.near(pole.value(), inside + period / 2);
      low = below < inside ? Math.max(low, below) : low;
      high = above > inside ? Math.min(high, above) : high;
    }
    for (Pole pole : whole.poles) {
      for (double end : new double[] {low, high}) {
        if (Math.abs(whole.range.near(pole.value(), end) - end)
            < TOUCHING * whole.range.typicalSpan()) {
          ends.add(new Pole(true, end, pole.point(), pole.spread()));
        }
      }
    }
    range = whole.range.part(low, high);
    poles = List.copyOf(ends);
  }

  @Override
  public ParameterRange u() {
    return ParameterRange.ANGLE;
  }

  @Override
  public ParameterRange v() {
    return range;
  }

  /**
   * A curve that is symmetric about the axis, such as a whole ellipse, sweeps its surface twice.
   */
  @Override
  public List<Surface> twinSheets() {
    if (poles.isEmpty() || range != curve.parameter()) {
      return List.of();
    }
    Vector point = curve.point(widest);
    Vector mirrored = point.minus(radial(point).times(2));
    return curve.distance(mirrored) <= TOUCHING * radial(point).length()
        ? List.of(
            new RevolvedSurface(this, widest), new RevolvedSurface(this, curve.project(mirrored)))
        : List.of();
  }

  @Override
  public List<Pole> poles() {
    return poles;
  }

  @Override
  void locate(double u, double v, SurfacePoint out) {
    CurvePoint at = out.onCurve();
    curve.evaluate(v, at);
    double cos = Math.cos(u);
    double sin = Math.sin(u);
    Vector turned = turn(at.point().minus(origin), cos, sin);
    out.set(origin.plus(turned), axis.cross(turned), turn(at.derivative(), cos, sin));
  }

  /** Turns the point into the plane of the curve, on the curve's side of the axis and across it. */
  @Override
  public double project(Vector point, double enough, SurfacePoint foot) {
    Vector radial = radial(point);
    Vector onAxis = point.minus(radial);
    Vector reach = outward.times(radial.length());
    double near = onCurve(onAxis.plus(reach), enough);
    double distance = SurfaceDescent.descend(this, point, angle(near, radial), near, foot);
    if (distance <= enough) {
      return distance;
    }
    double u = foot.u;
    double v = foot.v;
    double across = onCurve(onAxis.minus(reach), enough);
    // Where two sheets coincide, rounding must not decide between them.
    double margin = TOUCHING * TOUCHING * radial.length();
    if (SurfaceDescent.descend(this, point, angle(across, radial), across, foot)
        < distance - margin) {
      return projectWithGuess(point, foot.u, foot.v, Math.max(enough, margin), foot);
    }
    return projectWithGuess(point, u, v, Math.max(enough, margin), foot);
  }

  private double onCurve(Vector point, double enough) {
    return range.limit(curve.parameter().near(curve.project(point, enough), widest));
  }

  /** The angle that turns a point of the curve toward a radial direction. */
  private double angle(double v, Vector radial) {
    Vector own = radial(curve.point(v));
    return Angles.atan2(own.cross(radial).dot(axis), own.dot(radial));
  }

  private Vector radial(Vector point) {
    return point.minus(origin).across(axis);
  }

  private Vector turn(Vector v, double cos, double sin) {
    double along = v.dot(axis) * (1 - cos);
    return new Vector(
        v.x() * cos + (axis.y() * v.z() - axis.z() * v.y()) * sin + axis.x() * along,
        v.y() * cos + (axis.z() * v.x() - axis.x() * v.z()) * sin + axis.y() * along,
        v.z() * cos + (axis.x() * v.y() - axis.y() * v.x()) * sin + axis.z() * along);
  }

  /** Descends toward the axis from each sample that is nearer to it than its neighbours are. */
  private List<Pole> findPoles(double[] samples, double touching) {
    Transform toRadial =
        new Transform(
            Vector.X.across(axis),
            Vector.Y.across(axis),
            Vector.Z.across(axis),
            radial(Vector.ZERO));
    Curve radials = new TransformedCurve(curve, toRadial);
    List<Pole> found = new ArrayList<>();
    CurvePoint at = new CurvePoint();
    double before = Double.POSITIVE_INFINITY;
    double radius = radials.point(samples[0]).length();
    int count = curve.parameter().isClosed() ? samples.length - 1 : samples.length;
    for (int i = 0; i < count; i++) {
      double after =
          i + 1 < samples.length
              ? radials.point(samples[i + 1]).length()
              : Double.POSITIVE_INFINITY;
      if (radius < before && radius <= after) {
        double least = CurveSearch.descend(radials, Vector.ZERO, samples[i], at);
        if (least <= touching) {
          found.add(new Pole(true, at.t, curve.point(at.t), 2 * least));
        }
      }
      before = radius;
      radius = after;
    }
    return List.copyOf(found);
  }
}
