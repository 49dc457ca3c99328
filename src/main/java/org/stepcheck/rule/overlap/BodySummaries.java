package org.stepcheck.rule.overlap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Vector;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.CheckedBodies;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;
import org.stepcheck.rule.solid.body.InspectedShell;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.face.ShellVolume;
import org.stepcheck.shape.measure.BodyBoxes;
import org.stepcheck.typing.Population;

/**
 * What is kept of each sound body once its faces are let go: enough to tell which bodies need a
 * second look. Ask after the bodies are checked. Thread-safe.
 */
public final class BodySummaries {
  /** How far inside a solid its probes lie, as a share of its mean thickness. */
  private static final double PROBE_DEPTH = 0.2;

  /**
   * A body in the frame of its representation.
   *
   * @param volume good to about a percent; 0 if the body is no solid
   * @param probes a few points just inside a solid, far apart
   * @param gap the widest between an edge and its face
   * @param reversedVoids the shells that the file has inside out, which is tolerated
   */
  public record Summary(
      Box box, double volume, List<Vector> probes, double gap, List<Integer> reversedVoids) {}

  /** Keeps the summaries. It must run after the checks that find faults. */
  public static final class Collector implements BodyCheck {
    @Override
    public void check(InspectedBody body, BodyReport report) {
      Box box = BodyBoxes.of(body.population()).get(body.body().instance());
      if (box != null && !box.isEmpty() && !report.hasFaults()) {
        of(body.population()).byBody.put(body.body().instance(), summarise(body, box));
      }
    }
  }

  private final Population population;
  private final Map<Integer, Summary> byBody = new ConcurrentHashMap<>();

  private BodySummaries(Population population) {
    this.population = population;
  }

  public static BodySummaries of(Population population) {
    return population.index(BodySummaries.class, BodySummaries::new);
  }

  /** Null for a body that has a fault, or could not be wholly read. */
  public @Nullable Summary get(int body) {
    Summary summary = byBody.get(body);
    return summary != null ? summary : byBody.get(CheckedBodies.standIn(population, body));
  }

  private static Summary summarise(InspectedBody body, Box box) {
    double volume = 0;
    double area = 0;
    List<Integer> reversedVoids = new ArrayList<>(0);
    for (InspectedShell shell : body.shells()) {
      ShellVolume enclosed = shell.volume();
      if (enclosed != null) {
        volume += shell.isReversed() ? -enclosed.volume() : enclosed.volume();
        area += enclosed.area();
      }
      if (shell.isReversed()) {
        reversedVoids.add(shell.shell().instance());
      }
    }
    double gap = 0;
    for (InspectedFace face : body.faces()) {
      gap = Math.max(gap, face.widestGap());
    }
    List<Vector> probes =
        volume > 0 ? probes(body.shells().get(0), PROBE_DEPTH * volume / area) : List.of();
    return new Summary(box, volume, probes, gap, reversedVoids);
  }

  /** Under the lowest edge, the highest, and one in between. */
  private static List<Vector> probes(InspectedShell shell, double depth) {
    List<Edge> edges = new ArrayList<>(shell.sides().keySet());
    if (edges.isEmpty()) {
      return List.of();
    }
    Edge lowest = edges.get(0);
    Edge highest = lowest;
    for (Edge edge : edges) {
      lowest = level(edge) < level(lowest) ? edge : lowest;
      highest = level(edge) > level(highest) ? edge : highest;
    }
    List<Vector> probes = new ArrayList<>();
    for (Edge edge : List.of(lowest, edges.get(edges.size() / 2), highest)) {
      CurveSegment segment = Objects.requireNonNull(edge.segment());
      Vector middle = segment.point(segment.sweep() / 2);
      Vector outward = Vector.ZERO;
      for (InspectedShell.Side side : shell.sidesOf(edge)) {
        outward = outward.plus(side.face().normalNear(middle));
      }
      Vector probe = middle.minus(outward.unit().times(depth));
      probes.add(probe.isFinite() ? probe : middle);
    }
    return probes;
  }

  private static double level(Edge edge) {
    Vector ends = edge.start().point().plus(edge.end().point());
    return ends.x() + ends.y() + ends.z();
  }
}
