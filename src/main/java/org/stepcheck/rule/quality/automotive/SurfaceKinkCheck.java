package org.stepcheck.rule.quality.automotive;

import org.stepcheck.geometry.SurfacePoint;
import org.stepcheck.rule.Limit;
import org.stepcheck.rule.PackSettings;
import org.stepcheck.rule.quality.Flaws;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;
import org.stepcheck.shape.face.TracedFace;
import org.stepcheck.shape.proximity.TrimmedFace;

/** Finds a crease between the patches of a surface, inside a face. */
final class SurfaceKinkCheck extends Criterion {
  /** In millimetres. */
  private static final double ON_EDGE = 0.001;

  SurfaceKinkCheck(PackSettings settings) {
    super("quality.surface_kink", "G-SU-NT", settings.get(Limit.SURFACE_KINK), DEGREES);
  }

  @Override
  void find(InspectedBody body, Flaws flaws, BodyReport report) {
    for (InspectedFace face : body.faces()) {
      TracedFace traced = traceOf(face);
      if (traced != null && isFreeForm(traced.surface())) {
        TrimmedFace region = TrimmedFace.of(face.face(), traced);
        for (SurfacePatches patches : SurfacePatches.of(traced)) {
          measure(patches, region, flaws);
        }
      }
    }
  }

  private void measure(SurfacePatches patches, TrimmedFace region, Flaws flaws) {
    double[] breaks = patches.breaks();
    for (int i = 1; i + 1 < breaks.length; i++) {
      // Only the middles of the patches: at their ends there may be a pole, which has no normal.
      for (int j = 1; j < patches.along().length; j += 2) {
        double place = patches.along()[j];
        SurfacePoint before =
            patches.at(breaks[i] - CurveJoint.BESIDE * (breaks[i] - breaks[i - 1]), place);
        SurfacePoint after =
            patches.at(breaks[i] + CurveJoint.BESIDE * (breaks[i + 1] - breaks[i]), place);
        double kink = angle(before.normal(), after.normal());
        if (kink > limit && isWellInside(before, region)) {
          flaws.addIfAbove(
              kink, region.face().surfaceInstance(), before.point(), "a surface has a kink of %");
        }
      }
    }
  }

  /** A crease that an edge runs along is that edge, and no fault. */
  private static boolean isWellInside(SurfacePoint at, TrimmedFace region) {
    return region.contains(at.u(), at.v())
        && region.nearestOnEdges(at.point(), ON_EDGE + region.trace().meanGap()) == null;
  }
}
