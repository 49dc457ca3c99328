package org.stepcheck.shape.face;

import org.stepcheck.geometry.ParameterRange;
import org.stepcheck.geometry.Quadrature;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.SurfacePoint;

/**
 * The inner integral of Green's theorem: over a <em>strip</em>, which runs along one parameter from
 * a base line to a point of a loop. See {@link FaceIntegrator} for the outer one.
 *
 * <p>Each span that a strip crosses gets a Gauss-Legendre rule of its own, because a spline is
 * smooth only within a span. Strips run across winding loops, and otherwise along the cheaper
 * parameter. Along a straight parameter two nodes are exact. A strip of no length adds nothing, and
 * one that runs backwards counts negative. An integrator serves one face on one thread.
 */
final class StripIntegrator {
  /** A rough strip uses one quadrature rule for this many spans, and at most this many rules. */
  private static final int ROUGH_SPANS = 4;

  private static final int ROUGH_NODES = 3;

  /** These are exact along a straight line. */
  private static final int LINEAR_NODES = 2;

  /** Nodes that the spans of a curved strip share out, since a lone span may bend a long way. */
  private static final int SHARED_NODES = 6;

  private final Surface surface;
  private final int sense;
  private final ParameterAxis across;
  private final ParameterRange range;
  private final double lowest;
  private final SurfacePoint at = new SurfacePoint();
  private double base;

  StripIntegrator(Surface surface, FaceRegion region) {
    this.surface = surface;
    sense = region.sense();
    TracedLoop first = region.loops().get(0);
    if (first.isWinding()) {
      across = first.uTurns() != 0 ? ParameterAxis.V : ParameterAxis.U;
    } else {
      across =
          cost(region, ParameterAxis.U) < cost(region, ParameterAxis.V)
              ? ParameterAxis.U
              : ParameterAxis.V;
    }
    range = across.of(surface);
    lowest = region.min(across);
  }

  /**
   * Winding loops must share a base line. Any other may have any, and its own keeps its strips
   * short.
   */
  void start(TracedLoop loop) {
    base = loop.isWinding() ? lowest : loop.min(across);
  }

  /** The parameter along which the strips run. */
  ParameterAxis across() {
    return across;
  }

  /** Adds a weighted strip with a few nodes, whatever the spans. */
  void addRough(double u, double v, double weight, SurfaceIntegrals sums) {
    double end = across == ParameterAxis.U ? u : v;
    if (range.isLinear()) {
      add(u, v, base, end - base, Quadrature.gauss(LINEAR_NODES), weight, sums);
      return;
    }
    int parts = Math.min(ROUGH_SPANS, (int) (1 + range.spansBetween(base, end) / ROUGH_SPANS));
    Quadrature rule = Quadrature.gauss(ROUGH_NODES);
    double width = (end - base) / parts;
    for (int i = 0; i < parts; i++) {
      add(u, v, base + i * width, width, rule, weight, sums);
    }
  }

  /** Adds a weighted strip with a rule for each span. Each step of effort doubles the nodes. */
  void addExact(double u, double v, int effort, SurfaceIntegrals sums) {
    double end = across == ParameterAxis.U ? u : v;
    if (range.isLinear()) {
      add(u, v, base, end - base, Quadrature.gauss(LINEAR_NODES << effort), 1, sums);
      return;
    }
    double[] breaks = range.breaks(base, end);
    Quadrature rule = Quadrature.gauss(nodesInSpan(breaks.length - 1) << effort);
    for (int i = 1; i < breaks.length; i++) {
      add(u, v, breaks[i - 1], breaks[i] - breaks[i - 1], rule, 1, sums);
    }
  }

  private int nodesInSpan(int spans) {
    if (range.degree() == 1) {
      return 2 * LINEAR_NODES;
    }
    return 2 + (range.degree() + 1) / 3 + (SHARED_NODES + spans / 2) / spans;
  }

  private void add(
      double u,
      double v,
      double from,
      double width,
      Quadrature rule,
      double weight,
      SurfaceIntegrals sums) {
    if (Math.abs(width) <= 1e-13 * Math.abs(from)) {
      return;
    }
    double factor = weight * width * across.left();
    for (int i = 0; i < rule.size(); i++) {
      double value = from + width * rule.node(i);
      surface.evaluate(
          across == ParameterAxis.U ? value : u, across == ParameterAxis.U ? v : value, at);
      sums.add(at, factor * rule.weight(i), sense);
    }
  }

  private double cost(FaceRegion region, ParameterAxis axis) {
    ParameterRange parameter = axis.of(surface);
    return parameter.isLinear()
        ? 0
        : parameter.degree() * (1 + parameter.spansBetween(region.min(axis), region.max(axis)));
  }
}
