package org.stepcheck.rule.solid;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.stepcheck.finding.Finding;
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
  private static final String RULE = "solid.vertex_on_curve";
  private static final String CLOSABLE =
      "the curves and surfaces agree on the shape, and importers close a gap this small";

  private record Gap(Edge edge, Vertex vertex, double width) {
    boolean exceeds(double limit) {
      return GapTolerance.exceeds(width, limit, vertex.point());
    }
  }

  @Override
  public void check(InspectedBody inspected, BodyReport report) {
    List<Gap> wide = new ArrayList<>();
    double least = Math.min(inspected.tolerance().declared(), inspected.tolerance().ofVertex());
    for (Edge edge : inspected.edges()) {
      CurveSegment segment = edge.segment();
      if (segment != null && !edge.isPolygonSide() && segment.vertexGap() > least) {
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
    }
    for (List<Gap> group : partition.groups(wide)) {
      fault(group, inspected.tolerance(), report);
    }
  }

  private static void sort(Gap gap, List<Gap> wide, InspectedBody inspected, BodyReport report) {
    if (gap.exceeds(inspected.tolerance().ofVertex())) {
      wide.add(gap);
    } else if (gap.width > inspected.tolerance().declared() && gap.exceeds(0)) {
      report
          .file()
          .addSmallGap(
              inspected.body().space(), gap.edge.instance(), gap.width, "a vertex and its curve");
    }
  }

  private static void fault(List<Gap> group, GapTolerance tolerance, BodyReport report) {
    Gap first = group.get(0);
    Gap widest = first;
    Set<Integer> vertices = new LinkedHashSet<>();
    Set<Integer> curves = new LinkedHashSet<>();
    for (Gap gap : group) {
      widest = gap.width > widest.width ? gap : widest;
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
    boolean closable = !widest.exceeds(tolerance.ofStrayVertex());
    Gap shown = closable || first.exceeds(tolerance.ofStrayVertex()) ? first : widest;
    double limit = closable ? tolerance.ofVertex() : tolerance.ofStrayVertex();
    String message = describe(shown, limit, report) + cause;
    if (closable) {
      Finding finding = SolidPack.tolerated(RULE, message, CLOSABLE);
      report.add(report.at(finding, first.edge.instance(), related));
    } else {
      report.fault(RULE, first.edge.instance(), message, related);
      group.forEach(gap -> report.blame(gap.edge));
    }
  }

  private static String describe(Gap gap, double limit, BodyReport report) {
    return "vertex "
        + report.id(gap.vertex.instance())
        + " of "
        + report.label(gap.edge)
        + " lies "
        + GapTolerance.gapText(gap.width, report.label(gap.edge.curveInstance()), limit);
  }
}
