package org.stepcheck.rule.quality.automotive;

import org.stepcheck.geometry.ParameterRange;
import org.stepcheck.geometry.Vector;
import org.stepcheck.rule.Limit;
import org.stepcheck.rule.PackSettings;
import org.stepcheck.rule.quality.Flaws;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;
import org.stepcheck.shape.face.TracedFace;

/** Finds a free-form surface, or a strip of its patches under a face, that is narrow all along. */
final class NarrowSurfaceCheck extends Criterion {
  NarrowSurfaceCheck(PackSettings settings) {
    super("quality.narrow_surface", "G-SU-NA", settings.get(Limit.NARROW_SURFACE), MILLIMETRES);
  }

  @Override
  void find(InspectedBody body, Flaws flaws, BodyReport report) {
    for (InspectedFace face : body.faces()) {
      TracedFace traced = traceOf(face);
      if (traced == null || !isFreeForm(traced.surface())) {
        continue;
      }
      int surface = face.face().surfaceInstance();
      for (SurfacePatches patches : SurfacePatches.of(traced)) {
        double[] breaks = patches.breaks();
        // The first and the last strip may be narrow only because the face cuts them short.
        for (int i = 2; i + 1 < breaks.length; i++) {
          measure(
              patches, breaks[i - 1], breaks[i], surface, "a patch of a surface is % wide", flaws);
        }
        ParameterRange whole = patches.acrossU() ? traced.surface().u() : traced.surface().v();
        if (whole.isBounded()) {
          measure(patches, whole.min(), whole.max(), surface, "a surface is % wide", flaws);
        }
      }
    }
  }

  private void measure(
      SurfacePatches patches, double from, double to, int surface, String text, Flaws flaws) {
    double[] along = patches.along();
    double widest = 0;
    for (int i = 0; i < along.length && widest < limit; i++) {
      Vector middle = patches.at((from + to) / 2, along[i]).point();
      double width =
          patches.at(from, along[i]).point().distance(middle)
              + patches.at(to, along[i]).point().distance(middle);
      widest = Math.max(widest, width);
    }
    flaws.addIfBelow(widest, surface, patches.at(from, along[along.length / 2]).point(), text);
  }
}
