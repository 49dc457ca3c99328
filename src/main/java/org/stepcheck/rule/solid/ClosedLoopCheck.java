package org.stepcheck.rule.solid;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.brep.Loop;
import org.stepcheck.shape.brep.Vertex;
import org.stepcheck.shape.unit.NumberFormatter;

/** Each edge of a loop starts where the one before it ends. */
final class ClosedLoopCheck implements BodyCheck {
  @Override
  public void check(InspectedBody inspected, BodyReport report) {
    double limit = inspected.tolerance().ofVertex();
    for (InspectedFace face : inspected.faces()) {
      for (Loop loop : face.face().loops()) {
        List<EdgeUse> uses = loop.uses();
        for (int i = 0; i < uses.size(); i++) {
          if (!meet(uses.get(i).end(), after(uses, i).start(), limit)) {
            fault(loop, i, limit, report);
            report.blame(face.face());
            break;
          }
        }
      }
    }
  }

  /** Two vertices at one place close the loop, though the schema's rule asks for one. */
  private static boolean meet(Vertex first, Vertex second, double limit) {
    return first.instance() == second.instance()
        || !(first.point().distance(second.point()) > limit);
  }

  private static EdgeUse after(List<EdgeUse> uses, int place) {
    return uses.get((place + 1) % uses.size());
  }

  private static void fault(Loop loop, int place, double limit, BodyReport report) {
    EdgeUse before = loop.uses().get(place);
    EdgeUse next = after(loop.uses(), place);
    String message =
        report.label(loop.instance())
            + " is not closed: there is a gap of "
            + NumberFormatter.millimetres(before.end().point().distance(next.start().point()))
            + " between "
            + report.id(before.instance())
            + " and "
            + report.id(next.instance())
            + cause(loop.uses(), limit, report);
    report.fault(
        "solid.closed_loop",
        loop.instance(),
        message,
        List.of(
            report.related(before.end().instance(), "one side of the gap"),
            report.related(next.start().instance(), "the other side")));
  }

  private static String cause(List<EdgeUse> uses, double limit, BodyReport report) {
    Map<Integer, Integer> balances = new HashMap<>();
    int gaps = 0;
    EdgeUse turned = null;
    for (int i = 0; i < uses.size(); i++) {
      EdgeUse use = after(uses, i);
      balances.merge(use.start().instance(), 1, Integer::sum);
      balances.merge(use.end().instance(), -1, Integer::sum);
      if (!meet(uses.get(i).end(), use.start(), limit)) {
        gaps++;
        if (meet(uses.get(i).end(), use.end(), limit)
            && meet(use.start(), after(uses, i + 1).start(), limit)) {
          turned = use;
        }
      }
    }
    if (turned != null && gaps == 2 && uses.size() > 2) {
      return "; it closes once " + report.label(turned.instance()) + " is turned round";
    }
    return Collections.frequency(balances.values(), 0) == balances.size()
        ? "; its edges are listed out of order"
        : "";
  }
}
