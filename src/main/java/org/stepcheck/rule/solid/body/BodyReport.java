package org.stepcheck.rule.solid.body;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Related;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.rule.solid.SolidPack;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.typing.Population;

/** What the checks find in one body, and which of its parts they have blamed. For one thread. */
public final class BodyReport {
  /** The reports list only the first few, but the picture lights up all that a finding names. */
  private static final int MOST_RELATED = 100;

  private final Population population;
  private final InstanceGraph graph;
  private final FileReport file;

  private final Map<String, Integer> counts = new HashMap<>();
  private final Set<Edge> blamedEdges = new HashSet<>();
  private final Set<Integer> blamedFaces = new HashSet<>();

  private boolean faulty;

  BodyReport(Population population, FileReport file) {
    this.population = population;
    graph = population.graph();
    this.file = file;
  }

  /** For what is counted over all bodies. */
  public FileReport file() {
    return file;
  }

  public String label(int instance) {
    return graph.label(instance);
  }

  public String label(Edge edge) {
    return edge.isPolygonSide()
        ? "the edge between " + id(edge.start().instance()) + " and " + id(edge.end().instance())
        : graph.label(edge.instance());
  }

  public String id(int instance) {
    return "#" + graph.id(instance);
  }

  public Related related(int instance, String role) {
    return graph.related(instance, role);
  }

  /** Reports a broken rule of the solid pack that leaves the body's shape in doubt. */
  public void fault(String rule, int instance, String message, List<Related> related) {
    fault(at(SolidPack.fault(rule, message), instance, related));
  }

  /** The same, for a finding that is made with {@link #at}. */
  public void fault(Finding finding) {
    faulty = true;
    add(finding);
  }

  /** Reports a finding of any pack that leaves no doubt about the body's shape. */
  public void add(Finding finding) {
    FaultRanks.of(population).add(finding, counts.merge(finding.key(), 1, Integer::sum));
    file.add(finding);
  }

  /** Places a finding on an instance. Of a long list of related ones, only the start is kept. */
  public Finding at(Finding finding, int instance, List<Related> related) {
    return graph
        .at(finding, instance)
        .withRelated(related.subList(0, Math.min(related.size(), MOST_RELATED)));
  }

  /** Whether the body has a fault so far. */
  public boolean hasFaults() {
    return faulty || !blamedEdges.isEmpty() || !blamedFaces.isEmpty();
  }

  /** Makes later checks skip the edge and its faces. */
  public void blame(Edge edge) {
    blamedEdges.add(edge);
  }

  public void blame(Face face) {
    blamedFaces.add(face.instance());
  }

  public boolean isBlamed(Edge edge) {
    return !blamedEdges.isEmpty() && blamedEdges.contains(edge);
  }

  public boolean isBlamed(Face face) {
    return !blamedFaces.isEmpty() && blamedFaces.contains(face.instance());
  }

  /** Whether neither the face nor any of its edges is blamed. */
  public boolean isClear(Face face) {
    if (!blamedEdges.isEmpty()) {
      for (EdgeUse use : face.uses()) {
        if (isBlamed(use.edge())) {
          return false;
        }
      }
    }
    return !isBlamed(face);
  }
}
