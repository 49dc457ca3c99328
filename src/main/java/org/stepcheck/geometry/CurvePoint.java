package org.stepcheck.geometry;

import org.jspecify.annotations.Nullable;

/**
 * A point of a curve with its derivative. It is overwritten by each evaluation, so that hot loops
 * allocate nothing, and it serves one thread.
 */
public final class CurvePoint {
  double t;
  double x;
  double y;
  double z;
  double dx;
  double dy;
  double dz;

  private @Nullable SplineBasis basis;

  public double x() {
    return x;
  }

  public double y() {
    return y;
  }

  public double z() {
    return z;
  }

  public Vector point() {
    return new Vector(x, y, z);
  }

  public Vector derivative() {
    return new Vector(dx, dy, dz);
  }

  double distance(Vector other) {
    return Vector.length(x - other.x(), y - other.y(), z - other.z());
  }

  void set(Vector point, Vector derivative) {
    x = point.x();
    y = point.y();
    z = point.z();
    dx = derivative.x();
    dy = derivative.y();
    dz = derivative.z();
  }

  /** Sets a point and a derivative that lie in the xy plane of a frame. */
  void setInPlane(Frame frame, double a, double b, double da, double db) {
    Vector first = frame.x();
    Vector second = frame.y();
    x = frame.origin().x() + a * first.x() + b * second.x();
    y = frame.origin().y() + a * first.y() + b * second.y();
    z = frame.origin().z() + a * first.z() + b * second.z();
    dx = da * first.x() + db * second.x();
    dy = da * first.y() + db * second.y();
    dz = da * first.z() + db * second.z();
  }

  SplineBasis basis() {
    if (basis == null) {
      basis = new SplineBasis();
    }
    return basis;
  }
}
