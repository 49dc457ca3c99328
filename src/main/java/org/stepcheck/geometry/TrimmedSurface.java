package org.stepcheck.geometry;

/** A rectangle in the parameters of another surface. Its own run from zero at the first corner. */
public final class TrimmedSurface extends Surface {
  /** One parameter of the rectangle, and where it lies in that of the basis. */
  private record Trim(ParameterRange basis, double from, int sign, ParameterRange own) {
    /** On a closed parameter the sense says which way round; on an open one the values do. */
    static Trim of(ParameterRange basis, double first, double last, boolean sense) {
      double from = basis.limit(first);
      double sweep = basis.limit(last) - from;
      GeometryPreconditions.that(Double.isFinite(sweep), "its bounds are not finite");
      double period = basis.period();
      boolean whole = false;
      if (period > 0) {
        from = basis.wrap(from);
        double turns = (sense ? sweep : -sweep) / period;
        whole = Math.abs(turns - Math.rint(turns)) < 1e-9;
        sweep = (whole ? 1 : turns - Math.floor(turns)) * (sense ? period : -period);
      }
      GeometryPreconditions.that(sweep != 0, "its bounds enclose nothing");
      return new Trim(basis, from, sweep > 0 ? 1 : -1, basis.stretch(from, from + sweep, whole));
    }

    double toBasis(double value) {
      return from + sign * value;
    }

    double fromBasis(double value) {
      return sign * (basis.near(value, toBasis(own.max() / 2)) - from);
    }
  }

  private final Surface basis;
  private final Trim uTrim;
  private final Trim vTrim;

  public TrimmedSurface(
      Surface basis, double u1, double u2, double v1, double v2, boolean uSense, boolean vSense) {
    this.basis = basis;
    uTrim = Trim.of(basis.u(), u1, u2, uSense);
    vTrim = Trim.of(basis.v(), v1, v2, vSense);
  }

  public Surface basis() {
    return basis;
  }

  /** Whether the normal is opposite to that of the basis. */
  public boolean reversesNormal() {
    return uTrim.sign != vTrim.sign;
  }

  @Override
  public Surface innermost() {
    return basis.innermost();
  }

  @Override
  public ParameterRange u() {
    return uTrim.own;
  }

  @Override
  public ParameterRange v() {
    return vTrim.own;
  }

  @Override
  void locate(double u, double v, SurfacePoint out) {
    basis.locate(uTrim.toBasis(u), vTrim.toBasis(v), out);
    out.set(out.point(), out.alongU().times(uTrim.sign), out.alongV().times(vTrim.sign));
  }

  @Override
  public double project(Vector point, double enough, SurfacePoint foot) {
    basis.project(point, enough, foot);
    return projectWithGuess(point, uTrim.fromBasis(foot.u), vTrim.fromBasis(foot.v), enough, foot);
  }
}
