package org.stepcheck.rule.solid;

import java.util.List;
import org.stepcheck.geometry.ParameterRange;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.face.TracedFace;

/**
 * A face does not reach from pole to pole of a surface that covers itself twice. A whole circle
 * that is turned round its own diameter sweeps the same sphere once with each normal, and an
 * importer may put each edge of such a face on either cover.
 */
final class DoubleSurfaceCheck implements BodyCheck {
  private static final double NEARLY_ALL = 0.999;

  @Override
  public void check(InspectedBody body, BodyReport report) {
    for (InspectedFace inspected : body.faces()) {
      Face face = inspected.face();
      if (face.surface() != null
          && face.surface().coversItselfTwice()
          && !isPinned(inspected)
          && report.isClear(face)) {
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

  /** An edge can change from one cover to the other only at a pole, so it takes both to mislead. */
  private static boolean isPinned(InspectedFace face) {
    if (!(face.trace() instanceof TracedFace traced && traced.isBounded())
        || traced.surface().coversItselfTwice()) {
      return false;
    }
    double[] bounds = traced.parameterBounds();
    ParameterRange profile = traced.surface().v();
    return traced.surface().poles().size() < 2
        || bounds[3] - bounds[1] < NEARLY_ALL * (profile.max() - profile.min());
  }
}
