package org.stepcheck.compare;

import java.util.EnumSet;
import java.util.Set;

/**
 * What counts as a change.
 *
 * @param tolerance geometry that is no further apart than this, in millimetres, is the same
 * @param areas those to compare
 */
public record CompareOptions(double tolerance, Set<ChangeArea> areas) {
  public static final double DEFAULT_TOLERANCE = 0.01;

  /** Files seldom hold their own geometry together more closely than this. */
  public static final double LEAST_TOLERANCE = 1e-6;

  public static final CompareOptions DEFAULT =
      new CompareOptions(DEFAULT_TOLERANCE, EnumSet.allOf(ChangeArea.class));

  /**
   * Checks the values.
   *
   * @throws IllegalArgumentException if the tolerance is too small, or there is no area
   */
  public CompareOptions {
    if (!(tolerance >= LEAST_TOLERANCE && Double.isFinite(tolerance))) {
      throw new IllegalArgumentException("the tolerance must be 0.000001 mm or more");
    }
    if (areas.isEmpty()) {
      throw new IllegalArgumentException("there is no area to compare");
    }
    areas = Set.copyOf(areas);
  }
}
