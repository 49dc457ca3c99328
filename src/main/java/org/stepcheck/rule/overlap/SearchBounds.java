package org.stepcheck.rule.overlap;

import org.stepcheck.shape.proximity.SolidMesh;
import org.stepcheck.typing.Population;

/**
 * Bounds the search for pairs. Nested assemblies can double their size at each level, and solids on
 * one heap make the pairs grow with the square of their number.
 */
public enum SearchBounds {
  /** For a check that runs by default. */
  QUICK(50_000, 8, SolidMesh.Detail.COARSE),
  THOROUGH(1_000_000, 100, SolidMesh.Detail.FINE);

  private static final int MEETING_BOXES_PER_PLACEMENT = 8;

  /** A small model is allowed as many pairs as one of this many solids. */
  private static final int FEWEST_SOLIDS = 200;

  private final int placements;
  private final int neighbours;
  final SolidMesh.Detail detail;

  SearchBounds(int placements, int neighbours, SolidMesh.Detail detail) {
    this.placements = placements;
    this.neighbours = neighbours;
    this.detail = detail;
  }

  /** How many shapes and solids a file may place. */
  long mostPlacements(Population population) {
    return (long) placements + population.size();
  }

  /** How many pairs of boxes may meet in a file. */
  long mostMeetingBoxes(Population population) {
    return MEETING_BOXES_PER_PLACEMENT * mostPlacements(population);
  }

  /** How many different pairs of a model's solids may need a closer look. */
  long mostPairs(int solids) {
    return (long) neighbours * Math.max(FEWEST_SOLIDS, solids);
  }
}
