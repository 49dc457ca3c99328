package org.stepcheck.rule.solid;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;
import org.stepcheck.rule.solid.body.InspectedShell;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.measure.FoldedFaces;

/** A face on a sphere or a torus does not fold back on its neighbours. See {@link FoldedFaces}. */
final class KnifeEdgeCheck implements BodyCheck {
  @Override
  public void check(InspectedBody body, BodyReport report) {
    for (InspectedShell shell : body.shells()) {
      List<Face> judged = new ArrayList<>();
      Set<Integer> reversed = new HashSet<>();
      for (InspectedFace face : shell.faces()) {
        if (face.hasClearSides() && !report.isBlamed(face.face())) {
          judged.add(face.face());
          if (face.trace().isReversed()) {
            reversed.add(face.face().instance());
          }
        }
      }
      List<Face> folded = FoldedFaces.find(judged, reversed);
      folded.removeIf(face -> !report.isClear(face));
      for (Face face : folded) {
        String message =
            "the normal of "
                + report.label(face.instance())
                + " is opposite to those of the faces that it should blend into, so it stands for the wrong part of "
                + report.label(face.surfaceInstance());
        report.fault(
            "solid.face_normal",
            face.instance(),
            message,
            List.of(report.related(face.surfaceInstance(), "its surface")));
        report.blame(face);
      }
    }
  }
}
