package org.stepcheck.geometry;

import org.jspecify.annotations.Nullable;

/** A box along the axes. */
public record Box(Vector min, Vector max) {
  private static final double FAR = Double.POSITIVE_INFINITY;

  /** The box that holds no point. Joining it to another box gives that box. */
  public static final Box EMPTY = new Box(new Vector(FAR, FAR, FAR), new Vector(-FAR, -FAR, -FAR));

  /** The box round points that are given as x, y and z of each in turn. */
  public static Box around(double[] coordinates) {
    double[] min = {FAR, FAR, FAR};
    double[] max = {-FAR, -FAR, -FAR};
    for (int i = 0; i < coordinates.length; i += 3) {
      for (int axis = 0; axis < 3; axis++) {
        double value = coordinates[i + axis];
        if (value < min[axis]) {
          min[axis] = value;
        }
        if (value > max[axis]) {
          max[axis] = value;
        }
      }
    }
    return new Box(Vector.at(min, 0), Vector.at(max, 0));
  }

  /** The box round an ellipse in the xy plane of a frame, with a margin on all sides. */
  static Box around(Frame frame, double alongX, double alongY, double margin) {
    Vector x = frame.x();
    Vector y = frame.y();
    Vector reach =
        new Vector(
            margin + Vector.length(alongX * x.x(), alongY * y.x(), 0),
            margin + Vector.length(alongX * x.y(), alongY * y.y(), 0),
            margin + Vector.length(alongX * x.z(), alongY * y.z(), 0));
    return new Box(frame.origin().minus(reach), frame.origin().plus(reach));
  }

  public boolean isEmpty() {
    return min.x() > max.x();
  }

  public Box including(Vector point) {
    return holds(point) ? this : join(new Box(point, point));
  }

  /** Whether all of the other box lies in this one once it is transformed. False for null. */
  public boolean holds(@Nullable Box other, Transform transform) {
    Box moved = other == null || transform.isIdentity() ? other : other.transformed(transform);
    return moved != null && holds(moved.min) && holds(moved.max);
  }

  private boolean holds(Vector point) {
    return point.x() >= min.x()
        && point.x() <= max.x()
        && point.y() >= min.y()
        && point.y() <= max.y()
        && point.z() >= min.z()
        && point.z() <= max.z();
  }

  public Box join(Box other) {
    return new Box(
        new Vector(
            Math.min(min.x(), other.min.x()),
            Math.min(min.y(), other.min.y()),
            Math.min(min.z(), other.min.z())),
        new Vector(
            Math.max(max.x(), other.max.x()),
            Math.max(max.y(), other.max.y()),
            Math.max(max.z(), other.max.z())));
  }

  /** Wider by a margin on every side. */
  public Box grown(double margin) {
    Vector by = new Vector(margin, margin, margin);
    return isEmpty() ? this : new Box(min.minus(by), max.plus(by));
  }

  /** Empty if the boxes do not meet. */
  public Box intersection(Box other) {
    Vector low =
        new Vector(
            Math.max(min.x(), other.min.x()),
            Math.max(min.y(), other.min.y()),
            Math.max(min.z(), other.min.z()));
    Vector high =
        new Vector(
            Math.min(max.x(), other.max.x()),
            Math.min(max.y(), other.max.y()),
            Math.min(max.z(), other.max.z()));
    return low.x() <= high.x() && low.y() <= high.y() && low.z() <= high.z()
        ? new Box(low, high)
        : EMPTY;
  }

  /** The length along each axis; zero for an empty box. */
  public Vector size() {
    return isEmpty() ? Vector.ZERO : max.minus(min);
  }

  public Vector centre() {
    return min.plus(max).times(0.5);
  }

  /** Zero for the empty box. */
  public double diagonal() {
    return isEmpty() ? 0 : max.distance(min);
  }

  /** Zero for a point inside. */
  public double distance(Vector point) {
    return Vector.length(
        Math.max(0, Math.max(min.x() - point.x(), point.x() - max.x())),
        Math.max(0, Math.max(min.y() - point.y(), point.y() - max.y())),
        Math.max(0, Math.max(min.z() - point.z(), point.z() - max.z())));
  }

  /** The box round the moved corners. It is tight only if {@link Transform#keepsAxes} holds. */
  public Box transformed(Transform transform) {
    if (isEmpty()) {
      return this;
    }
    Box moved = EMPTY;
    for (int corner = 0; corner < 8; corner++) {
      double x = ((corner & 1) == 0 ? min : max).x();
      double y = ((corner & 2) == 0 ? min : max).y();
      double z = ((corner & 4) == 0 ? min : max).z();
      moved = moved.including(transform.point(new Vector(x, y, z)));
    }
    return moved;
  }
}
