package org.stepcheck.rule.quality.automotive;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.CurveSamples;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.SurfacePoint;
import org.stepcheck.geometry.Vector;
import org.stepcheck.rule.Limit;
import org.stepcheck.rule.PackSettings;
import org.stepcheck.rule.quality.Flaws;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedShell;
import org.stepcheck.shape.brep.Edge;

/** Finds neighbouring faces whose surfaces are apart along their common edge. */
final class FaceGapCheck extends Criterion {
  FaceGapCheck(PackSettings settings) {
    super("quality.face_gap", "G-SH-LG", settings.get(Limit.FACE_GAP), MILLIMETRES);
  }

  @Override
  void find(InspectedBody body, Flaws flaws, BodyReport report) {
    for (InspectedShell shell : body.shells()) {
      for (Map.Entry<Edge, List<InspectedShell.Side>> edge : shell.sides().entrySet()) {
        List<InspectedShell.Side> sides = edge.getValue();
        if (sides.size() == 2
            && sides.get(0).inspected().widestGap() + sides.get(1).inspected().widestGap()
                > limit) {
          measure(
              edge.getKey(), sides.get(0).face().surface(), sides.get(1).face().surface(), flaws);
        }
      }
    }
  }

  private void measure(Edge edge, @Nullable Surface one, @Nullable Surface other, Flaws flaws) {
    CurveSegment segment = edge.segment();
    if (segment == null || one == null || other == null) {
      return;
    }
    CurveSamples samples = segment.samples();
    for (int i = 0; i < samples.size(); i++) {
      Vector point = samples.point(i);
      double gap = foot(one, point).distance(foot(other, point));
      flaws.addIfAbove(gap, edge.instance(), point, "the two faces of an edge are % apart");
    }
  }

  private Vector foot(Surface surface, Vector point) {
    SurfacePoint foot = new SurfacePoint();
    surface.project(point, limit / 10, foot);
    return surface.point(foot.u(), foot.v());
  }
}
