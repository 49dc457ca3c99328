package org.stepcheck.rule.quality.automotive;

import java.util.List;
import org.stepcheck.geometry.ParameterRange;
import org.stepcheck.geometry.SurfacePoint;
import org.stepcheck.shape.face.TracedFace;

/**
 * The patches of a surface under one face, seen along one of its parameters. A <em>seam</em> is the
 * line between two strips of patches.
 *
 * <pre>
 *   along ^   |  |      |
 *         |   |  |      |    three seams, and a narrow strip between the first two
 *         +--&gt; across
 * </pre>
 *
 * @param breaks the values across the seams: the face's least, those of the seams, its greatest
 * @param along the values at which to look along a seam: the ends and the middle of each patch
 */
record SurfacePatches(TracedFace face, boolean acrossU, double[] breaks, double[] along) {
  /** Across u, and across v. */
  static List<SurfacePatches> of(TracedFace face) {
    double[] us = breaks(face, true);
    double[] vs = breaks(face, false);
    return List.of(
        new SurfacePatches(face, true, us, ParameterRange.divide(vs, 2)),
        new SurfacePatches(face, false, vs, ParameterRange.divide(us, 2)));
  }

  /** The ends of the spans of u or v, within the bounds of the face. */
  static double[] breaks(TracedFace face, boolean ofU) {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (double[] polygon : face.polygons()) {
      for (int i = ofU ? 0 : 1; i < polygon.length; i += 2) {
        min = Math.min(min, polygon[i]);
        max = Math.max(max, polygon[i]);
      }
    }
    return (ofU ? face.surface().u() : face.surface().v()).breaks(min, max);
  }

  SurfacePoint at(double across, double place) {
    SurfacePoint at = new SurfacePoint();
    face.surface().evaluate(acrossU ? across : place, acrossU ? place : across, at);
    return at;
  }
}
