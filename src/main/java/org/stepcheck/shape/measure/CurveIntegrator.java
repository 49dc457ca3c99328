package org.stepcheck.shape.measure;

import org.stepcheck.geometry.CurvePoint;
import org.stepcheck.geometry.CurveSamples;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Quadrature;
import org.stepcheck.geometry.Vector;

/**
 * Works out the length and the centroid of a curve, with a Gauss-Legendre rule on each arc of its
 * samples. No arc crosses a knot, so the speed is smooth within it. A curve of no length has its
 * start as its centroid.
 */
final class CurveIntegrator {
  /** Ample for an arc of the samples, which bends little and runs at a nearly even speed. */
  private static final int NODES = 6;

  private CurveIntegrator() {}

  static Measures measure(CurveSegment segment) {
    CurveSamples samples = segment.samples();
    Quadrature rule = Quadrature.gauss(segment.isStraight() ? 1 : NODES);
    CurvePoint at = new CurvePoint();
    Vector origin = segment.start();
    Vector moment = Vector.ZERO;
    double length = 0;
    for (int end = 2; end < samples.size(); end += 2) {
      double from = samples.parameter(end - 2);
      double width = samples.parameter(end) - from;
      for (int i = 0; i < rule.size(); i++) {
        segment.evaluate(from + width * rule.node(i), at);
        double piece = at.derivative().length() * width * rule.weight(i);
        length += piece;
        moment = moment.plus(at.point().minus(origin).times(piece));
      }
    }
    Vector centroid = length > 0 ? origin.plus(moment.times(1 / length)) : origin;
    return new Measures(0, 0, length, centroid, segment.box());
  }
}
