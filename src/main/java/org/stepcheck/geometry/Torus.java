package org.stepcheck.geometry;

import java.util.List;

/**
 * A torus round the z axis of a frame. The angle round its tube is v. A tube that is wider than the
 * ring crosses the axis, and sweeps an outer sheet like an apple and an inner one like a lemon.
 */
public final class Torus extends RoundSurface {
  private final double major;
  private final double minor;
  private final ParameterRange tube;

  /** Both sheets, if there are two. A negative major radius turns the inner one's normal out. */
  public Torus(Frame frame, double major, double minor) {
    this(frame, major, minor, ParameterRange.ANGLE);
  }

  private Torus(Frame frame, double major, double minor, ParameterRange tube) {
    super(frame);
    GeometryPreconditions.that(Double.isFinite(major), "its major radius is not finite");
    GeometryPreconditions.positive(minor, "minor radius");
    this.major = major;
    this.minor = minor;
    this.tube = tube;
  }

  /** One sheet of a torus that crosses its axis, with the normal out of what the sheet encloses. */
  public static Torus degenerate(Frame frame, double major, double minor, boolean outer) {
    if (!(Math.abs(major) < minor)) {
      return new Torus(frame, major, minor);
    }
    double signed = outer ? Math.abs(major) : -Math.abs(major);
    double atAxis = Math.acos(-signed / minor);
    return new Torus(frame, signed, minor, ParameterRange.angle(-atAxis, atAxis, false));
  }

  /** Negative for the inner sheet with its normal turned out. */
  public double major() {
    return major;
  }

  public double minor() {
    return minor;
  }

  @Override
  public ParameterRange v() {
    return tube;
  }

  @Override
  public List<Pole> poles() {
    if (Math.abs(major) > minor) {
      return List.of();
    }
    double atAxis = Math.acos(-major / minor);
    double height = minor * Math.sin(atAxis);
    return Math.abs(major) == minor
        ? List.of(pole(atAxis, 0))
        : List.of(pole(-atAxis, -height), pole(atAxis, height));
  }

  @Override
  public boolean coversItselfTwice() {
    return major == 0 && tube.isClosed();
  }

  @Override
  public Box looseBox() {
    return Box.around(frame(), major, major, minor);
  }

  @Override
  boolean crossesAxis() {
    return major < minor && tube.isClosed();
  }

  @Override
  void locate(double u, double v, SurfacePoint out) {
    double outward = minor * Math.cos(v);
    double height = minor * Math.sin(v);
    turn(u, major + outward, height, -height, outward, out);
  }

  @Override
  double projectOnProfile(double fromAxis, double height, SurfacePoint foot) {
    double outward = fromAxis - major;
    double angle = Angles.atan2(height, outward);
    foot.v = tube.wrap(angle);
    return tube.isClosed() || foot.v == angle
        ? Math.abs(Vector.length(outward, height, 0) - minor)
        : Vector.length(fromAxis, height - minor * Math.sin(foot.v), 0);
  }
}
