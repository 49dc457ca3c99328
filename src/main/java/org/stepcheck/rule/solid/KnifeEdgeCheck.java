package org.stepcheck.rule.solid;

import java.util.ArrayList;
import java.util.List;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Vector;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;
import org.stepcheck.rule.solid.body.InspectedShell;
import org.stepcheck.rule.solid.body.InspectedShell.Side;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.brep.Face;

/**
 * Finds a wrong normal on a sphere or a torus. A loop there bounds a face on either side, so the
 * wrong normal turns a fillet into all the rest of its surface. That shows where the face should
 * blend into its neighbours, and folds back on them instead.
 */
final class KnifeEdgeCheck implements BodyCheck {
  /** The cosine of the angle, about two degrees, within which two faces are tangent. */
  private static final double TANGENT = 0.9994;

  @Override
  public void check(InspectedBody body, BodyReport report) {
    for (InspectedShell shell : body.shells()) {
      List<Face> folded = new ArrayList<>();
      for (InspectedFace inspected : shell.faces()) {
        Face face = inspected.face();
        if (inspected.isSound()
            && face.surface() != null
            && face.surface().isClosedAllRound()
            && report.isClear(face)
            && foldsBack(inspected, shell, report)) {
          folded.add(face);
        }
      }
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

  /** One knife edge among corners may be meant. Several, and no smooth edge, are not. */
  private static boolean foldsBack(
      InspectedFace inspected, InspectedShell shell, BodyReport report) {
    Face face = inspected.face();
    int folds = 0;
    int corners = 0;
    for (EdgeUse use : face.uses()) {
      for (Side side : shell.sidesOf(use.edge())) {
        Face other = side.face();
        CurveSegment edge = use.edge().segment();
        if (edge == null
            || other.instance() == face.instance()
            || !side.inspected().isSound()
            || report.isBlamed(other)) {
          continue;
        }
        Vector middle = edge.point(edge.sweep() / 2);
        double cosine = inspected.normalAt(middle).dot(side.inspected().normalAt(middle));
        if (cosine > TANGENT) {
          return false;
        }
        folds += cosine < -TANGENT ? 1 : 0;
        corners += cosine < -TANGENT ? 0 : 1;
      }
    }
    return folds > 1 || (folds == 1 && corners == 0);
  }
}
