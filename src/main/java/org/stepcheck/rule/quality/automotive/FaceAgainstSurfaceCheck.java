package org.stepcheck.rule.quality.automotive;

import org.stepcheck.rule.quality.FaceWidth;
import org.stepcheck.rule.quality.Flaws;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;

/**
 * Finds a face whose loops run against the normal that it takes from its surface. A face that
 * merely says that it uses the back of its surface is in order.
 */
final class FaceAgainstSurfaceCheck extends Criterion {
  FaceAgainstSurfaceCheck() {
    super("quality.face_against_surface", "G-FA-IT");
  }

  @Override
  void find(InspectedBody body, Flaws flaws, BodyReport report) {
    for (InspectedFace face : body.faces()) {
      if (face.bounds() == InspectedFace.Bounds.REVERSED) {
        flaws.add(
            face.face().instance(),
            FaceWidth.placeOf(face.face()),
            "a face runs against the normal of its surface");
      }
    }
  }
}
