package org.stepcheck.rule.quality.automotive;

import java.util.List;
import java.util.Map;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.rule.quality.Flaws;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedShell;
import org.stepcheck.shape.brep.Edge;

/** Finds an edge on which more than two faces of a shell meet. */
final class OverusedEdgeCheck extends Criterion {
  OverusedEdgeCheck() {
    super("quality.overused_edge", "G-SH-NM");
  }

  @Override
  void find(InspectedBody body, Flaws flaws, BodyReport report) {
    for (InspectedShell shell : body.shells()) {
      for (Map.Entry<Edge, List<InspectedShell.Side>> edge : shell.sides().entrySet()) {
        CurveSegment segment = edge.getKey().segment();
        int faces = edge.getValue().size();
        if (faces > 2 && segment != null) {
          flaws.add(
              edge.getKey().instance(),
              segment.point(segment.sweep() / 2),
              faces + " faces meet on one edge");
        }
      }
    }
  }
}
