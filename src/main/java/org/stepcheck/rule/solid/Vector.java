package org.stepcheck.rule.solid;

/** A point or a direction in space. */
record Vector(double x, double y, double z) {
  static final Vector X = new Vector(1, 0, 0);
  static final Vector Y = new Vector(0, 1, 0);
  static final Vector Z = new Vector(0, 0, 1);

  Vector minus(Vector other) {
    return new Vector(x - other.x, y - other.y, z - other.z);
  }

  Vector times(double factor) {
    return new Vector(x * factor, y * factor, z * factor);
  }

  double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  double length() {
    return Math.sqrt(dot(this));
  }

  /** Not a number where the length is zero. */
  Vector unit() {
    return times(1 / length());
  }

  /** What is left without the component along a unit vector. */
  Vector across(Vector unit) {
    return minus(unit.times(dot(unit)));
  }
}
