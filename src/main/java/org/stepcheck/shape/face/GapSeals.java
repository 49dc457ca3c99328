package org.stepcheck.shape.face;

import org.stepcheck.geometry.CurvePoint;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Quadrature;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.SurfacePoint;
import org.stepcheck.geometry.Vector;

/**
 * Integrates over the thin ribbons between a face and those of its edges that lie off it. With them
 * a shell is tight; without them its volume would depend on the origin of the integrals.
 *
 * <pre>
 *    face A ______     ______ face B
 *                 \   /           ribbons, seen along the edge
 *                  \ /
 *                   o edge
 * </pre>
 *
 * <p>A ribbon is ruled from each point of the edge to its foot. It counts for the volume, but not
 * for the area. Gaps that change no figure are skipped.
 */
final class GapSeals {
  /** A gap below this share of its loop's length changes no figure. */
  private static final double NEGLIGIBLE = 1e-8;

  /** One below this share changes none of the first six digits. */
  private static final double SMALL = 1e-6;

  private static final int NODES = 2;

  private GapSeals() {}

  static void add(
      Surface surface, TracedLoop loop, int effort, boolean quick, SurfaceIntegrals sums) {
    double least = (quick ? SMALL : NEGLIGIBLE) * loop.gaps().length();
    for (ParameterPath path : loop.paths()) {
      CurveSegment edge = path.edge;
      if (edge != null && loop.gap(path.side) > least) {
        add(surface, path, edge, Quadrature.gauss(NODES << effort), sums);
      }
    }
  }

  private static void add(
      Surface surface,
      ParameterPath path,
      CurveSegment edge,
      Quadrature rule,
      SurfaceIntegrals sums) {
    CurvePoint onEdge = new CurvePoint();
    SurfacePoint foot = new SurfacePoint();
    for (int step = 1; step < path.size(); step++) {
      double width = path.t(step) - path.t(step - 1);
      for (int i = 0; i < rule.size(); i++) {
        double share = rule.node(i);
        edge.evaluate(path.t(step - 1) + share * width, onEdge);
        Vector point = onEdge.point();
        double u = (1 - share) * path.u(step - 1) + share * path.u(step);
        double v = (1 - share) * path.v(step - 1) + share * path.v(step);
        surface.projectFrom(point, u, v, foot);
        surface.evaluate(foot.u(), foot.v(), foot);
        sums.addSeal(foot, point, onEdge.derivative(), width * rule.weight(i));
      }
    }
  }
}
