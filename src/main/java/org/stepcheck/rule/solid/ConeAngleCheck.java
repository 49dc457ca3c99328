package org.stepcheck.rule.solid;

import java.util.List;
import org.stepcheck.geometry.Cone;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.unit.NumberFormatter;

/**
 * The semi-angle of a cone lies between 0 and 90 degrees. With any other the formula still gives a
 * cone, which may even fit its edges, but importers build a cylinder or nothing.
 */
final class ConeAngleCheck implements BodyCheck {
  /** In radians. An angle that is meant to be 0 may be written a little below it. */
  private static final double ROUNDING = 1e-9;

  @Override
  public void check(InspectedBody body, BodyReport report) {
    for (InspectedFace inspected : body.faces()) {
      Face face = inspected.face();
      if (face.surface() != null
          && face.surface().innermost() instanceof Cone cone
          && (cone.semiAngle() < -ROUNDING || cone.semiAngle() >= Math.PI / 2)
          && report.isClear(face)) {
        double degrees = Math.toDegrees(cone.semiAngle());
        String message =
            "the semi-angle of "
                + report.label(face.surfaceInstance())
                + " is "
                + NumberFormatter.beside(degrees, 90)
                + " degrees, but must lie between 0 and 90";
        report.fault(
            AngleUnitCheck.RULE,
            face.surfaceInstance(),
            message,
            List.of(report.related(face.instance(), "a face on it")));
        report.blame(face);
      }
    }
  }
}
