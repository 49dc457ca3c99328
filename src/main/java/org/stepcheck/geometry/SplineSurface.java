package org.stepcheck.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A B-spline surface, rational or not. Its data says where it is closed and where it has poles. */
public final class SplineSurface extends Surface {
  /** With more control points than this, the search tree is quicker than a look at each. */
  private static final int MOST_SCANNED = 10_000;

  private final Knots uKnots;
  private final Knots vKnots;
  private final ControlPoints points;
  private final List<Pole> poles;

  // Both are open while the constructor looks at the borders.
  private ParameterRange uRange;
  private ParameterRange vRange;

  /**
   * Keeps the arrays, which must not change afterwards.
   *
   * @param coordinates x, y and z of each control point, in rows along v
   * @param weights one for each control point, or null if the surface is not rational
   */
  public SplineSurface(
      Knots uKnots, Knots vKnots, double[] coordinates, double @Nullable [] weights) {
    this.uKnots = uKnots;
    this.vKnots = vKnots;
    long count = (long) uKnots.pointCount() * vKnots.pointCount();
    points = new ControlPoints(count, coordinates, weights);
    uRange = uKnots.parameter(false);
    vRange = vKnots.parameter(false);
    SurfaceBorders borders = new SurfaceBorders(this);
    poles = borders.poles();
    boolean uCloses = borders.meet(true);
    if (borders.meet(false)) {
      vRange = vKnots.parameter(true);
    }
    if (uCloses) {
      uRange = uKnots.parameter(true);
    }
  }

  public Knots uKnots() {
    return uKnots;
  }

  public Knots vKnots() {
    return vKnots;
  }

  /** The x, y and z of each control point, in rows along v. The caller must not change them. */
  public double[] coordinates() {
    return points.coordinates;
  }

  @Override
  public ParameterRange u() {
    return uRange;
  }

  @Override
  public ParameterRange v() {
    return vRange;
  }

  @Override
  public List<Pole> poles() {
    return poles;
  }

  @Override
  public Box looseBox() {
    return points.box();
  }

  @Override
  public double project(Vector point, double enough, SurfacePoint foot) {
    int nearest =
        uKnots.pointCount() * vKnots.pointCount() > MOST_SCANNED ? 0 : points.nearest(point);
    double u = uKnots.valueNear(nearest / vKnots.pointCount());
    double v = vKnots.valueNear(nearest % vKnots.pointCount());
    return projectWithGuess(point, u, v, enough, foot);
  }

  @Override
  void locate(double u, double v, SurfacePoint out) {
    SplineBasis uBasis = out.uBasis();
    SplineBasis vBasis = out.vBasis();
    uBasis.evaluate(uKnots, uRange.wrap(u));
    vBasis.evaluate(vKnots, vRange.wrap(v));
    blend(uBasis, vBasis, out);
    if (points.weights != null) {
      divideByWeight(points.weights, uBasis, vBasis, out);
    }
  }

  private void blend(SplineBasis uBasis, SplineBasis vBasis, SurfacePoint out) {
    double[] weighted = points.weighted;
    double[] values = vBasis.values;
    double[] slopes = vBasis.slopes;
    int vDegree = vKnots.degree();
    int rowLength = vKnots.pointCount();
    out.set(Vector.ZERO, Vector.ZERO, Vector.ZERO);
    for (int i = uKnots.degree(); i >= 0; i--) {
      double x = 0;
      double y = 0;
      double z = 0;
      double dx = 0;
      double dy = 0;
      double dz = 0;
      int place = 3 * ((uBasis.first + i) * rowLength + vBasis.first);
      for (int j = 0; j <= vDegree; j++, place += 3) {
        double value = values[j];
        double slope = slopes[j];
        x += value * weighted[place];
        dx += slope * weighted[place];
        y += value * weighted[place + 1];
        dy += slope * weighted[place + 1];
        z += value * weighted[place + 2];
        dz += slope * weighted[place + 2];
      }
      double value = uBasis.values[i];
      double slope = uBasis.slopes[i];
      out.x += value * x;
      out.y += value * y;
      out.z += value * z;
      out.ux += slope * x;
      out.uy += slope * y;
      out.uz += slope * z;
      out.vx += value * dx;
      out.vy += value * dy;
      out.vz += value * dz;
    }
  }

  private void divideByWeight(
      double[] weights, SplineBasis uBasis, SplineBasis vBasis, SurfacePoint out) {
    double weight = 0;
    double alongU = 0;
    double alongV = 0;
    for (int i = uKnots.degree(); i >= 0; i--) {
      double value = 0;
      double slope = 0;
      int first = (uBasis.first + i) * vKnots.pointCount() + vBasis.first;
      for (int j = vKnots.degree(); j >= 0; j--) {
        value += vBasis.values[j] * weights[first + j];
        slope += vBasis.slopes[j] * weights[first + j];
      }
      weight += uBasis.values[i] * value;
      alongU += uBasis.slopes[i] * value;
      alongV += uBasis.values[i] * slope;
    }
    double factor = 1 / weight;
    out.x *= factor;
    out.y *= factor;
    out.z *= factor;
    out.ux = (out.ux - alongU * out.x) * factor;
    out.uy = (out.uy - alongU * out.y) * factor;
    out.uz = (out.uz - alongU * out.z) * factor;
    out.vx = (out.vx - alongV * out.x) * factor;
    out.vy = (out.vy - alongV * out.y) * factor;
    out.vz = (out.vz - alongV * out.z) * factor;
  }
}
