package org.stepcheck.rule.solid;

import java.util.List;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;
import org.stepcheck.shape.brep.Face;

/**
 * The surface of a face does not cover itself twice. A whole circle that is turned round its own
 * diameter sweeps the same sphere once with each normal, and an importer may put each edge on
 * either of the two.
 */
final class DoubleSurfaceCheck implements BodyCheck {
  @Override
  public void check(InspectedBody body, BodyReport report) {
    for (InspectedFace inspected : body.faces()) {
      Face face = inspected.face();
      if (face.surface() != null && face.surface().coversItselfTwice() && report.isClear(face)) {
        String message =
            report.label(face.surfaceInstance())
                + " covers itself twice, with opposite normals, so it is unclear which part of it "
                + report.label(face.instance())
                + " stands for";
        report.fault(
            "solid.double_surface",
            face.surfaceInstance(),
            message,
            List.of(report.related(face.instance(), "the face")));
        report.blame(face);
      }
    }
  }
}
