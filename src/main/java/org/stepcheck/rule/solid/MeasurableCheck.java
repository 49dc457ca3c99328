package org.stepcheck.rule.solid;

import java.util.Objects;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;
import org.stepcheck.shape.brep.Body;
import org.stepcheck.shape.face.FaceIntegrator;
import org.stepcheck.shape.face.ShellVolume;
import org.stepcheck.shape.face.TracedFace;
import org.stepcheck.shape.measure.Unmeasured;

/**
 * A solid that passes has a volume, or else a note says why not. Measuring takes longer than all
 * the checks, so a solid is measured only where its gaps or its quick estimate leave doubt.
 */
final class MeasurableCheck implements BodyCheck {
  /**
   * Measuring refuses gaps above a hundredth of a shell's size or thickness. This leaves a margin.
   */
  private static final double DOUBTFUL_GAP = 0.003;

  /** The quick estimate is usually good to a much smaller share of the volume. */
  private static final double DOUBTFUL_ESTIMATE = 0.1;

  @Override
  public void check(InspectedBody body, BodyReport report) {
    if (body.body().kind() == Body.Kind.SOLID
        && body.body().problem() == null
        && body.body().space().hasLengthUnit()
        && !report.hasFaults()
        && isInDoubt(body)
        && body.measures() instanceof Unmeasured unmeasured) {
      String reason = "it has no volume, because " + unmeasured.reason();
      report.file().notChecked("solid", reason, body.body().instance());
    }
  }

  private static boolean isInDoubt(InspectedBody body) {
    // Whether the voids fit in the solid shows only in their measures.
    if (body.shells().size() != 1) {
      return true;
    }
    ShellVolume estimate = Objects.requireNonNull(body.shells().get(0).volume());
    double disputed = 0;
    for (InspectedFace face : body.faces()) {
      if (!(face.trace() instanceof TracedFace traced && traced.isBounded())
          || face.widestGap() > DOUBTFUL_GAP * body.size()) {
        return true;
      }
      disputed += traced.meanGap() * FaceIntegrator.roughArea(traced);
    }
    return !(disputed < DOUBTFUL_GAP * estimate.volume()
        && estimate.uncertainty() < DOUBTFUL_ESTIMATE * estimate.volume());
  }
}
