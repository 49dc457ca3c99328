package org.stepcheck.rule.solid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stepcheck.finding.CountText;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Vector;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedShell;
import org.stepcheck.rule.solid.body.InspectedShell.Side;
import org.stepcheck.shape.brep.Shell;

/** Faces of a closed shell that meet do so in one edge, and not each in a copy of its own. */
final class SharedEdgeCheck implements BodyCheck {
  /** Places are compared after rounding to this many millimetres. */
  private static final double GRID = 1e-4;

  /** Keeps round coordinates, which are common, away from where rounding could go either way. */
  private static final double GRID_SHIFT = 0.137;

  /** Where an edge lies, whichever way it runs. */
  private record Place(Vector sumOfEnds, Vector middle) {}

  @Override
  public void check(InspectedBody inspected, BodyReport report) {
    for (InspectedShell shell : inspected.shells()) {
      if (shell.shell().closed() && shell.shell().hasAllLoops()) {
        check(shell, report);
      }
    }
  }

  private static void check(InspectedShell shell, BodyReport report) {
    Map<Place, Side> unpaired = new HashMap<>();
    List<Side> pairs = new ArrayList<>();
    for (List<Side> sides : shell.sides().values()) {
      CurveSegment segment = sides.get(0).use().edge().segment();
      if (sides.size() == 1 && segment != null) {
        Place place = place(segment);
        Side twin = unpaired.remove(place);
        if (twin == null) {
          unpaired.put(place, sides.get(0));
        } else {
          pairs.add(twin);
          pairs.add(sides.get(0));
        }
      }
    }
    for (Side side : pairs) {
      report.blame(side.use().edge());
    }
    if (!pairs.isEmpty()) {
      fault(shell.shell(), pairs.get(0), pairs.get(1), pairs.size() / 2, report);
    }
  }

  private static void fault(Shell shell, Side first, Side second, int pairs, BodyReport report) {
    String message =
        "the faces of "
            + report.label(shell.instance())
            + " are not sewn together: "
            + report.label(first.use().edge())
            + " and "
            + report.label(second.use().edge())
            + " lie at the same place, and each is used only once"
            + (pairs > 1 ? "; the shell has " + CountText.of(pairs, "such pair") : "");
    report.fault(
        "solid.shared_edge",
        first.use().edge().instance(),
        message,
        List.of(
            report.related(first.face().instance(), "the face that uses it"),
            report.related(second.use().edge().instance(), "its copy"),
            report.related(second.face().instance(), "the face that uses the copy")));
  }

  private static Place place(CurveSegment edge) {
    return new Place(rounded(edge.start().plus(edge.end())), rounded(edge.point(edge.sweep() / 2)));
  }

  private static Vector rounded(Vector point) {
    return new Vector(rounded(point.x()), rounded(point.y()), rounded(point.z()));
  }

  private static double rounded(double coordinate) {
    return Math.round(coordinate / GRID + GRID_SHIFT);
  }
}
