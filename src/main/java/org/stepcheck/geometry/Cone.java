package org.stepcheck.geometry;

import java.util.List;

/** A cone round the z axis of a frame, on both sides of its apex. The height is v. */
public final class Cone extends RoundSurface {
  private final double radius;
  private final double semiAngle;
  private final double slope;

  /** The radius is that at the origin of the frame, and may be zero. */
  public Cone(Frame frame, double radius, double semiAngle) {
    super(frame);
    GeometryPreconditions.that(Double.isFinite(radius), "its radius is not finite");
    GeometryPreconditions.that(Double.isFinite(semiAngle), "its semi-angle is not finite");
    this.radius = radius;
    this.semiAngle = semiAngle;
    this.slope = Math.tan(semiAngle);
    GeometryPreconditions.that(
        radius != 0 || slope != 0, "it has neither a radius nor a semi-angle");
  }

  public double radius() {
    return radius;
  }

  /** In radians, as it was given. It may lie outside the quarter turn that ISO 10303-42 allows. */
  public double semiAngle() {
    return semiAngle;
  }

  /** How much the radius grows with each unit of height. */
  public double slope() {
    return slope;
  }

  @Override
  public ParameterRange v() {
    return ParameterRange.LINEAR;
  }

  @Override
  public List<Pole> poles() {
    double apex = -radius / slope;
    return Double.isFinite(apex) ? List.of(pole(apex, apex)) : List.of();
  }

  @Override
  boolean crossesAxis() {
    return true;
  }

  @Override
  void locate(double u, double v, SurfacePoint out) {
    turn(u, radius + v * slope, v, slope, 1, out);
  }

  @Override
  double projectOnProfile(double fromAxis, double height, SurfacePoint foot) {
    double squaredSpeed = 1 + slope * slope;
    foot.v = ((fromAxis - radius) * slope + height) / squaredSpeed;
    return Math.abs(fromAxis - radius - height * slope) / Math.sqrt(squaredSpeed);
  }
}
