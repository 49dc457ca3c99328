package org.stepcheck.rule.quality.automotive;

import org.stepcheck.rule.Limit;
import org.stepcheck.rule.PackSettings;
import org.stepcheck.rule.quality.FaceWidth;
import org.stepcheck.rule.quality.Flaws;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.brep.Loop;
import org.stepcheck.shape.brep.Vertex;

/** Finds a loop in which two edges that do not meet come near each other. */
final class LoopNearItselfCheck extends Criterion {
  LoopNearItselfCheck(PackSettings settings) {
    super("quality.loop_near_itself", "G-LO-IS", settings.get(Limit.LOOP_NEAR_ITSELF), MILLIMETRES);
  }

  @Override
  void find(InspectedBody body, Flaws flaws, BodyReport report) {
    for (InspectedFace face : body.faces()) {
      // The long sides of a narrow face are near each other too, but that is a criterion of its
      // own.
      if (face.face().problem() == null && FaceWidth.of(face, limit) >= limit) {
        for (Loop loop : face.face().loops()) {
          if (loop.uses().size() > 3) {
            measure(loop, flaws, report);
          }
        }
      }
    }
  }

  private void measure(Loop loop, Flaws flaws, BodyReport report) {
    NearChords chords = new NearChords(limit);
    for (EdgeUse use : loop.uses()) {
      chords.add(use.edge(), use.forward());
    }
    Approach nearest =
        chords.search((one, other) -> !hasEnd(one, other.start()) && !hasEnd(one, other.end()));
    Approach.report(nearest, "loop", loop.instance(), flaws, report);
  }

  private static boolean hasEnd(Edge edge, Vertex vertex) {
    return edge.start().instance() == vertex.instance()
        || edge.end().instance() == vertex.instance();
  }
}
