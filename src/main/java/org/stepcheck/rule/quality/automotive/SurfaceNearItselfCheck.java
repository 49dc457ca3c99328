package org.stepcheck.rule.quality.automotive;

import org.stepcheck.rule.Limit;
import org.stepcheck.rule.PackSettings;
import org.stepcheck.rule.quality.Flaws;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;
import org.stepcheck.shape.face.TracedFace;
import org.stepcheck.shape.proximity.TrimmedFace;

/** Finds a surface that crosses itself within a face, or nearly. */
final class SurfaceNearItselfCheck extends Criterion {
  SurfaceNearItselfCheck(PackSettings settings) {
    super(
        "quality.surface_near_itself",
        "G-SU-IS",
        settings.get(Limit.SURFACE_NEAR_ITSELF),
        MILLIMETRES);
  }

  @Override
  void find(InspectedBody body, Flaws flaws, BodyReport report) {
    for (InspectedFace face : body.faces()) {
      TracedFace traced = traceOf(face);
      if (traced == null || !isFreeForm(traced.surface())) {
        continue;
      }
      Approach nearest = new NearSheets(TrimmedFace.of(face.face(), traced), limit).search();
      int surface = face.face().surfaceInstance();
      Approach.report(nearest, "surface", surface, flaws, report);
    }
  }
}
