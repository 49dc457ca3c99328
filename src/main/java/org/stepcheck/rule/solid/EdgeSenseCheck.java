package org.stepcheck.rule.solid;

import java.util.List;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.shape.brep.Edge;

/** An edge on an open curve runs the way that its {@code same_sense} says. */
final class EdgeSenseCheck implements BodyCheck {
  @Override
  public void check(InspectedBody inspected, BodyReport report) {
    // A misplaced vertex, or swapped ones, would be reported here a second time.
    if (report.hasFaults()) {
      return;
    }
    double widestGap =
        Math.max(inspected.tolerance().ofEdge(), inspected.tolerance().ofStrayVertex());
    for (Edge edge : inspected.edges()) {
      CurveSegment segment = edge.segment();
      // The ends of a very short edge may be swapped by no more than a gap.
      if (segment != null
          && segment.runsBackwards()
          && segment.start().distance(segment.end()) > widestGap) {
        String message =
            report.label(edge)
                + (edge.sameSense() ? " should run the way of " : " should run against ")
                + report.label(edge.curveInstance())
                + ", but its vertices come in the opposite order";
        report.fault(
            "solid.edge_sense",
            edge.instance(),
            message,
            List.of(report.related(edge.curveInstance(), "the curve")));
      }
    }
  }
}
