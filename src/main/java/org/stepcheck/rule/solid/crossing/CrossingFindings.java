package org.stepcheck.rule.solid.crossing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.stepcheck.finding.CountText;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Related;
import org.stepcheck.finding.Severity;
import org.stepcheck.finding.Spot;
import org.stepcheck.geometry.Vector;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.rule.solid.SolidPack;
import org.stepcheck.rule.solid.UnionFind;
import org.stepcheck.shape.proximity.crossing.Crossing;
import org.stepcheck.shape.unit.NumberFormatter;

/**
 * Puts the crossings of one body into words. One fault makes several pairs of faces cross, as the
 * walls of a pocket all cross the face beneath it. So pairs that have a face in common give one
 * finding, which is about the deepest.
 */
final class CrossingFindings {
  static final String RULE = "solid.faces_cross";
  static final String TOO_MUCH_WORK = "it would take too long to tell whether faces cross there";

  /** The picture lights up all faces that a finding names, and marks all its places. */
  private static final int MOST_PAIRS = 50;

  private final InstanceGraph graph;
  private final int body;
  private final double gapLimit;

  /** A crossing that is no deeper than the gap limit is only a warning. */
  CrossingFindings(InstanceGraph graph, int body, double gapLimit) {
    this.graph = graph;
    this.body = body;
    this.gapLimit = gapLimit;
  }

  List<Finding> of(List<Crossing> crossings) {
    UnionFind linked = new UnionFind(crossings.size());
    for (int i = 0; i < crossings.size(); i++) {
      linked.link(i, crossings.get(i).face());
      linked.link(i, crossings.get(i).other());
    }
    List<Finding> findings = new ArrayList<>();
    for (List<Crossing> group : linked.groups(crossings)) {
      List<Crossing> deepestFirst = new ArrayList<>(group);
      deepestFirst.sort(Comparator.comparingDouble(crossing -> -crossing.depth()));
      findings.add(finding(deepestFirst));
    }
    return findings;
  }

  private Finding finding(List<Crossing> group) {
    Crossing deepest = group.get(0);
    Set<Integer> named = new HashSet<>();
    named.add(deepest.face());
    List<Related> related = new ArrayList<>();
    List<Spot> spots = new ArrayList<>();
    for (Crossing crossing : group.subList(0, Math.min(group.size(), MOST_PAIRS))) {
      for (int face : new int[] {crossing.other(), crossing.face()}) {
        if (named.add(face)) {
          related.add(
              graph.related(
                  face,
                  face == deepest.other()
                      ? "the face that it crosses"
                      : "another face that crosses there"));
        }
      }
      Vector place = crossing.place();
      spots.add(new Spot(graph.id(body), place.x(), place.y(), place.z()));
    }
    Finding finding =
        SolidPack.fault(RULE, message(deepest, group.size() - 1))
            .withSeverity(deepest.depth() > gapLimit ? Severity.ERROR : Severity.WARNING);
    return graph
        .at(finding, deepest.face())
        .withRelated(related)
        .withValue(deepest.depth())
        .withSpots(spots);
  }

  private String message(Crossing crossing, int others) {
    return graph.label(crossing.face())
        + " runs through "
        + (crossing.other() == crossing.face() ? "itself" : graph.label(crossing.other()))
        + " at "
        + NumberFormatter.place(crossing.place())
        + ", "
        + NumberFormatter.beside(crossing.depth(), gapLimit)
        + " mm deep"
        + (crossing.depth() > gapLimit
            ? ""
            : ", which is within the gap limit of "
                + NumberFormatter.beside(gapLimit, crossing.depth())
                + " mm")
        + (others == 0
            ? ""
            : others == 1
                ? "; 1 more pair of faces crosses with them"
                : "; " + CountText.grouped(others) + " more pairs of faces cross with them");
  }
}
