package org.stepcheck.geometry;

import java.util.ArrayList;
import java.util.List;

/** A surface that is moved, turned, mirrored or evenly scaled. It keeps its parameters. */
public final class TransformedSurface extends Surface {
  private final Surface basis;
  private final Transform transform;
  private final Transform inverse;
  private final double scale;
  private final List<Pole> poles;

  public TransformedSurface(Surface basis, Transform transform) {
    this.basis = basis;
    this.transform = transform;
    inverse = transform.inverse();
    scale = transform.scale();
    GeometryPreconditions.that(
        transform.isFinite() && inverse.isFinite(), "its transformation flattens it");
    List<Pole> moved = new ArrayList<>();
    for (Pole pole : basis.poles()) {
      Vector point = transform.point(pole.point());
      moved.add(new Pole(pole.alongU(), pole.value(), point, scale * pole.spread()));
    }
    poles = List.copyOf(moved);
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
    basis.locate(u, v, out);
    out.set(
        transform.point(out.point()),
        transform.direction(out.alongU()),
        transform.direction(out.alongV()));
  }

  @Override
  public double project(Vector point, double enough, SurfacePoint foot) {
    return scale * basis.project(inverse.point(point), enough / scale, foot);
  }

  @Override
  public double projectFrom(Vector point, double u, double v, SurfacePoint foot) {
    return scale * basis.projectFrom(inverse.point(point), u, v, foot);
  }
}
