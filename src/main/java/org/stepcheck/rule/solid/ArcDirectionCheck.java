package org.stepcheck.rule.solid;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.stepcheck.finding.Related;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.GapTolerance;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;
import org.stepcheck.rule.solid.body.InspectedShell;
import org.stepcheck.rule.solid.body.InspectedShell.Side;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.brep.Loop;

/**
 * Explains faulty faces by an edge that goes the wrong way round its closed curve. An edge is to
 * blame if all its faces are sound once it goes the other way.
 */
final class ArcDirectionCheck implements BodyCheck {
  /** The trials may trace each edge of a shell this often, which keeps their time linear. */
  private static final int TRIALS_PER_EDGE = 8;

  private static final int LEAST_TRIALS = 2000;

  @Override
  public void check(InspectedBody inspected, BodyReport report) {
    for (InspectedShell shell : inspected.shells()) {
      long budget = LEAST_TRIALS + (long) TRIALS_PER_EDGE * shell.sides().size();
      for (Edge edge : suspects(shell)) {
        List<Side> sides = shell.sidesOf(edge);
        for (Side side : sides) {
          budget -= side.face().uses().size();
        }
        if (budget < 0) {
          break;
        }
        if (isMendedByTurning(edge, sides, inspected.tolerance(), report)) {
          fault(edge, sides, report);
        }
      }
    }
  }

  /** The arcs of faulty faces; first those whose other face is not sound either. */
  private static Collection<Edge> suspects(InspectedShell shell) {
    Set<Edge> likely = new LinkedHashSet<>();
    Set<Edge> possible = new LinkedHashSet<>();
    for (InspectedFace face : shell.faces()) {
      for (EdgeUse use : face.isFaulty() ? face.face().uses() : List.<EdgeUse>of()) {
        CurveSegment segment = use.edge().segment();
        if (segment == null || !segment.curve().parameter().isClosed()) {
          continue;
        }
        boolean shared = false;
        for (Side side : shell.sidesOf(use.edge())) {
          shared |= !side.inspected().equals(face) && !side.inspected().isSound();
        }
        if (shared) {
          likely.add(use.edge());
        } else if (face.bounds() != InspectedFace.Bounds.REVERSED) {
          // A face that is merely reversed has a simpler cause in its own normal.
          possible.add(use.edge());
        }
      }
    }
    likely.addAll(possible);
    return likely;
  }

  private static boolean isMendedByTurning(
      Edge edge, List<Side> sides, GapTolerance tolerance, BodyReport report) {
    Edge turned = edge.withOppositeSense();
    for (Side side : sides) {
      if (turned.problem() != null
          || !report.isClear(side.face())
          || !InspectedFace.ofVariant(replaced(side.face(), edge, turned), tolerance).isSound()) {
        return false;
      }
    }
    return true;
  }

  private static Face replaced(Face face, Edge old, Edge edge) {
    List<Loop> loops = new ArrayList<>();
    for (Loop loop : face.loops()) {
      List<EdgeUse> uses = new ArrayList<>();
      for (EdgeUse use : loop.uses()) {
        uses.add(use.edge().equals(old) ? new EdgeUse(use.instance(), edge, use.forward()) : use);
      }
      loops.add(new Loop(loop.instance(), loop.bound(), uses, loop.vertex()));
    }
    return new Face(
        face.instance(),
        face.surfaceInstance(),
        face.surface(),
        face.sameSense(),
        loops,
        face.problem());
  }

  private static void fault(Edge edge, List<Side> sides, BodyReport report) {
    List<Related> related = new ArrayList<>();
    related.add(report.related(edge.curveInstance(), "the curve"));
    for (Side side : sides) {
      related.add(report.related(side.face().instance(), "a face that it bounds"));
    }
    String message =
        report.label(edge)
            + " goes the wrong way round "
            + report.label(edge.curveInstance())
            + ": its faces are sound only if it goes the other way";
    report.fault("solid.arc_direction", edge.instance(), message, related);
    report.blame(edge);
  }
}
