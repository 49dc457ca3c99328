package org.stepcheck.rule.quality.automotive;

import java.util.List;
import java.util.Map;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Vector;
import org.stepcheck.rule.Limit;
import org.stepcheck.rule.PackSettings;
import org.stepcheck.rule.quality.Flaws;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.shape.brep.Edge;

/** Finds a tiny edge or curve, or a tiny segment inside one. */
final class TinyCurveCheck extends Criterion {
  TinyCurveCheck(PackSettings settings) {
    super("quality.tiny_curve", "G-CU-TI", settings.get(Limit.TINY_CURVE), MILLIMETRES);
  }

  @Override
  void find(InspectedBody body, Flaws flaws, BodyReport report) {
    for (Map.Entry<Edge, CurveSegment> curve : curvesOf(body).entrySet()) {
      CurveSegment segment = curve.getValue();
      int instance = curve.getKey().instance();
      if (segment.roughLength() < limit) {
        flaws.addIfBelow(segment.roughLength(), instance, segment.start(), "a curve is % long");
        continue;
      }
      // The first and the last segment may be tiny only because the edge cuts them short.
      List<CurveJoint> joints = CurveJoint.of(segment);
      for (int i = 1; i < joints.size(); i++) {
        Vector start = joints.get(i - 1).after().point();
        double length = start.distance(joints.get(i).place());
        flaws.addIfBelow(length, instance, start, "a segment of a curve is % long");
      }
    }
  }
}
