package org.stepcheck.rule.solid;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.stepcheck.finding.Related;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedShell;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.brep.Loop;
import org.stepcheck.shape.brep.Shell;

/** The faces of a shell hang together, by shared edges or at least by shared vertices. */
final class ConnectedShellCheck implements BodyCheck {
  @Override
  public void check(InspectedBody inspected, BodyReport report) {
    for (InspectedShell shell : inspected.shells()) {
      if (shell.shell().hasAllLoops() && !hasBlamedEdge(shell, report)) {
        check(shell.shell(), report);
      }
    }
  }

  /** A missing or unsewn face may be what splits the shell. */
  private static boolean hasBlamedEdge(InspectedShell shell, BodyReport report) {
    for (Edge edge : shell.sides().keySet()) {
      if (report.isBlamed(edge)) {
        return true;
      }
    }
    return false;
  }

  private static void check(Shell shell, BodyReport report) {
    UnionFind partition = new UnionFind(shell.faces().size());
    for (int place = 0; place < shell.faces().size(); place++) {
      for (Loop loop : shell.faces().get(place).loops()) {
        if (loop.vertex() != null) {
          partition.link(place, loop.vertex().instance());
        }
        for (EdgeUse use : loop.uses()) {
          partition.link(place, use.start().instance());
          partition.link(place, use.end().instance());
        }
      }
    }
    Collection<List<Face>> pieces = partition.groups(shell.faces());
    if (pieces.size() > 1) {
      List<Related> related = new ArrayList<>();
      for (List<Face> piece : pieces) {
        related.add(
            report.related(piece.get(0).instance(), "a face of piece " + (related.size() + 1)));
      }
      String message =
          report.label(shell.instance())
              + " falls into "
              + pieces.size()
              + " pieces that share no edge and no vertex";
      report.fault("solid.connected_shell", shell.instance(), message, related);
    }
  }
}
