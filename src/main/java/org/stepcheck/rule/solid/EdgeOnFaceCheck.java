package org.stepcheck.rule.solid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stepcheck.finding.Related;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.GapTolerance;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;
import org.stepcheck.rule.solid.body.InspectedFace.Gap;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.brep.ShapeContext;
import org.stepcheck.shape.brep.Vertex;

/**
 * Each edge lies on the surface of each of its faces, along all its length. All gaps that one
 * surface, edge or corner causes give one finding, which is placed on that cause.
 */
final class EdgeOnFaceCheck implements BodyCheck {
  private record Miss(Face face, Gap gap) {}

  @Override
  public void check(InspectedBody inspected, BodyReport report) {
    List<InspectedFace> faulty = new ArrayList<>();
    Map<Edge, Integer> facesMissed = new HashMap<>();
    for (InspectedFace face : inspected.faces()) {
      if ((face.wideGaps().isEmpty() && face.smallGaps().isEmpty())
          || !report.isClear(face.face())) {
        continue;
      }
      if (face.wideGaps().isEmpty()) {
        warn(face, inspected.body().space(), report);
        continue;
      }
      faulty.add(face);
      for (Gap gap : face.wideGaps()) {
        if (gap.edge() != null) {
          facesMissed.merge(gap.edge(), 1, Integer::sum);
        }
      }
    }
    Map<Integer, List<Miss>> byCulprit = new LinkedHashMap<>();
    for (InspectedFace face : faulty) {
      List<Miss> misses =
          byCulprit.computeIfAbsent(culprit(face, facesMissed), key -> new ArrayList<>());
      for (Gap gap : face.wideGaps()) {
        misses.add(new Miss(face.face(), gap));
      }
      report.blame(face.face());
    }
    byCulprit.forEach((culprit, misses) -> fault(culprit, misses, inspected.tolerance(), report));
  }

  private static void warn(InspectedFace face, ShapeContext space, BodyReport report) {
    for (Gap gap : face.smallGaps()) {
      report.file().addSmallGap(space, part(gap), gap.width(), "an edge and its face");
    }
  }

  private static int part(Gap gap) {
    return gap.edge() == null ? gap.loop().instance() : gap.edge().instance();
  }

  /** An edge that misses both its faces, a corner of a polygon, or else the surface. */
  private static int culprit(InspectedFace inspected, Map<Edge, Integer> facesMissed) {
    List<Gap> gaps = inspected.wideGaps();
    Edge first = gaps.get(0).edge();
    Edge last = gaps.get(gaps.size() - 1).edge();
    if (first != null && gaps.size() == 1 && facesMissed.getOrDefault(first, 0) > 1) {
      return first.instance();
    }
    if (first != null && last != null && gaps.size() == 2 && first.isPolygonSide()) {
      for (Vertex corner : List.of(first.start(), first.end())) {
        if (corner.equals(last.start()) || corner.equals(last.end())) {
          return corner.instance();
        }
      }
    }
    return surfaceOf(inspected.face());
  }

  private static int surfaceOf(Face face) {
    return face.surfaceInstance() == EntityView.NONE ? face.instance() : face.surfaceInstance();
  }

  private static void fault(
      int culprit, List<Miss> misses, GapTolerance tolerance, BodyReport report) {
    Miss widest = misses.get(0);
    Set<Integer> faces = new LinkedHashSet<>();
    for (Miss miss : misses) {
      widest = miss.gap.width() > widest.gap.width() ? miss : widest;
      faces.add(miss.face.instance());
    }
    Edge edge = widest.gap.edge();
    String cause;
    if (culprit != surfaceOf(widest.face)) {
      cause =
          "; "
              + report.id(culprit)
              + " is out of place"
              + (faces.size() > 1 ? ", as it misses " + faces.size() + " faces" : "");
    } else {
      cause = misses.size() == 1 ? "" : "; " + misses.size() + " edges miss that surface";
    }
    List<Related> related = new ArrayList<>();
    if (culprit != part(widest.gap)) {
      related.add(report.related(part(widest.gap), "the widest gap is here"));
    }
    for (int face : faces) {
      related.add(report.related(face, faces.size() == 1 ? "the face" : "a face"));
    }
    String surface = report.label(surfaceOf(widest.face));
    String message =
        (edge == null ? report.label(part(widest.gap)) : report.label(edge))
            + " lies up to "
            + GapTolerance.gapText(widest.gap.width(), surface, tolerance.ofEdge())
            + cause;
    report.fault("solid.edge_on_face", culprit, message, related);
  }
}
