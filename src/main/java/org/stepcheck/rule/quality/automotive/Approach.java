package org.stepcheck.rule.quality.automotive;

import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Vector;
import org.stepcheck.rule.quality.Flaws;
import org.stepcheck.rule.solid.body.BodyReport;

/** How near a curve, loop or surface comes to itself, and where. */
record Approach(double distance, Vector place) {
  /** For one that stays clear of itself. */
  static final Approach NONE = new Approach(Double.POSITIVE_INFINITY, Vector.ZERO);

  /** The approach is null if the search was given up. The noun says what the instance is. */
  static void report(
      @Nullable Approach nearest, String noun, int instance, Flaws flaws, BodyReport report) {
    if (nearest == null) {
      Criterion.passOver(
          noun, "it is too intricate to tell whether it comes near itself", instance, report);
    } else {
      flaws.addIfBelow(
          nearest.distance, instance, nearest.place, "a " + noun + " comes within % of itself");
    }
  }
}
