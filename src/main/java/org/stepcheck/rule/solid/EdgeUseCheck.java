package org.stepcheck.rule.solid;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.stepcheck.finding.Related;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedShell;
import org.stepcheck.rule.solid.body.InspectedShell.Side;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.brep.Face;

/**
 * In a closed shell every edge is used twice, once in each direction. The edges round one missing,
 * doubled or overturned face give one finding.
 */
final class EdgeUseCheck implements BodyCheck {
  @Override
  public void check(InspectedBody inspected, BodyReport report) {
    for (InspectedShell shell : inspected.shells()) {
      if (shell.shell().closed() && shell.shell().hasAllLoops()) {
        check(shell, report);
      }
      for (Face face : shell.shell().turned()) {
        reportTurned(face, shell, report);
      }
    }
  }

  /** The reader has mended the face, but the file still has the fault. */
  private static void reportTurned(Face face, InspectedShell shell, BodyReport report) {
    for (EdgeUse use : face.uses()) {
      List<Side> sides = shell.sidesOf(use.edge());
      if (isSound(sides) && sides.get(0).face().instance() != sides.get(1).face().instance()) {
        String message =
            report.label(use.edge())
                + " is used twice in the same direction in "
                + report.label(shell.shell().instance())
                + ", because the loop of "
                + report.label(face.instance())
                + " runs the wrong way";
        String reason =
            "the seam fixes the face, and its normal and its neighbours agree on its side";
        List<Related> related = List.of(report.related(face.instance(), "the face"));
        report.add(
            report.at(
                SolidPack.tolerated("solid.edge_direction", message, reason),
                use.edge().instance(),
                related));
      }
    }
  }

  private static void check(InspectedShell shell, BodyReport report) {
    Map<Integer, List<Edge>> byUseCount = new TreeMap<>();
    for (Map.Entry<Edge, List<Side>> entry : shell.sides().entrySet()) {
      if (!isSound(entry.getValue()) && !report.isBlamed(entry.getKey())) {
        int uses = Math.min(3, entry.getValue().size());
        byUseCount.computeIfAbsent(uses, key -> new ArrayList<>()).add(entry.getKey());
      }
    }
    Set<Integer> onOpenLoops = byUseCount.isEmpty() ? Set.of() : verticesOfBlamed(shell, report);
    for (List<Edge> edges : byUseCount.values()) {
      for (List<Edge> group : groups(shell, edges)) {
        if (!endsAt(group, onOpenLoops)) {
          fault(shell, group, report);
        }
        group.forEach(report::blame);
      }
    }
  }

  static boolean isSound(List<Side> sides) {
    return sides.size() == 2 && sides.get(0).use().forward() != sides.get(1).use().forward();
  }

  /** An edge that is missing from a loop, or turned round in it, has already been reported. */
  private static Set<Integer> verticesOfBlamed(InspectedShell shell, BodyReport report) {
    Set<Integer> vertices = new HashSet<>();
    for (Face face : shell.shell().faces()) {
      for (EdgeUse use : report.isBlamed(face) ? face.uses() : List.<EdgeUse>of()) {
        vertices.add(use.start().instance());
        vertices.add(use.end().instance());
      }
    }
    return vertices;
  }

  private static boolean endsAt(List<Edge> group, Set<Integer> vertices) {
    Edge edge = group.get(0);
    return group.size() == 1
        && vertices.contains(edge.start().instance())
        && vertices.contains(edge.end().instance());
  }

  /** Edges belong together if they touch, or bound a face that has only such edges. */
  private static Collection<List<Edge>> groups(InspectedShell shell, List<Edge> edges) {
    Map<Edge, Integer> places = new HashMap<>();
    UnionFind partition = new UnionFind(edges.size());
    for (int place = 0; place < edges.size(); place++) {
      Edge edge = edges.get(place);
      places.put(edge, place);
      partition.link(place, edge.start().instance());
      partition.link(place, edge.end().instance());
    }
    for (Face face : shell.shell().faces()) {
      if (liesWithin(face, places.keySet())) {
        for (EdgeUse use : face.uses()) {
          partition.link(places.getOrDefault(use.edge(), 0), face.instance());
        }
      }
    }
    return partition.groups(edges);
  }

  private static boolean liesWithin(Face face, Set<Edge> edges) {
    for (EdgeUse use : face.uses()) {
      if (!edges.contains(use.edge())) {
        return false;
      }
    }
    return true;
  }

  private static void fault(InspectedShell shell, List<Edge> group, BodyReport report) {
    Edge edge = group.get(0);
    List<Side> sides = shell.sidesOf(edge);
    String where = " in " + report.label(shell.shell().instance());
    String problem =
        switch (sides.size()) {
          case 1 -> " is used only once" + where + ", so the shell is open there";
          case 2 -> " is used twice in the same direction" + where;
          default -> " is used " + sides.size() + " times" + where + ", but must be used twice";
        };
    String more =
        group.size() == 1 ? "" : "; " + group.size() + " edges at this place have that fault";
    List<Related> related = new ArrayList<>();
    related.add(report.related(shell.shell().instance(), "the shell"));
    for (Side side : sides) {
      String role = "used here, by " + report.label(side.face().instance());
      related.add(report.related(side.use().instance(), role));
    }
    for (Edge other : group.subList(1, group.size())) {
      related.add(report.related(other.instance(), "has the same fault"));
    }
    report.fault(
        sides.size() == 2 ? "solid.edge_direction" : "solid.edge_use",
        edge.instance(),
        report.label(edge) + problem + more + culprit(sides, group, report),
        related);
  }

  /** The one loop that has just these edges, where they are used in the same direction. */
  private static String culprit(List<Side> sides, List<Edge> group, BodyReport report) {
    if (sides.size() != 2 || group.size() == 1) {
      return "";
    }
    Set<Edge> edges = new HashSet<>(group);
    boolean first = liesWithin(sides.get(0).face(), edges);
    return first == liesWithin(sides.get(1).face(), edges)
        ? ""
        : ", so " + report.label(sides.get(first ? 0 : 1).face().instance()) + " is turned over";
  }
}
