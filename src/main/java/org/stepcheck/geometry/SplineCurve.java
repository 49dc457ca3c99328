package org.stepcheck.geometry;

import org.jspecify.annotations.Nullable;

/** A B-spline curve, rational or not. It is closed if its ends meet, whatever a flag may say. */
public final class SplineCurve extends Curve {
  private final Knots knots;
  private final ControlPoints points;
  private final ParameterRange parameter;

  /**
   * Keeps the arrays, which must not change afterwards.
   *
   * @param coordinates x, y and z of each control point in turn
   * @param weights one for each control point, or null if the curve is not rational
   */
  public SplineCurve(Knots knots, double[] coordinates, double @Nullable [] weights) {
    this.knots = knots;
    this.points = new ControlPoints(knots.pointCount(), coordinates, weights);
    this.parameter = knots.parameter(endsMeet());
  }

  /** Straight lines through the points, each of them one unit of the parameter long. */
  public static SplineCurve polyline(double[] coordinates) {
    return new SplineCurve(Knots.quasiUniform(1, coordinates.length / 3), coordinates, null);
  }

  @Override
  public ParameterRange parameter() {
    return parameter;
  }

  @Override
  public void evaluate(double t, CurvePoint out) {
    evaluateInRange(parameter.wrap(t), out);
  }

  @Override
  public Box looseBox() {
    return points.box();
  }

  private boolean endsMeet() {
    CurvePoint at = new CurvePoint();
    evaluateInRange(knots.min(), at);
    Vector start = at.point();
    evaluateInRange(knots.max(), at);
    double gap = at.distance(start);
    evaluateInRange(knots.valueNear(knots.pointCount() / 2), at);
    return gap < CLOSING_GAP * 2 * at.distance(start);
  }

  private void evaluateInRange(double t, CurvePoint out) {
    SplineBasis basis = out.basis();
    basis.evaluate(knots, t);
    double[] weighted = points.weighted;
    double[] weights = points.weights;
    double x = 0;
    double y = 0;
    double z = 0;
    double w = 0;
    double dx = 0;
    double dy = 0;
    double dz = 0;
    double dw = 0;
    for (int i = knots.degree(); i >= 0; i--) {
      int point = basis.first + i;
      double value = basis.values[i];
      double slope = basis.slopes[i];
      double weight = weights == null ? 1 : weights[point];
      x += value * weighted[3 * point];
      y += value * weighted[3 * point + 1];
      z += value * weighted[3 * point + 2];
      w += value * weight;
      dx += slope * weighted[3 * point];
      dy += slope * weighted[3 * point + 1];
      dz += slope * weighted[3 * point + 2];
      dw += slope * weight;
    }
    double factor = 1 / w;
    out.x = x * factor;
    out.y = y * factor;
    out.z = z * factor;
    out.dx = (dx - dw * out.x) * factor;
    out.dy = (dy - dw * out.y) * factor;
    out.dz = (dz - dw * out.z) * factor;
  }
}
