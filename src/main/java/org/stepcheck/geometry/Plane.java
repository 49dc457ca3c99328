package org.stepcheck.geometry;

/** The xy plane of a frame. Its parameters are the x and y of that frame. */
public final class Plane extends Surface {
  private final Frame frame;

  public Plane(Frame frame) {
    this.frame = frame;
  }

  public Frame frame() {
    return frame;
  }

  @Override
  public ParameterRange u() {
    return ParameterRange.LINEAR;
  }

  @Override
  public ParameterRange v() {
    return ParameterRange.LINEAR;
  }

  @Override
  void locate(double u, double v, SurfacePoint out) {
    Vector x = frame.x();
    Vector y = frame.y();
    out.set(frame.origin(), x, y);
    out.x = out.x + u * x.x() + v * y.x();
    out.y = out.y + u * x.y() + v * y.y();
    out.z = out.z + u * x.z() + v * y.z();
  }

  @Override
  public double project(Vector point, double enough, SurfacePoint foot) {
    foot.u = frame.along(frame.x(), point);
    foot.v = frame.along(frame.y(), point);
    return Math.abs(frame.along(frame.z(), point));
  }

  @Override
  public double projectFrom(Vector point, double u, double v, SurfacePoint foot) {
    return project(point, 0, foot);
  }
}
