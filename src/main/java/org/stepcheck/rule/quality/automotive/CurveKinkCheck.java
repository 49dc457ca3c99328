package org.stepcheck.rule.quality.automotive;

import java.util.Map;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.rule.Limit;
import org.stepcheck.rule.PackSettings;
import org.stepcheck.rule.quality.Flaws;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.shape.brep.Edge;

/** Finds a corner inside a curve. */
final class CurveKinkCheck extends Criterion {
  CurveKinkCheck(PackSettings settings) {
    super("quality.curve_kink", "G-CU-NT", settings.get(Limit.CURVE_KINK), DEGREES);
  }

  @Override
  void find(InspectedBody body, Flaws flaws, BodyReport report) {
    for (Map.Entry<Edge, CurveSegment> curve : curvesOf(body).entrySet()) {
      for (CurveJoint joint : CurveJoint.of(curve.getValue())) {
        double kink = angle(joint.before().derivative(), joint.after().derivative());
        flaws.addIfAbove(kink, curve.getKey().instance(), joint.place(), "a curve has a kink of %");
      }
    }
  }
}
