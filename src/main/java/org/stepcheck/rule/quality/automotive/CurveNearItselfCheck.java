package org.stepcheck.rule.quality.automotive;

import java.util.Map;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Ellipse;
import org.stepcheck.rule.Limit;
import org.stepcheck.rule.PackSettings;
import org.stepcheck.rule.quality.Flaws;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.shape.brep.Edge;

/** Finds a curve that crosses itself, or nearly. */
final class CurveNearItselfCheck extends Criterion {
  CurveNearItselfCheck(PackSettings settings) {
    super(
        "quality.curve_near_itself", "G-CU-IS", settings.get(Limit.CURVE_NEAR_ITSELF), MILLIMETRES);
  }

  @Override
  void find(InspectedBody body, Flaws flaws, BodyReport report) {
    for (Map.Entry<Edge, CurveSegment> curve : curvesOf(body).entrySet()) {
      if (curve.getValue().isStraight() || curve.getValue().curve() instanceof Ellipse) {
        continue;
      }
      NearChords chords = new NearChords(limit);
      chords.add(curve.getKey(), true);
      Approach nearest = chords.search((one, other) -> true);
      int instance = curve.getKey().instance();
      Approach.report(nearest, "curve", instance, flaws, report);
    }
  }
}
