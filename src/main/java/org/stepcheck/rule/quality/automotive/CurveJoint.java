package org.stepcheck.rule.quality.automotive;

import java.util.ArrayList;
import java.util.List;
import org.stepcheck.geometry.CurvePoint;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Ellipse;
import org.stepcheck.geometry.Vector;

/** A place inside an edge where two segments of its curve meet, seen from just before and after. */
record CurveJoint(CurvePoint before, CurvePoint after) {
  /** How far from a joint each side is looked at, as a share of its segment. */
  static final double BESIDE = 1e-7;

  /** Lines and ellipses have none. */
  static List<CurveJoint> of(CurveSegment segment) {
    if (segment.isStraight() || segment.curve() instanceof Ellipse || segment.sweep() == 0) {
      return List.of();
    }
    double[] breaks = segment.parameter().breaks(0, segment.sweep());
    List<CurveJoint> joints = new ArrayList<>();
    for (int i = 1; i + 1 < breaks.length; i++) {
      CurveJoint joint = new CurveJoint(new CurvePoint(), new CurvePoint());
      segment.evaluate(breaks[i] - BESIDE * (breaks[i] - breaks[i - 1]), joint.before);
      segment.evaluate(breaks[i] + BESIDE * (breaks[i + 1] - breaks[i]), joint.after);
      joints.add(joint);
    }
    return joints;
  }

  Vector place() {
    return before.point();
  }
}
