package org.stepcheck.rule.solid;

import java.util.ArrayList;
import java.util.List;
import org.stepcheck.finding.CountText;
import org.stepcheck.finding.Related;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedShell;
import org.stepcheck.rule.solid.body.InspectedShell.Side;
import org.stepcheck.shape.brep.Body;
import org.stepcheck.shape.brep.Edge;

/** The faces of an open shell all face the same side of it, and no more than two share an edge. */
final class OpenShellCheck implements BodyCheck {
  @Override
  public void check(InspectedBody inspected, BodyReport report) {
    if (inspected.body().kind() != Body.Kind.SURFACES || report.hasFaults()) {
      return;
    }
    EntityView openShells = new EntityView(inspected.population(), "open_shell");
    for (InspectedShell shell : inspected.shells()) {
      if (openShells.has(shell.shell().instance())) {
        check(shell, report);
      }
    }
  }

  private static void check(InspectedShell shell, BodyReport report) {
    List<List<Side>> faulty = new ArrayList<>();
    for (List<Side> sides : shell.sides().values()) {
      if (sides.size() > 1 && !EdgeUseCheck.isSound(sides)) {
        faulty.add(sides);
      }
    }
    if (faulty.isEmpty()) {
      return;
    }
    List<Side> sides = faulty.get(0);
    Edge edge = sides.get(0).use().edge();
    String message =
        report.label(edge)
            + (sides.size() == 2
                ? " is used twice in the same direction in "
                : " is used " + sides.size() + " times in ")
            + report.label(shell.shell().instance())
            + ", so that shell has no clear front and back"
            + (faulty.size() > 1 ? "; it has " + CountText.of(faulty.size(), "such edge") : "");
    List<Related> related = new ArrayList<>();
    for (Side side : sides) {
      related.add(report.related(side.face().instance(), "a face that uses it"));
    }
    report.fault("solid.open_shell_sides", edge.instance(), message, related);
  }
}
