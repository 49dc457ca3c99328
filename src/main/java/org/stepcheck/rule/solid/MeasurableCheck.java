package org.stepcheck.rule.solid;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;
import org.stepcheck.shape.brep.Body;
import org.stepcheck.shape.face.FaceIntegrator;
import org.stepcheck.shape.face.ShellVolume;
import org.stepcheck.shape.face.TracedFace;
import org.stepcheck.shape.measure.ShellGaps;
import org.stepcheck.shape.measure.Unmeasured;
import org.stepcheck.shape.unit.NumberFormatter;

/**
 * A solid that passes has a volume, or else a note says why not. In a small or thin solid, gaps
 * that are within their limits can leave the shape in doubt, and that is a fault.
 *
 * <p>Measuring takes longer than all the checks, so a solid is measured only where its gaps or its
 * quick estimate give cause.
 */
final class MeasurableCheck implements BodyCheck {
  /** Allows for the roughness of the figures with which the gaps are compared here. */
  private static final double MARGIN = 2;

  /** The quick estimate is usually good to a much smaller share of the volume. */
  private static final double DOUBTFUL_ESTIMATE = 0.1;

  @Override
  public void check(InspectedBody body, BodyReport report) {
    if (body.body().kind() != Body.Kind.SOLID
        || body.body().problem() != null
        || !body.body().space().hasLengthUnit()
        || report.hasFaults()) {
      return;
    }
    InspectedFace gaping = gapingFace(body);
    if ((gaping != null || isUncertain(body)) && body.measures() instanceof Unmeasured unmeasured) {
      int solid = body.body().instance();
      if (gaping != null && gaping.widestGap() > body.tolerance().ofVertex()) {
        String message =
            "the edges of "
                + report.label(gaping.face().instance())
                + " lie up to "
                + NumberFormatter.millimetres(gaping.widestGap())
                + " off its surface, which is too far for a solid as small or as thin as "
                + report.label(solid);
        report.fault(
            "solid.edge_on_face",
            gaping.face().instance(),
            message,
            List.of(report.related(solid, "the solid")));
      } else {
        report
            .file()
            .notChecked("solid", "it has no volume, because " + unmeasured.reason(), solid);
      }
    }
  }

  /** The face with the widest gap, if the gaps come near to what measuring allows. */
  private static @Nullable InspectedFace gapingFace(InspectedBody body) {
    InspectedFace widest = null;
    double disputed = 0;
    for (InspectedFace face : body.faces()) {
      widest = widest == null || face.widestGap() > widest.widestGap() ? face : widest;
      if (face.trace() instanceof TracedFace traced && traced.isBounded()) {
        disputed += traced.meanGap() * FaceIntegrator.roughArea(traced);
      }
    }
    double gap = widest == null ? 0 : widest.widestGap();
    double share = ShellGaps.allowedShare(gap) / MARGIN;
    return gap > share * body.size() || disputed > share * estimate(body).volume() ? widest : null;
  }

  private static boolean isUncertain(InspectedBody body) {
    // Whether the voids fit in the solid shows only in their measures.
    if (body.shells().size() != 1) {
      return true;
    }
    for (InspectedFace face : body.faces()) {
      if (!(face.trace() instanceof TracedFace traced && traced.isBounded())) {
        return true;
      }
    }
    return !(estimate(body).uncertainty() < DOUBTFUL_ESTIMATE * estimate(body).volume());
  }

  private static ShellVolume estimate(InspectedBody body) {
    return Objects.requireNonNull(body.shells().get(0).volume());
  }
}
