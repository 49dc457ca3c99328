package org.stepcheck.geometry;

/**
 * A line or a circle that is turned round the z axis of a frame: a cylinder, cone, sphere or torus.
 * The angle round the axis is u, and projections have closed forms.
 */
public abstract class RoundSurface extends Surface {
  /** Where two sheets coincide, rounding must not decide between them. */
  private static final double ROUNDING = 1e-10;

  private final Frame frame;

  RoundSurface(Frame frame) {
    this.frame = frame;
  }

  public final Frame frame() {
    return frame;
  }

  @Override
  public final ParameterRange u() {
    return ParameterRange.ANGLE;
  }

  /**
   * Gives the foot the v of the point of the profile that is nearest to a point in its plane, and
   * returns the distance. A negative radius lies across the axis.
   */
  abstract double projectOnProfile(double radius, double height, SurfacePoint foot);

  @Override
  public final double project(Vector point, double enough, SurfacePoint foot) {
    double x = frame.along(frame.x(), point);
    double y = frame.along(frame.y(), point);
    double z = frame.along(frame.z(), point);
    double radius = Math.sqrt(x * x + y * y);
    double angle = Angles.atan2(y, x);
    double distance = projectOnProfile(radius, z, foot);
    if (distance > enough && crossesAxis()) {
      double near = foot.v;
      double across = projectOnProfile(-radius, z, foot);
      if (across < distance - ROUNDING * radius) {
        distance = across;
        angle += Math.PI;
      } else {
        foot.v = near;
      }
    }
    foot.u = ParameterRange.ANGLE.wrap(angle);
    return distance;
  }

  @Override
  public final double projectFrom(Vector point, double u, double v, SurfacePoint foot) {
    double distance = project(point, 0, foot);
    foot.u = ParameterRange.ANGLE.near(foot.u, u);
    foot.v = v().near(foot.v, v);
    return distance;
  }

  /** Whether the profile goes on beyond the axis, and there sweeps a second sheet. */
  boolean crossesAxis() {
    return false;
  }

  final Pole pole(double v, double height) {
    return new Pole(true, v, frame.point(0, 0, height), 0);
  }

  /** Writes the point of the profile, with its derivatives along v, turned by an angle. */
  final void turn(
      double angle, double radius, double height, double outward, double upward, SurfacePoint out) {
    out.turnTo(angle);
    double cos = out.cos;
    double sin = out.sin;
    Vector x = frame.x();
    Vector y = frame.y();
    Vector z = frame.z();
    double radialX = cos * x.x() + sin * y.x();
    double radialY = cos * x.y() + sin * y.y();
    double radialZ = cos * x.z() + sin * y.z();
    out.x = frame.origin().x() + radius * radialX + height * z.x();
    out.y = frame.origin().y() + radius * radialY + height * z.y();
    out.z = frame.origin().z() + radius * radialZ + height * z.z();
    out.ux = radius * (cos * y.x() - sin * x.x());
    out.uy = radius * (cos * y.y() - sin * x.y());
    out.uz = radius * (cos * y.z() - sin * x.z());
    out.vx = outward * radialX + upward * z.x();
    out.vy = outward * radialY + upward * z.y();
    out.vz = outward * radialZ + upward * z.z();
  }
}
