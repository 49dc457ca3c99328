package org.stepcheck.geometry;

import java.util.ArrayList;
import java.util.List;

/** A surface at a fixed distance from another, along that one's normal. */
public final class OffsetSurface extends Surface {
  /** The share of the distance by which a pole may open up and still be a point. */
  private static final double POLE_SPREAD = 1e-3;

  private final Surface basis;
  private final double distance;
  private final List<Pole> poles;

  public OffsetSurface(Surface basis, double distance) {
    GeometryPreconditions.that(Double.isFinite(distance), "its distance is not finite");
    if (basis instanceof OffsetSurface inner) {
      this.basis = inner.basis;
      this.distance = inner.distance + distance;
    } else {
      this.basis = basis;
      this.distance = distance;
    }
    poles = smoothPoles();
  }

  @Override
  public Surface innermost() {
    return basis.innermost();
  }

  @Override
  public ParameterRange u() {
    return basis.u();
  }

  @Override
  public ParameterRange v() {
    return basis.v();
  }

  @Override
  public List<Pole> poles() {
    return poles;
  }

  @Override
  void locate(double u, double v, SurfacePoint out) {
    double uStep = OffsetCurve.DIFFERENCE_STEP * u().typicalSpan();
    double vStep = OffsetCurve.DIFFERENCE_STEP * v().typicalSpan();
    // A border may be a pole, which has no normal of its own, so all is taken from just inside.
    double uInside = inside(u(), u, 2 * uStep);
    double vInside = inside(v(), v, 2 * vStep);
    Vector uBefore = offset(uInside - uStep, vInside, out);
    Vector uAfter = offset(uInside + uStep, vInside, out);
    Vector vBefore = offset(uInside, vInside - vStep, out);
    Vector vAfter = offset(uInside, vInside + vStep, out);
    Vector alongU = uAfter.minus(uBefore).times(0.5 / uStep);
    Vector alongV = vAfter.minus(vBefore).times(0.5 / vStep);
    Vector offset =
        uBefore
            .plus(uAfter)
            .times(0.5)
            .plus(alongU.times(u - uInside))
            .plus(alongV.times(v - vInside));
    basis.locate(u, v, out);
    out.set(out.point().plus(offset), out.alongU().plus(alongU), out.alongV().plus(alongV));
  }

  @Override
  public double project(Vector point, double enough, SurfacePoint foot) {
    basis.project(point, enough, foot);
    return projectWithGuess(point, foot.u, foot.v, enough, foot);
  }

  private Vector offset(double u, double v, SurfacePoint at) {
    basis.locate(u, v, at);
    return at.normal().unit().times(distance);
  }

  private static double inside(ParameterRange range, double value, double margin) {
    return range.isClosed()
        ? value
        : Math.max(range.min() + margin, Math.min(range.max() - margin, value));
  }

  /** The offset of a smooth pole is a pole, but that of an apex is a circle. */
  private List<Pole> smoothPoles() {
    List<Pole> smooth = new ArrayList<>();
    for (Pole pole : basis.poles()) {
      ParameterRange along = pole.alongU() ? u() : v();
      Vector first = onPole(pole, along.min());
      double spread = first.distance(onPole(pole, (along.min() + along.max()) / 2));
      if (spread <= pole.spread() + POLE_SPREAD * Math.abs(distance)) {
        smooth.add(new Pole(pole.alongU(), pole.value(), first, spread));
      }
    }
    return List.copyOf(smooth);
  }

  private Vector onPole(Pole pole, double along) {
    return pole.alongU() ? point(along, pole.value()) : point(pole.value(), along);
  }
}
