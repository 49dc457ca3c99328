package org.stepcheck.rule.quality.automotive;

import java.util.List;
import org.stepcheck.rule.Limit;
import org.stepcheck.rule.PackSettings;
import org.stepcheck.rule.quality.Flaws;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.face.TracedLoop;

/** Finds an edge that lies off the surface of its face. */
final class EdgeGapCheck extends Criterion {
  EdgeGapCheck(PackSettings settings) {
    super("quality.edge_gap", "G-FA-EG", settings.get(Limit.EDGE_GAP), MILLIMETRES);
  }

  @Override
  void find(InspectedBody body, Flaws flaws, BodyReport report) {
    for (InspectedFace face : body.faces()) {
      List<TracedLoop> traced = face.trace().loops();
      for (int i = 0; face.widestGap() > limit && i < traced.size(); i++) {
        List<EdgeUse> uses = face.face().loops().get(i).uses();
        for (int side = 0; side < uses.size(); side++) {
          double gap = traced.get(i).gap(side);
          if (gap > limit) {
            flaws.addIfAbove(
                gap,
                uses.get(side).edge().instance(),
                traced.get(i).gapPoint(side),
                "an edge lies % off its face");
          }
        }
      }
    }
  }
}
