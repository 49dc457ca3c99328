package org.stepcheck.geometry;

import java.util.List;

/** A sphere round the origin of a frame. The latitude is v. */
public final class Sphere extends RoundSurface {
  private static final ParameterRange LATITUDE =
      ParameterRange.angle(-Math.PI / 2, Math.PI / 2, false);

  private final double radius;

  public Sphere(Frame frame, double radius) {
    super(frame);
    GeometryPreconditions.positive(radius, "radius");
    this.radius = radius;
  }

  public double radius() {
    return radius;
  }

  @Override
  public ParameterRange v() {
    return LATITUDE;
  }

  @Override
  public List<Pole> poles() {
    return List.of(pole(LATITUDE.min(), -radius), pole(LATITUDE.max(), radius));
  }

  @Override
  public Box looseBox() {
    return Box.around(frame(), 0, 0, radius);
  }

  @Override
  void locate(double u, double v, SurfacePoint out) {
    double fromAxis = radius * Math.cos(v);
    double height = radius * Math.sin(v);
    turn(u, fromAxis, height, -height, fromAxis, out);
  }

  @Override
  double projectOnProfile(double fromAxis, double height, SurfacePoint foot) {
    foot.v = Angles.atan2(height, fromAxis);
    return Math.abs(Vector.length(fromAxis, height, 0) - radius);
  }
}
