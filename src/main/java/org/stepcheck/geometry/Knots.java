package org.stepcheck.geometry;

import java.util.Arrays;

/** The degree and the knots of a B-spline in one direction. They need not be clamped. */
public final class Knots {
  /** The cost of a point grows with the square of the degree. Modelling kernels stop near 25. */
  public static final int HIGHEST_DEGREE = 32;

  private final int degree;

  /** Each knot as often as its multiplicity says. */
  private final double[] values;

  private Knots(int degree, double[] values) {
    this.degree = degree;
    this.values = values;
    GeometryPreconditions.that(pointCount() > degree, "it has too few knots for its degree");
    GeometryPreconditions.that(
        max() > min() && Double.isFinite(max() - min()), "its knots span no range");
  }

  public static Knots of(int degree, int[] multiplicities, double[] knots) {
    requireDegree(degree);
    GeometryPreconditions.that(
        multiplicities.length == knots.length, "its knots and multiplicities differ in number");
    GeometryPreconditions.finite(knots, "knots");
    int count = 0;
    int repeats = 0;
    for (int i = 0; i < knots.length; i++) {
      GeometryPreconditions.that(i == 0 || knots[i] >= knots[i - 1], "its knots do not rise");
      GeometryPreconditions.that(
          multiplicities[i] > 0 && multiplicities[i] <= 2 * (degree + 1),
          "a knot's multiplicity does not fit its degree");
      count += multiplicities[i];
      repeats = multiplicities[i] + (i > 0 && knots[i] == knots[i - 1] ? repeats : 0);
      GeometryPreconditions.that(
          repeats <= degree || knots[i] == knots[0] || knots[i] == knots[knots.length - 1],
          "an inner knot is repeated more often than its degree, which breaks it in two");
    }
    double[] values = new double[count];
    int filled = 0;
    for (int i = 0; i < knots.length; i++) {
      // Adding zero turns a negative zero into the plain one, which sorts as it compares.
      Arrays.fill(values, filled, filled + multiplicities[i], knots[i] + 0.0);
      filled += multiplicities[i];
    }
    return new Knots(degree, values);
  }

  /** Evenly spaced and unclamped. */
  public static Knots uniform(int degree, int pointCount) {
    requireDegree(degree);
    double[] values = new double[pointCount + degree + 1];
    for (int i = 0; i < values.length; i++) {
      values[i] = i - degree;
    }
    return new Knots(degree, values);
  }

  /** Evenly spaced and clamped at both ends. */
  public static Knots quasiUniform(int degree, int pointCount) {
    requireDegree(degree);
    double[] values = new double[pointCount + degree + 1];
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.max(0, Math.min(i, pointCount) - degree);
    }
    return new Knots(degree, values);
  }

  /** A chain of Bézier spans that share their end points. */
  public static Knots bezier(int degree, int pointCount) {
    requireDegree(degree);
    GeometryPreconditions.that(
        (pointCount - 1) % degree == 0, "its control points do not fill whole spans");
    int spans = (pointCount - 1) / degree;
    double[] values = new double[pointCount + degree + 1];
    for (int i = 1; i < values.length; i++) {
      values[i] = Math.min(spans, (i - 1) / degree);
    }
    return new Knots(degree, values);
  }

  private static void requireDegree(int degree) {
    GeometryPreconditions.that(
        degree >= 1 && degree <= HIGHEST_DEGREE, "its degree is not from 1 to " + HIGHEST_DEGREE);
  }

  /** How many control points these knots are for. */
  public int pointCount() {
    return values.length - degree - 1;
  }

  public int degree() {
    return degree;
  }

  double[] values() {
    return values;
  }

  double min() {
    return values[degree];
  }

  double max() {
    return values[pointCount()];
  }

  /** The index of the last knot that starts a span and is not above the value. */
  public int span(double t) {
    int low = degree;
    int high = pointCount() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (values[middle] <= t) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    while (values[low] == values[low + 1]) {
      low += low > degree && t >= values[low] && values[low] > min() ? -1 : 1;
    }
    return low;
  }

  /** Roughly the parameter value at which a control point has the most influence. */
  public double valueNear(int point) {
    double sum = 0;
    for (int i = 1; i <= degree; i++) {
      sum += values[point + i];
    }
    return Math.max(min(), Math.min(max(), sum / degree));
  }

  ParameterRange parameter(boolean closed) {
    double[] distinct = new double[pointCount() - degree + 1];
    int count = 0;
    for (int i = degree; i <= pointCount(); i++) {
      if (count == 0 || values[i] > distinct[count - 1]) {
        distinct[count++] = values[i];
      }
    }
    return ParameterRange.ofKnots(Arrays.copyOf(distinct, count), degree, closed);
  }
}
