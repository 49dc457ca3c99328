package org.stepcheck.geometry;

/** An ellipse or a circle round the z axis of a frame. */
public final class Ellipse extends Curve {
  /** A point this close, as a share of the lesser semi-axis, has only one foot nearby. */
  private static final double CLOSE = 1e-3;

  private final Frame frame;
  private final double alongX;
  private final double alongY;

  public Ellipse(Frame frame, double alongX, double alongY) {
    GeometryPreconditions.positive(alongX, "radius");
    GeometryPreconditions.positive(alongY, "radius");
    this.frame = frame;
    this.alongX = alongX;
    this.alongY = alongY;
  }

  public static Ellipse circle(Frame frame, double radius) {
    return new Ellipse(frame, radius, radius);
  }

  public Frame frame() {
    return frame;
  }

  /** The semi-axis along the x axis of the frame. */
  public double alongX() {
    return alongX;
  }

  public double alongY() {
    return alongY;
  }

  /** The radius of a circle; NaN for any other ellipse. */
  public double radius() {
    return alongX == alongY ? alongX : Double.NaN;
  }

  @Override
  public ParameterRange parameter() {
    return ParameterRange.ANGLE;
  }

  @Override
  public void evaluate(double t, CurvePoint out) {
    double cos = Math.cos(t);
    double sin = Math.sin(t);
    out.setInPlane(frame, alongX * cos, alongY * sin, -alongX * sin, alongY * cos);
  }

  @Override
  public Box looseBox() {
    return Box.around(frame, alongX, alongY, 0);
  }

  @Override
  double project(Vector point, double enough) {
    Vector local = frame.local(point);
    double angle = Angles.atan2(local.y() / alongY, local.x() / alongX);
    if (alongX == alongY) {
      return ParameterRange.ANGLE.wrap(angle);
    }
    CurvePoint foot = new CurvePoint();
    return CurveSearch.descend(this, point, angle, foot) <= CLOSE * Math.min(alongX, alongY)
        ? ParameterRange.ANGLE.wrap(foot.t)
        : super.project(point, enough);
  }
}
