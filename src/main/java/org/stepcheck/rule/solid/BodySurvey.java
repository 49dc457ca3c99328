package org.stepcheck.rule.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.shape.brep.Body;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.brep.Shell;
import org.stepcheck.shape.face.FaceTrace;
import org.stepcheck.shape.measure.FaceTraces;
import org.stepcheck.typing.Population;

/** A body, with what is measured on each of its faces before the checks run. */
final class BodySurvey {
  private final Population population;
  private final Body body;
  private final GapTolerance tolerance;
  private final boolean hasTopology;
  private final List<ShellSurvey> shells = new ArrayList<>();
  private final List<FaceSurvey> faces = new ArrayList<>();
  private final List<Edge> edges;

  /** How many faces have been measured for the sake of their traces. */
  private int traced;

  BodySurvey(Population population, Body body) {
    this.population = population;
    this.body = body;

    hasTopology = !new EntityView(population, "geometric_set").has(body.instance());
    edges = hasTopology ? body.edges() : List.of();
    tolerance = GapTolerance.of(body.space(), roughSize(edges));
    for (Shell shell : hasTopology ? body.shells() : List.<Shell>of()) {
      ShellSurvey survey = new ShellSurvey(shell, body.kind() == Body.Kind.SOLID);
      shells.add(survey);
      faces.addAll(survey.faces());
    }
  }

  private static double roughSize(List<Edge> edges) {
    Box box = Box.EMPTY;
    for (Edge edge : edges) {
      CurveSegment segment = edge.segment();
      if (segment != null) {
        box =
            box.including(
                segment.isStraight() ? segment.end() : segment.point(segment.sweep() / 2));
        box = box.including(segment.start());
      }
    }
    return box.diagonal();
  }

  /** Measures a range of the {@link #faces}. Different ranges may be measured at once. */
  void measure(int from, int to) {
    for (FaceSurvey face : faces.subList(from, to)) {
      face.measure(tolerance);
    }
  }

  /** Measures all the faces, and lets another job share each trace while it is at hand. */
  void measureAlongside(Consumer<FaceTraces> job) {
    job.accept(this::traceOf);
    measure(traced, faces.size());
  }

  private FaceTrace traceOf(Face face) {
    @SuppressWarnings("ReferenceEquality") // Comparing two faces in depth would be slow.
    boolean isNext = traced < faces.size() && faces.get(traced).face() == face;
    return isNext ? faces.get(traced++).measure(tolerance) : face.trace(0);
  }

  Population population() {
    return population;
  }

  Body body() {
    return body;
  }

  GapTolerance tolerance() {
    return tolerance;
  }

  /** False for a geometric set, which then has no shells, faces or edges here. */
  boolean hasTopology() {
    return hasTopology;
  }

  List<ShellSurvey> shells() {
    return shells;
  }

  /** Those of all shells. */
  List<FaceSurvey> faces() {
    return faces;
  }

  /** Each once. */
  List<Edge> edges() {
    return edges;
  }
}
