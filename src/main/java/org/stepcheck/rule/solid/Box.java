package org.stepcheck.rule.solid;

/** A box along the axes. */
record Box(Vector low, Vector high) {
  Box join(Box other) {
    return new Box(
        new Vector(
            Math.min(low.x(), other.low.x()),
            Math.min(low.y(), other.low.y()),
            Math.min(low.z(), other.low.z())),
        new Vector(
            Math.max(high.x(), other.high.x()),
            Math.max(high.y(), other.high.y()),
            Math.max(high.z(), other.high.z())));
  }

  /** Zero for a point inside. */
  double distance(Vector point) {
    Vector below = low.minus(point);
    Vector above = point.minus(high);
    return new Vector(
            Math.max(0, Math.max(below.x(), above.x())),
            Math.max(0, Math.max(below.y(), above.y())),
            Math.max(0, Math.max(below.z(), above.z())))
        .length();
  }
}
