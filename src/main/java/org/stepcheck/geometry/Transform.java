package org.stepcheck.geometry;

/**
 * An affine map, given by where it takes the three unit axes and the origin. It may move, turn,
 * scale and mirror.
 */
public record Transform(Vector x, Vector y, Vector z, Vector origin) {
  public static final Transform IDENTITY = new Transform(Vector.X, Vector.Y, Vector.Z, Vector.ZERO);

  private static final double ROUNDING = 1e-9;

  /** Takes coordinates in the frame to those of the space in which the frame stands. */
  public static Transform of(Frame frame) {
    return new Transform(frame.x(), frame.y(), frame.z(), frame.origin());
  }

  public static Transform scaling(double factor) {
    return new Transform(
        Vector.X.times(factor), Vector.Y.times(factor), Vector.Z.times(factor), Vector.ZERO);
  }

  public static Transform translation(Vector offset) {
    return new Transform(Vector.X, Vector.Y, Vector.Z, offset);
  }

  public Vector point(Vector point) {
    return isIdentity() ? point : direction(point).plus(origin);
  }

  /** True for {@link #IDENTITY} itself, which then costs nothing to apply. */
  @SuppressWarnings("ReferenceEquality")
  boolean isIdentity() {
    return this == IDENTITY;
  }

  /** Turns and scales a vector, but does not move it. */
  public Vector direction(Vector v) {
    if (isIdentity()) {
      return v;
    }
    return new Vector(
        x.x() * v.x() + y.x() * v.y() + z.x() * v.z(),
        x.y() * v.x() + y.y() * v.y() + z.y() * v.z(),
        x.z() * v.x() + y.z() * v.y() + z.z() * v.z());
  }

  /** The map that applies this one first and the other one after it. */
  public Transform then(Transform next) {
    return new Transform(
        next.direction(x), next.direction(y), next.direction(z), next.point(origin));
  }

  /** The inverse map. Its numbers are not finite if this map flattens space. */
  public Transform inverse() {
    double factor = 1 / determinant();
    Vector first = y.cross(z).times(factor);
    Vector second = z.cross(x).times(factor);
    Vector third = x.cross(y).times(factor);
    return new Transform(
        new Vector(first.x(), second.x(), third.x()),
        new Vector(first.y(), second.y(), third.y()),
        new Vector(first.z(), second.z(), third.z()),
        new Vector(-first.dot(origin), -second.dot(origin), -third.dot(origin)));
  }

  /** The factor by which volumes grow; negative for a mirror image. */
  public double determinant() {
    return x.dot(y.cross(z));
  }

  /** The factor by which lengths grow, where that is the same in all directions. */
  public double scale() {
    return Math.cbrt(Math.abs(determinant()));
  }

  public boolean mirrors() {
    return determinant() < 0;
  }

  /** Whether each axis ends up along an axis, so that a box stays a box. */
  public boolean keepsAxes() {
    return isAlongAnAxis(x) && isAlongAnAxis(y) && isAlongAnAxis(z);
  }

  public boolean isFinite() {
    return x.isFinite() && y.isFinite() && z.isFinite() && origin.isFinite();
  }

  private static boolean isAlongAnAxis(Vector v) {
    return Math.abs(v.x()) + Math.abs(v.y()) + Math.abs(v.z()) <= v.length() * (1 + ROUNDING);
  }
}
