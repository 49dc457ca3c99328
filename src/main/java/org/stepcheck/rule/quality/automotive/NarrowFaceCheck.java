package org.stepcheck.rule.quality.automotive;

import org.stepcheck.rule.Limit;
import org.stepcheck.rule.PackSettings;
import org.stepcheck.rule.quality.FaceWidth;
import org.stepcheck.rule.quality.Flaws;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;

/** Finds a face whose {@linkplain FaceWidth width} is below the limit. */
final class NarrowFaceCheck extends Criterion {
  NarrowFaceCheck(PackSettings settings) {
    super("quality.narrow_face", "G-FA-NA", settings.get(Limit.NARROW_FACE), MILLIMETRES);
  }

  @Override
  void find(InspectedBody body, Flaws flaws, BodyReport report) {
    for (InspectedFace face : body.faces()) {
      double width = FaceWidth.of(face, limit);
      if (width < limit) {
        flaws.addIfBelow(
            width, face.face().instance(), FaceWidth.placeOf(face.face()), "a face is % wide");
      }
    }
  }
}
