package org.stepcheck.geometry;

import org.jspecify.annotations.Nullable;

/** The control points of a B-spline, with their weights if it is rational. */
final class ControlPoints {
  /** The x, y and z of each point in turn, multiplied by its weight. */
  final double[] weighted;

  final double @Nullable [] weights;
  final double[] coordinates;

  /** Keeps the arrays, which must not change afterwards. */
  ControlPoints(long count, double[] coordinates, double @Nullable [] weights) {
    GeometryPreconditions.that(
        coordinates.length == 3 * count, "its knots do not fit its control points");
    GeometryPreconditions.finite(coordinates, "control points");
    this.coordinates = coordinates;
    this.weights = weights;
    if (weights == null) {
      weighted = coordinates;
      return;
    }
    GeometryPreconditions.that(
        weights.length == count, "its weights do not fit its control points");
    weighted = new double[coordinates.length];
    for (int i = 0; i < weights.length; i++) {
      GeometryPreconditions.positive(weights[i], "least weight");
      for (int place = 3 * i; place < 3 * i + 3; place++) {
        weighted[place] = coordinates[place] * weights[i];
      }
    }
  }

  /** It holds the spline too, as the weights are positive. */
  Box box() {
    return Box.around(coordinates);
  }

  /** The index of the control point that is nearest to a point. */
  int nearest(Vector point) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; 3 * i < weighted.length; i++) {
      double x = coordinates[3 * i] - point.x();
      double y = coordinates[3 * i + 1] - point.y();
      double z = coordinates[3 * i + 2] - point.z();
      double squared = x * x + y * y + z * z;
      if (squared < least) {
        least = squared;
        nearest = i;
      }
    }
    return nearest;
  }
}
