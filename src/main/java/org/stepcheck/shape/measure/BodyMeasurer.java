package org.stepcheck.shape.measure;

import java.util.List;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Vector;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.shape.brep.Body;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.Shell;
import org.stepcheck.shape.brep.UnreadablePart;
import org.stepcheck.shape.face.SurfaceIntegrals;

/** Puts the measures of a body together from those of its shells and curves. */
final class BodyMeasurer {
  /** What is left of a volume below this share of it is only the error of its integrals. */
  private static final double ROUNDING = 1e-6;

  private final InstanceGraph graph;
  private final FaceTraces traces;
  private final boolean quick;

  /** A {@code quick} measure is good to about five digits. */
  BodyMeasurer(InstanceGraph graph, FaceTraces traces, boolean quick) {
    this.quick = quick;
    this.traces = traces;
    this.graph = graph;
  }

  Measurement measure(Body body) {
    UnreadablePart problem = body.problem();
    if (problem != null) {
      return new Unmeasured(problem.describe(graph));
    }
    if (!body.space().hasLengthUnit()) {
      return new Unmeasured("its length unit is not known");
    }
    try {
      Measures measures = body.kind() == Body.Kind.SOLID ? solid(body.shells()) : loose(body);
      boolean finite = Double.isFinite(measures.volume() + measures.area() + measures.length());
      return finite && measures.centroid().isFinite()
          ? measures
          : new Unmeasured("its numbers are too large to compute with");
    } catch (UnmeasurableException refusal) {
      return refusal.result();
    }
  }

  /** What a shell encloses is the same whichever way it faces, so its direction is left aside. */
  private Measures solid(List<Shell> shells) throws UnmeasurableException {
    if (shells.isEmpty()) {
      throw new UnmeasurableException("it has no shell");
    }
    ShellIntegrator.Result outer = ShellIntegrator.enclosing(shells.get(0), graph, traces, quick);
    double volume = Math.abs(outer.sums().volume());
    if (outer.isFlat()) {
      throw new UnmeasurableException(
          graph.label(shells.get(0).instance()) + " encloses no volume");
    }
    double area = outer.sums().area();
    Vector centre = outer.sums().volumeCentroid();
    Vector moment = Vector.ZERO;
    for (Shell shell : shells.subList(1, shells.size())) {
      ShellIntegrator.Result inner = ShellIntegrator.enclosing(shell, graph, traces, quick);
      SurfaceIntegrals sums = inner.sums();
      if (outer.box().join(inner.box()).diagonal() > outer.box().diagonal() * (1 + 1e-6)) {
        throw new UnmeasurableException(
            "the void " + graph.label(shell.instance()) + " is not inside it");
      }
      area += sums.area();
      if (!inner.isFlat()) {
        volume -= Math.abs(sums.volume());
        moment = moment.minus(sums.volumeCentroid().minus(centre).times(Math.abs(sums.volume())));
      }
    }
    if (!(volume > ROUNDING * Math.abs(outer.sums().volume()))) {
      throw new UnmeasurableException("its voids are as large as it is");
    }
    return new Measures(volume, area, 0, centre.plus(moment.times(1 / volume)), outer.box());
  }

  private Measures loose(Body body) throws UnmeasurableException {
    Measures sum = Measures.NONE;
    for (Shell shell : body.shells()) {
      ShellIntegrator.Result sheet = ShellIntegrator.open(shell, graph, traces, quick);
      if (sheet.sums().area() > 0) {
        sum =
            sum.plus(
                new Measures(0, sheet.sums().area(), 0, sheet.sums().areaCentroid(), sheet.box()));
      }
    }
    for (Edge curve : body.curves()) {
      CurveSegment segment = curve.segment();
      if (segment != null) {
        sum = sum.plus(CurveIntegrator.measure(segment));
      }
    }
    return sum;
  }
}
