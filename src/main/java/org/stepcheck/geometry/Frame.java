package org.stepcheck.geometry;

import org.jspecify.annotations.Nullable;

/** An origin and three right-handed unit axes at right angles. */
public record Frame(Vector origin, Vector x, Vector y, Vector z) {
  public static final Frame WORLD = new Frame(Vector.ZERO, Vector.X, Vector.Y, Vector.Z);

  /** Directions with a smaller sine between them are parallel. */
  private static final double PARALLEL = 1e-12;

  /**
   * The frame of a placement. The directions may have any length, and need not be at right angles.
   *
   * @param axis the z axis, or null for that of the world
   * @param reference a direction in the half plane of the x axis, or null for the default
   * @throws IllegalArgumentException if a direction has no length, or the two are parallel
   */
  public static Frame of(Vector origin, @Nullable Vector axis, @Nullable Vector reference) {
    Vector z = axis == null ? Vector.Z : axis.unit();
    GeometryPreconditions.that(origin.isFinite(), "its location is not finite");
    GeometryPreconditions.that(z.isFinite(), "its axis has no direction");
    Vector across = (reference == null ? Vector.X : reference.unit()).across(z);
    if (reference == null && across.length() <= PARALLEL) {
      across = Vector.Y.across(z);
    }
    GeometryPreconditions.that(
        across.length() > PARALLEL, "its reference direction does not cross its axis");
    Vector x = across.unit();
    return new Frame(origin, x, z.cross(x), z);
  }

  /** The point that has these coordinates in the frame. */
  public Vector point(double alongX, double alongY, double alongZ) {
    return new Vector(
        origin.x() + alongX * x.x() + alongY * y.x() + alongZ * z.x(),
        origin.y() + alongX * x.y() + alongY * y.y() + alongZ * z.y(),
        origin.z() + alongX * x.z() + alongY * y.z() + alongZ * z.z());
  }

  /** The coordinates of a point in the frame. */
  public Vector local(Vector point) {
    return new Vector(along(x, point), along(y, point), along(z, point));
  }

  /** One of those coordinates, for the hot loops that would rather not allocate. */
  double along(Vector axis, Vector point) {
    return (point.x() - origin.x()) * axis.x()
        + (point.y() - origin.y()) * axis.y()
        + (point.z() - origin.z()) * axis.z();
  }
}
