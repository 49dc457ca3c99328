package org.stepcheck.rule.solid;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedShell;
import org.stepcheck.shape.brep.Body;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.brep.Shell;
import org.stepcheck.shape.brep.UnreadablePart;
import org.stepcheck.shape.brep.UnreadablePart.Cause;

/**
 * Every point, curve and surface is one that can be computed with. What cannot be read for another
 * reason is counted as passed over.
 */
final class ReadableGeometryCheck implements BodyCheck {
  @Override
  public void check(InspectedBody inspected, BodyReport report) {
    Body body = inspected.body();
    UnreadablePart first = body.problem();
    if (first == null) {
      return;
    }
    if (!inspected.hasTopology() && first.cause() != Cause.OVERFLOW) {
      noteLostSurfaces(body, report);
      return;
    }
    Set<Integer> seen = new HashSet<>();
    for (InspectedShell shell : inspected.shells()) {
      // One face without its loops keeps the whole shell from being judged.
      boolean whole = shell.shell().hasAllLoops();
      for (Face face : shell.shell().faces()) {
        int part = whole ? face.instance() : shell.shell().instance();
        reportProblem(face.problem(), whole ? "face" : "shell", part, seen, report);
      }
    }
    for (Edge edge : inspected.hasTopology() ? body.curves() : List.<Edge>of()) {
      reportProblem(edge.problem(), "edge", edge.instance(), seen, report);
    }
    for (Edge edge : inspected.edges()) {
      fault(edge.problem(), edge.instance(), seen, report);
    }
    if (!seen.contains(first.instance())) {
      reportProblem(first, "shape", body.instance(), seen, report);
    }
  }

  /** A geometric set may be drawn annotation, where a degenerate curve harms nothing. */
  private static void noteLostSurfaces(Body body, BodyReport report) {
    for (Shell surface : body.shells()) {
      UnreadablePart problem = surface.problem();
      if (problem != null && problem.cause() == Cause.INVALID) {
        report.file().notChecked("surface", "its values define no geometry", surface.instance());
      }
    }
  }

  private static void reportProblem(
      @Nullable UnreadablePart problem,
      String noun,
      int part,
      Set<Integer> seen,
      BodyReport report) {
    if (problem != null && problem.cause() == Cause.UNSUPPORTED) {
      report.file().notChecked(noun, "a part of it is of a kind that is not measured", part);
    } else if (problem != null && problem.cause() == Cause.FAULTY_VALUE) {
      report.file().notChecked(noun, "a part of it has a faulty value", part);
    }
    fault(problem, part, seen, report);
  }

  private static void fault(
      @Nullable UnreadablePart problem, int part, Set<Integer> seen, BodyReport report) {
    if (problem == null || !seen.add(problem.instance())) {
      return;
    }
    if (problem.cause() == Cause.OVERFLOW || problem.cause() == Cause.INVALID) {
      report.fault(
          problem.cause() == Cause.OVERFLOW ? "solid.finite_number" : "solid.defined_geometry",
          problem.instance(),
          report.label(problem.instance()) + " defines no geometry: " + problem.reason(),
          part == problem.instance() ? List.of() : List.of(report.related(part, "needed here")));
    }
  }
}
