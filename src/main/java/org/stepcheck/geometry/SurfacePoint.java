package org.stepcheck.geometry;

import org.jspecify.annotations.Nullable;

/**
 * A point of a surface with its parameters and derivatives. It is overwritten by each evaluation or
 * projection, so that hot loops allocate nothing, and it serves one thread.
 */
public final class SurfacePoint {
  double u;
  double v;
  double x;
  double y;
  double z;
  double ux;
  double uy;
  double uz;
  double vx;
  double vy;
  double vz;

  // Of the last angle, which stays the same all along a line of a round surface.
  double cos = 1;
  double sin;
  private double angle;

  private @Nullable SplineBasis uBasis;
  private @Nullable SplineBasis vBasis;
  private @Nullable CurvePoint onCurve;

  public double u() {
    return u;
  }

  public double v() {
    return v;
  }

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

  public Vector alongU() {
    return new Vector(ux, uy, uz);
  }

  public Vector alongV() {
    return new Vector(vx, vy, vz);
  }

  /** The cross product of the derivatives. Its length is the area that a unit square covers. */
  public Vector normal() {
    return new Vector(normalX(), normalY(), normalZ());
  }

  public double normalX() {
    return uy * vz - uz * vy;
  }

  public double normalY() {
    return uz * vx - ux * vz;
  }

  public double normalZ() {
    return ux * vy - uy * vx;
  }

  double distance(Vector other) {
    return Vector.length(x - other.x(), y - other.y(), z - other.z());
  }

  void set(Vector point, Vector alongU, Vector alongV) {
    x = point.x();
    y = point.y();
    z = point.z();
    ux = alongU.x();
    uy = alongU.y();
    uz = alongU.z();
    vx = alongV.x();
    vy = alongV.y();
    vz = alongV.z();
  }

  void turnTo(double next) {
    if (next != angle) {
      angle = next;
      cos = Math.cos(next);
      sin = Math.sin(next);
    }
  }

  SplineBasis uBasis() {
    if (uBasis == null) {
      uBasis = new SplineBasis();
    }
    return uBasis;
  }

  SplineBasis vBasis() {
    if (vBasis == null) {
      vBasis = new SplineBasis();
    }
    return vBasis;
  }

  /** Room for a swept surface to evaluate its curve. */
  CurvePoint onCurve() {
    if (onCurve == null) {
      onCurve = new CurvePoint();
    }
    return onCurve;
  }
}
