package org.stepcheck.rule.quality.automotive;

import java.util.List;
import org.stepcheck.rule.PackSettings;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;

/** The criteria that are usual for automotive data, with their SASIG codes. */
public final class AutomotiveProfile {
  private AutomotiveProfile() {}

  public static List<BodyCheck> checks(PackSettings settings) {
    return List.of(
        new UntracedFaces(),
        new SegmentGapCheck(settings),
        new EdgeGapCheck(settings),
        new FaceGapCheck(settings),
        new TinyCurveCheck(settings),
        new NarrowSurfaceCheck(settings),
        new NarrowFaceCheck(settings),
        new DoubledFaceCheck(settings),
        new CurveNearItselfCheck(settings),
        new SurfaceNearItselfCheck(settings),
        new LoopNearItselfCheck(settings),
        new CurveKinkCheck(settings),
        new SurfaceKinkCheck(settings),
        new FaceAgainstSurfaceCheck(),
        new OverusedEdgeCheck());
  }

  /** Says once which faces all the criteria pass over. */
  private static final class UntracedFaces implements BodyCheck {
    @Override
    public void check(InspectedBody body, BodyReport report) {
      for (InspectedFace face : body.faces()) {
        if (Criterion.traceOf(face) == null) {
          Criterion.passOver(
              "face",
              "its loops could not be followed on its surface",
              face.face().instance(),
              report);
        }
      }
    }
  }
}
