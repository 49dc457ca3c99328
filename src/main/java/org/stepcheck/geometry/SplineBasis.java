package org.stepcheck.geometry;

import org.jspecify.annotations.Nullable;

/**
 * The B-spline basis functions that are not zero at one value, and their derivatives, by the
 * recurrence of Cox and de Boor. They sum to one. Each evaluation overwrites them, so a basis
 * serves one thread.
 */
final class SplineBasis {
  private static final int USUAL_ORDER = 6;

  double[] values = new double[USUAL_ORDER];
  double[] slopes = new double[USUAL_ORDER];

  /** The index of the control point to which the first function belongs. */
  int first;

  private @Nullable Knots knots;
  private double parameter;

  /** Does nothing if the value is the last one, as it is all along a line of a surface. */
  void evaluate(Knots of, double t) {
    if (of == knots && t == parameter) {
      return;
    }
    int degree = of.degree();
    double[] knot = of.values();
    int last = first + degree;
    boolean sameSpan = of == knots && knot[last] <= t && t < knot[last + 1];
    knots = of;
    parameter = t;
    if (values.length <= degree) {
      values = new double[degree + 1];
      slopes = new double[degree + 1];
    }
    int span = sameSpan ? last : of.span(t);
    first = span - degree;
    if (degree == 3) {
      raiseCubic(knot, span, t);
    } else {
      raise(knot, span, degree, t);
    }
  }

  /** {@link #raise} written out for the commonest degree. */
  private void raiseCubic(double[] knot, int span, double t) {
    double left1 = t - knot[span];
    double left2 = t - knot[span - 1];
    double left3 = t - knot[span - 2];
    double right1 = knot[span + 1] - t;
    double right2 = knot[span + 2] - t;
    double right3 = knot[span + 3] - t;
    double linear = 1 / (knot[span + 1] - knot[span]);
    double early = right1 * linear / (knot[span + 1] - knot[span - 1]);
    double late = left1 * linear / (knot[span + 2] - knot[span]);
    double a = right1 * early / (knot[span + 1] - knot[span - 2]);
    double b = (left2 * early + right2 * late) / (knot[span + 2] - knot[span - 1]);
    double c = left1 * late / (knot[span + 3] - knot[span]);
    values[0] = right1 * a;
    values[1] = left3 * a + right2 * b;
    values[2] = left2 * b + right3 * c;
    values[3] = left1 * c;
    slopes[0] = -3 * a;
    slopes[1] = 3 * (a - b);
    slopes[2] = 3 * (b - c);
    slopes[3] = 3 * c;
  }

  /** The recurrence of Cox and de Boor. Its last round also gives the derivatives. */
  private void raise(double[] knot, int span, int degree, double t) {
    double[] value = values;
    double[] slope = slopes;
    value[0] = 1;
    for (int level = 1; level < degree; level++) {
      double carried = 0;
      for (int i = 0; i < level; i++) {
        double high = knot[span + 1 + i];
        double low = knot[span + 1 + i - level];
        double share = value[i] / (high - low);
        value[i] = carried + (high - t) * share;
        carried = (t - low) * share;
      }
      value[level] = carried;
    }
    double carried = 0;
    double lastShare = 0;
    for (int i = 0; i < degree; i++) {
      double high = knot[span + 1 + i];
      double low = knot[span + 1 + i - degree];
      double share = value[i] / (high - low);
      value[i] = carried + (high - t) * share;
      slope[i] = degree * (lastShare - share);
      carried = (t - low) * share;
      lastShare = share;
    }
    value[degree] = carried;
    slope[degree] = degree * lastShare;
  }
}
