package org.stepcheck.shape.face;

import java.util.List;

/**
 * The part of the parameter plane that a face covers.
 *
 * @param loopSense how the loops as written fit the face's normal
 * @param sense 1 if the normal that fits the loops is that of the surface, or else -1
 * @param loops all that bounds the region, implied loops too, with the outline or the two winding
 *     loops first; none if the loops bound nothing
 * @param remainder whether the region is what is left of a closed surface outside the loops
 */
record FaceRegion(LoopSense loopSense, int sense, List<TracedLoop> loops, boolean remainder) {
  static FaceRegion none(LoopSense loopSense) {
    return new FaceRegion(loopSense, 1, List.of(), false);
  }

  double min(ParameterAxis axis) {
    double min = Double.POSITIVE_INFINITY;
    for (TracedLoop loop : loops) {
      min = Math.min(min, loop.min(axis));
    }
    return min;
  }

  double max(ParameterAxis axis) {
    double max = Double.NEGATIVE_INFINITY;
    for (TracedLoop loop : loops) {
      max = Math.max(max, loop.max(axis));
    }
    return max;
  }
}
