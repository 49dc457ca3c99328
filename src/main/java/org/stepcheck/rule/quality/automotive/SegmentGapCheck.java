package org.stepcheck.rule.quality.automotive;

import java.util.Map;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.rule.Limit;
import org.stepcheck.rule.PackSettings;
import org.stepcheck.rule.quality.Flaws;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.shape.brep.Edge;

/** Finds a gap between two segments of one curve. */
final class SegmentGapCheck extends Criterion {
  SegmentGapCheck(PackSettings settings) {
    super("quality.segment_gap", "G-CU-LG", settings.get(Limit.SEGMENT_GAP), MILLIMETRES);
  }

  @Override
  void find(InspectedBody body, Flaws flaws, BodyReport report) {
    for (Map.Entry<Edge, CurveSegment> curve : curvesOf(body).entrySet()) {
      for (CurveJoint joint : CurveJoint.of(curve.getValue())) {
        double gap = joint.before().point().distance(joint.after().point());
        flaws.addIfAbove(
            gap, curve.getKey().instance(), joint.place(), "two segments of a curve are % apart");
      }
    }
  }
}
