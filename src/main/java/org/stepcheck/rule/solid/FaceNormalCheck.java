package org.stepcheck.rule.solid;

import java.util.ArrayList;
import java.util.List;
import org.stepcheck.finding.Related;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;
import org.stepcheck.shape.brep.Face;

/** Seen from the side that its normal points to, a face lies to the left of each of its loops. */
final class FaceNormalCheck implements BodyCheck {
  @Override
  public void check(InspectedBody body, BodyReport report) {
    for (InspectedFace inspected : body.faces()) {
      Face face = inspected.face();
      if (inspected.bounds() == InspectedFace.Bounds.SOUND
          || face.problem() != null
          || !report.isClear(face)) {
        continue;
      }
      String name = report.label(face.instance());
      switch (inspected.bounds()) {
        case REVERSED ->
            fault(face, "the normal of " + name + " is opposite to what its loops say", report);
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

  private static void fault(Face face, String message, BodyReport report) {
    List<Related> related = new ArrayList<>();
    if (face.surfaceInstance() != EntityView.NONE) {
      related.add(report.related(face.surfaceInstance(), "its surface"));
    }
    report.fault("solid.face_normal", face.instance(), message, related);
    report.blame(face);
  }
}
