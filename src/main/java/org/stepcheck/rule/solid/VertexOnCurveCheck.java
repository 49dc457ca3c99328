package org.stepcheck.rule.solid;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.stepcheck.finding.Related;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.GapTolerance;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.Vertex;

/**
 * The vertices of an edge lie on its curve. A vertex that has left several curves, or a curve that
 * has left several vertices, gives one finding.
 */
final class VertexOnCurveCheck implements BodyCheck {
  private record Gap(Edge edge, Vertex vertex, double width) {}

  @Override
  public void check(InspectedBody inspected, BodyReport report) {
    List<Gap> wide = new ArrayList<>();
    for (Edge edge : inspected.edges()) {
      CurveSegment segment = edge.segment();
      if (segment != null && !edge.isPolygonSide()) {
        sort(new Gap(edge, edge.start(), segment.startGap()), wide, inspected, report);
        if (edge.end().instance() != edge.start().instance()) {
          sort(new Gap(edge, edge.end(), segment.endGap()), wide, inspected, report);
        }
      }
    }
    UnionFind partition = new UnionFind(wide.size());
    for (int place = 0; place < wide.size(); place++) {
      Gap gap = wide.get(place);
      partition.link(place, gap.vertex.instance());
      partition.link(place, gap.edge.curveInstance());
      report.blame(gap.edge);
    }
    for (List<Gap> group : partition.groups(wide)) {
      fault(group, inspected.tolerance(), report);
    }
  }

  private static void sort(Gap gap, List<Gap> wide, InspectedBody inspected, BodyReport report) {
    double width = GapTolerance.beyondRounding(gap.width, gap.vertex.point());
    if (width > inspected.tolerance().ofVertex()) {
      wide.add(gap);
    } else if (width > inspected.tolerance().declared()) {
      report
          .file()
          .addSmallGap(
              inspected.body().space(), gap.edge.instance(), width, "a vertex and its curve");
    }
  }

  private static void fault(List<Gap> group, GapTolerance tolerance, BodyReport report) {
    Gap first = group.get(0);
    Set<Integer> vertices = new LinkedHashSet<>();
    Set<Integer> curves = new LinkedHashSet<>();
    for (Gap gap : group) {
      vertices.add(gap.vertex.instance());
      curves.add(gap.edge.curveInstance());
    }
    String cause = "";
    if (vertices.size() == 1 && curves.size() > 1) {
      cause = "; it misses " + curves.size() + " curves, so the vertex is out of place";
    } else if (curves.size() == 1 && vertices.size() > 1) {
      cause = "; the curve misses " + vertices.size() + " vertices, so it is out of place";
    } else if (group.size() > 1) {
      cause = "; there are " + group.size() + " such gaps at this place";
    }
    List<Related> related = new ArrayList<>();
    for (int vertex : vertices) {
      related.add(report.related(vertex, vertices.size() == 1 ? "the vertex" : "a vertex"));
    }
    for (int curve : curves) {
      related.add(report.related(curve, curves.size() == 1 ? "the curve" : "a curve"));
    }
    String curve = report.label(first.edge.curveInstance());
    String message =
        "vertex "
            + report.id(first.vertex.instance())
            + " of "
            + report.label(first.edge)
            + " lies "
            + GapTolerance.gapText(first.width, curve, tolerance.ofVertex())
            + cause;
    report.fault("solid.vertex_on_curve", first.edge.instance(), message, related);
  }
}
