package org.stepcheck.geometry;

import java.util.List;

/**
 * Finds the foot of a point on a surface, from parameters that are close to it. This is the
 * Gauss-Newton method: each step goes to the foot on the tangent plane, and is cut to a third while
 * it leads further away. So the distance never grows, but the foot may be only locally nearest;
 * {@link SurfaceSearch} finds the nearest of all.
 *
 * <p>A step that would leave the surface slides along its border. Where the derivatives span no
 * plane, the step follows the longer one alone. A descent that ends on a pole is started again
 * beside it.
 */
final class SurfaceDescent {
  private static final int MOST_STEPS = 40;

  /**
   * The descent ends after a step that is smaller than this share of a span. The remaining error is
   * about its square.
   */
  private static final double SETTLED = 2e-5;

  /** Derivatives with a smaller squared sine between them span no plane. */
  private static final double PARALLEL = 1e-12;

  /** A foot within this share of a span of a pole may be stuck there. */
  private static final double AT_POLE = 1e-4;

  private static final int POLE_DIRECTIONS = 12;

  private final ParameterRange uRange;
  private final ParameterRange vRange;
  private double u;
  private double v;
  private double du;
  private double dv;

  /** The distance that is left after the step, if the surface were flat. */
  private double rest;

  private SurfaceDescent(Surface surface, double u, double v) {
    uRange = surface.u();
    vRange = surface.v();
    this.u = uRange.limit(u);
    this.v = vRange.limit(v);
  }

  /** Gives the foot its parameters, and returns its distance. */
  static double descend(Surface surface, Vector point, double u, double v, SurfacePoint foot) {
    double distance = new SurfaceDescent(surface, u, v).run(surface, point, foot);
    List<Pole> poles = surface.poles();
    for (int i = 0; i < poles.size() && distance > 0; i++) {
      Pole pole = poles.get(i);
      ParameterRange across = pole.alongU() ? surface.v() : surface.u();
      if (Math.abs((pole.alongU() ? foot.v : foot.u) - pole.value())
          < AT_POLE * across.typicalSpan()) {
        return leavePole(surface, pole, point, distance, foot);
      }
    }
    return distance;
  }

  /**
   * At a pole the slope does not show the way round it, so a second descent starts in the direction
   * of the point.
   */
  private static double leavePole(
      Surface surface, Pole pole, Vector point, double distance, SurfacePoint foot) {
    double u = foot.u;
    double v = foot.v;
    ParameterRange along = pole.alongU() ? surface.u() : surface.v();
    ParameterRange across = pole.alongU() ? surface.v() : surface.u();
    double step = AT_POLE * across.typicalSpan();
    double level = pole.value() + (pole.value() + step < across.max() ? step : -step);
    Vector toward = point.minus(pole.point());
    double best = along.min();
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i <= POLE_DIRECTIONS; i++) {
      double value = along.min() + (along.max() - along.min()) * i / POLE_DIRECTIONS;
      surface.locate(pole.alongU() ? value : level, pole.alongU() ? level : value, foot);
      double agreement = foot.point().minus(pole.point()).unit().dot(toward);
      if (agreement > highest) {
        highest = agreement;
        best = along.near(value, pole.alongU() ? u : v);
      }
    }
    SurfaceDescent second =
        pole.alongU()
            ? new SurfaceDescent(surface, best, level)
            : new SurfaceDescent(surface, level, best);
    double other = second.run(surface, point, foot);
    if (other < distance) {
      return other;
    }
    foot.u = u;
    foot.v = v;
    return distance;
  }

  private double run(Surface surface, Vector point, SurfacePoint at) {
    surface.locate(u, v, at);
    double distance = at.distance(point);
    aim(at, point);
    boolean shortened = false;
    for (int i = 0; i < MOST_STEPS; i++) {
      if (isSettled()) {
        if (!shortened) {
          u += du;
          v += dv;
          distance = rest;
        }
        break;
      }
      surface.locate(u + du, v + dv, at);
      double next = at.distance(point);
      shortened = !(next < distance);
      if (shortened) {
        du /= 3;
        dv /= 3;
      } else {
        u += du;
        v += dv;
        distance = next;
        aim(at, point);
      }
    }
    at.u = u;
    at.v = v;
    return distance;
  }

  private boolean isSettled() {
    return Math.abs(du) <= SETTLED * uRange.typicalSpan()
        && Math.abs(dv) <= SETTLED * vRange.typicalSpan();
  }

  /** Sets the step to the foot on the tangent plane, as far as the ranges allow. */
  private void aim(SurfacePoint at, Vector point) {
    double x = point.x() - at.x;
    double y = point.y() - at.y;
    double z = point.z() - at.z;
    double uu = at.ux * at.ux + at.uy * at.uy + at.uz * at.uz;
    double uv = at.ux * at.vx + at.uy * at.vy + at.uz * at.vz;
    double vv = at.vx * at.vx + at.vy * at.vy + at.vz * at.vz;
    double towardU = x * at.ux + y * at.uy + z * at.uz;
    double towardV = x * at.vx + y * at.vy + z * at.vz;
    double determinant = uu * vv - uv * uv;
    double uSpan = uRange.typicalSpan();
    double vSpan = vRange.typicalSpan();
    double balance = uu * uSpan * uSpan / (vv * vSpan * vSpan);
    if (determinant > PARALLEL * uu * vv && balance > 1e-18 && balance < 1e18) {
      du = (towardU * vv - towardV * uv) / determinant;
      dv = (towardV * uu - towardU * uv) / determinant;
    } else {
      du = balance >= 1 ? towardU / uu : 0;
      dv = balance < 1 ? towardV / vv : 0;
    }
    keepInRange(uu, uv, vv, towardU, towardV);
    rest =
        Vector.length(
            x - du * at.ux - dv * at.vx, y - du * at.uy - dv * at.vy, z - du * at.uz - dv * at.vz);
  }

  /** A step that would leave the surface goes to the best point of the border that stops it. */
  private void keepInRange(double uu, double uv, double vv, double towardU, double towardV) {
    double uLimit = uRange.limit(u + du);
    double vLimit = vRange.limit(v + dv);
    boolean uStopped = uLimit != u + du;
    boolean vStopped = vLimit != v + dv;
    if (uStopped || vStopped) {
      double uAtBorder = uLimit - u;
      double vAtBorder = vLimit - v;
      double vSliding = vv > 0 ? vRange.limit(v + (towardV - uv * uAtBorder) / vv) - v : 0;
      double uSliding = uu > 0 ? uRange.limit(u + (towardU - uv * vAtBorder) / uu) - u : 0;
      double uBorderGain =
          uAtBorder * (2 * towardU - uu * uAtBorder - 2 * uv * vSliding)
              + vSliding * (2 * towardV - vv * vSliding);
      double vBorderGain =
          uSliding * (2 * towardU - uu * uSliding - 2 * uv * vAtBorder)
              + vAtBorder * (2 * towardV - vv * vAtBorder);
      boolean onUBorder = uStopped && (!vStopped || uBorderGain >= vBorderGain);
      du = onUBorder ? uAtBorder : uSliding;
      dv = onUBorder ? vSliding : vAtBorder;
    }
    double share = Math.min(uRange.trustedShare(du), vRange.trustedShare(dv));
    boolean finite = Double.isFinite(du + dv);
    du = finite ? du * share : 0;
    dv = finite ? dv * share : 0;
  }
}
