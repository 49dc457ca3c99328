package org.stepcheck.rule.solid;

import java.util.List;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;
import org.stepcheck.rule.solid.loops.LoopLayout;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.brep.Loop;
import org.stepcheck.shape.unit.NumberFormatter;

/** The loops of a face cross neither themselves nor each other, and each hole lies in the face. */
final class LoopLayoutCheck implements BodyCheck {
  @Override
  public void check(InspectedBody body, BodyReport report) {
    for (InspectedFace inspected : body.faces()) {
      Face face = inspected.face();
      LoopLayout layout = inspected.layout();
      if (layout instanceof LoopLayout.Sound || !report.isClear(face)) {
        continue;
      }
      if (layout instanceof LoopLayout.Crossing crossing) {
        fault(face, crossing, report);
      } else if (layout instanceof LoopLayout.StrayHole stray) {
        fault(face, stray, report);
      } else {
        report.file().notChecked("face", "its loops are too intricate to compare", face.instance());
      }
    }
  }

  private static void fault(Face face, LoopLayout.Crossing crossing, BodyReport report) {
    boolean oneLoop = crossing.loop().instance() == crossing.otherLoop().instance();
    String message =
        report.label(crossing.loop().instance())
            + " of "
            + report.label(face.instance())
            + " crosses "
            + (oneLoop ? "itself" : report.label(crossing.otherLoop().instance()))
            + " near "
            + NumberFormatter.place(crossing.near());
    report.fault(
        "solid.loop_crossing",
        face.instance(),
        message,
        List.of(
            report.related(crossing.edge().instance(), "this edge"),
            report.related(crossing.otherEdge().instance(), "crosses this one")));
    report.blame(face);
  }

  private static void fault(Face face, LoopLayout.StrayHole stray, BodyReport report) {
    Loop other = stray.otherHole();
    String message =
        "the hole "
            + report.label(stray.hole().instance())
            + " of "
            + report.label(face.instance())
            + (other == null
                ? " lies outside the face's outline"
                : " lies in another hole, " + report.label(other.instance()));
    report.fault(
        "solid.hole_in_face",
        face.instance(),
        message,
        List.of(report.related(stray.hole().bound(), "the hole")));
    report.blame(face);
  }
}
