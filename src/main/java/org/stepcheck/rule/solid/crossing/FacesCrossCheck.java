package org.stepcheck.rule.solid.crossing;

import java.util.List;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Severity;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;
import org.stepcheck.rule.solid.body.InspectedShell;
import org.stepcheck.shape.brep.Body;
import org.stepcheck.shape.face.TracedFace;
import org.stepcheck.shape.proximity.crossing.CrossingSearch;

/**
 * No two faces of a solid cross, and no face crosses itself. The shells of a surface model need not
 * keep clear of each other, so each is taken alone.
 */
public final class FacesCrossCheck implements BodyCheck {
  @Override
  public void check(InspectedBody body, BodyReport report) {
    if (body.body().kind() == Body.Kind.SOLID) {
      check(body, body.shells(), report);
    } else {
      for (InspectedShell shell : body.shells()) {
        check(body, List.of(shell), report);
      }
    }
  }

  private static void check(InspectedBody body, List<InspectedShell> shells, BodyReport report) {
    double gapLimit = body.tolerance().ofEdge();
    CrossingSearch search = new CrossingSearch(body.tolerance().leastOfEdge(), gapLimit);
    for (InspectedShell shell : shells) {
      for (InspectedFace face : shell.faces()) {
        // A face that is faulty, or cannot be traced, has a finding or a note of its own.
        if (face.trace() instanceof TracedFace trace
            && trace.isBounded()
            && !face.isFaulty()
            && report.isClear(face.face())) {
          search.add(face.face(), trace, face.widestGap(), shell.isReversed());
        }
      }
    }
    CrossingSearch.Result result = search.run();
    for (int face : result.undecided()) {
      report.file().notChecked("face", CrossingFindings.TOO_MUCH_WORK, face);
    }
    if (!result.crossings().isEmpty()) {
      CrossingFindings findings =
          new CrossingFindings(body.population().graph(), body.body().instance(), gapLimit);
      for (Finding finding : findings.of(result.crossings())) {
        if (finding.severity() == Severity.ERROR) {
          report.fault(finding);
        } else {
          report.add(finding);
        }
      }
    }
  }
}
