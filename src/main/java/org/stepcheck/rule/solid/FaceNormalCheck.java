package org.stepcheck.rule.solid;

import java.util.List;
import org.stepcheck.finding.Related;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;
import org.stepcheck.rule.solid.body.InspectedShell;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.face.TracedFace;

/** Seen from the side that its normal points to, a face lies to the left of each of its loops. */
final class FaceNormalCheck implements BodyCheck {
  private static final String RULE = "solid.face_normal";

  @Override
  public void check(InspectedBody body, BodyReport report) {
    for (InspectedShell shell : body.shells()) {
      check(shell, report);
    }
  }

  private static void check(InspectedShell shell, BodyReport report) {
    for (InspectedFace inspected : shell.faces()) {
      Face face = inspected.face();
      if (inspected.bounds() == InspectedFace.Bounds.SOUND
          || face.problem() != null
          || !report.isClear(face)) {
        continue;
      }
      String name = report.label(face.instance());
      switch (inspected.bounds()) {
        case REVERSED -> reversed(inspected, shell, report);
        case CONTRADICTORY ->
            fault(face, "the loops of " + name + " disagree on which side the face lies", report);
        case ENDLESS ->
            fault(
                face,
                "a loop of "
                    + name
                    + " winds round its surface, and nothing ends the face on the other side",
                report);
        case THIN ->
            report
                .file()
                .notChecked("face", "it is too thin to have a clear normal", face.instance());
        default ->
            report
                .file()
                .notChecked("face", "its loops cannot be followed on its surface", face.instance());
      }
    }
  }

  /**
   * On an open surface the loops bound only one region, so the neighbours can outvote the normal.
   */
  private static void reversed(InspectedFace inspected, InspectedShell shell, BodyReport report) {
    Face face = inspected.face();
    String message =
        "the normal of " + report.label(face.instance()) + " is opposite to what its loops say";
    if (inspected.trace() instanceof TracedFace traced
        && !traced.surface().u().isClosed()
        && !traced.surface().v().isClosed()
        && agreesWithNeighbours(face, shell)) {
      String reason =
          "the loops bound only one part of this surface, and the neighbouring faces confirm their direction";
      report.add(
          report.at(
              SolidPack.tolerated(RULE, message, reason), face.instance(), related(face, report)));
    } else {
      fault(face, message, report);
    }
  }

  private static boolean agreesWithNeighbours(Face face, InspectedShell shell) {
    for (EdgeUse use : face.uses()) {
      List<InspectedShell.Side> sides = shell.sidesOf(use.edge());
      if (sides.size() > 1 && !EdgeUseCheck.isSound(sides)) {
        return false;
      }
    }
    return true;
  }

  private static void fault(Face face, String message, BodyReport report) {
    report.fault(RULE, face.instance(), message, related(face, report));
    report.blame(face);
  }

  private static List<Related> related(Face face, BodyReport report) {
    return face.surfaceInstance() == EntityView.NONE
        ? List.of()
        : List.of(report.related(face.surfaceInstance(), "its surface"));
  }
}
