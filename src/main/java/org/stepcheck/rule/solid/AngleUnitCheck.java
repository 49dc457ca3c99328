package org.stepcheck.rule.solid;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.finding.Related;
import org.stepcheck.geometry.Cone;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;
import org.stepcheck.shape.brep.Bodies;
import org.stepcheck.shape.brep.Body;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.brep.Shell;
import org.stepcheck.shape.unit.Unit;

/** Explains cones that miss their edges because their angles are in the other unit of angle. */
final class AngleUnitCheck implements BodyCheck {
  static final String RULE = "solid.cone_angle";

  private static final double DEGREE = Math.PI / 180;

  /**
   * A small chamfer misses its edges by less than the tolerance. A gap of this many millimetres is
   * proof enough, if the other unit fits so many times better.
   */
  private static final double LEAST_GAP = 0.002;

  private static final double BETTER_FIT = 20;

  @Override
  public void check(InspectedBody inspected, BodyReport report) {
    List<Face> cones = new ArrayList<>();
    boolean anyMended = false;
    for (InspectedFace face : inspected.faces()) {
      if (isCone(face.face()) && report.isClear(face.face())) {
        cones.add(face.face());
        anyMended =
            anyMended || (face.widestGap() > LEAST_GAP && fitsBetterInOtherUnit(face, inspected));
      }
    }
    Unit unit = inspected.body().space().units().angle();
    if (unit.isAbsent() && inspected.body().space().hasLengthUnit() && !anyMended) {
      requireRadians(inspected, cones, report);
    } else if (!(unit.size() > 0) && !(anyMended && unit.isAbsent())) {
      // A unit that is faulty has a rule of its own.
      for (Face cone : cones) {
        report
            .file()
            .notChecked(
                "face", "it is a cone, and the unit of its angle is unknown", cone.instance());
        report.blame(cone);
      }
    } else if (anyMended) {
      tryOtherUnit(inspected, cones, report);
    }
  }

  /**
   * With no unit declared, some cone must miss its edges in degrees, or else none may need an
   * angle.
   */
  private static void requireRadians(InspectedBody inspected, List<Face> cones, BodyReport report) {
    Face open = null;
    for (Face cone : cones) {
      Face inDegrees = inOtherUnit(cone.instance(), inspected).shells().get(0).faces().get(0);
      if (InspectedFace.ofVariant(inDegrees, inspected.tolerance()).widestGap() > LEAST_GAP) {
        return;
      }
      open = open == null && cone.loops().size() == 1 ? cone : open;
    }
    if (open != null) {
      String message =
          "the context declares no angle unit, and "
              + report.label(open.surfaceInstance())
              + " fits its edges in degrees as well as in radians";
      report.fault(RULE, open.surfaceInstance(), message, List.of());
      cones.forEach(report::blame);
    }
  }

  /** Trying one face spares reading the whole body again for an ordinary small gap. */
  private static boolean fitsBetterInOtherUnit(InspectedFace written, InspectedBody inspected) {
    Face face = inOtherUnit(written.face().instance(), inspected).shells().get(0).faces().get(0);
    return isCone(face) && isMended(written, InspectedFace.ofVariant(face, inspected.tolerance()));
  }

  private static boolean isMended(InspectedFace written, InspectedFace trial) {
    return trial.wideGaps().isEmpty()
        && written.widestGap() > LEAST_GAP + BETTER_FIT * trial.widestGap();
  }

  private static Body inOtherUnit(int instance, InspectedBody inspected) {
    return Bodies.of(inspected.population())
        .withAngleUnit(instance, inspected.body().space(), declaresRadians(inspected) ? DEGREE : 1);
  }

  private static boolean declaresRadians(InspectedBody inspected) {
    return inspected.body().space().radiansPerUnit() > 2 * DEGREE;
  }

  private static void tryOtherUnit(InspectedBody inspected, List<Face> cones, BodyReport report) {
    Body reread = inOtherUnit(inspected.body().instance(), inspected);
    List<Face> mended = new ArrayList<>();
    boolean allFit = true;
    int place = 0;
    for (Shell shell : reread.shells()) {
      for (Face face : shell.faces()) {
        InspectedFace written = inspected.faces().get(place++);
        if (isCone(face) && report.isClear(written.face())) {
          InspectedFace trial = InspectedFace.ofVariant(face, inspected.tolerance());
          boolean fits = trial.wideGaps().isEmpty();
          allFit &= fits && trial.widestGap() <= written.widestGap() + LEAST_GAP;
          if (isMended(written, trial)) {
            mended.add(written.face());
          }
        }
      }
    }
    if (!mended.isEmpty()) {
      Unit unit = inspected.body().space().units().angle();
      fault(
          mended,
          allFit && !unit.isAbsent() ? unit : null,
          declaresRadians(inspected) ? "degrees" : "radians",
          report);
      // A cone with one loop fits it at any angle, but may seem turned over.
      (allFit ? cones : mended).forEach(report::blame);
    }
  }

  private static boolean isCone(Face face) {
    return face.surface() instanceof Cone && face.problem() == null;
  }

  /** The unit is to blame if no cone of the body fits only as it is written. */
  private static void fault(
      List<Face> faces, @Nullable Unit unit, String truth, BodyReport report) {
    Set<Integer> cones = new LinkedHashSet<>();
    for (Face face : faces) {
      cones.add(face.surfaceInstance());
    }
    List<Related> related = new ArrayList<>();
    for (int cone : cones) {
      related.add(report.related(cone, "a cone that misses its edges"));
      if (unit == null) {
        String message =
            report.label(cone) + " fits its edges only if its semi-angle is read in " + truth;
        report.fault(RULE, cone, message, List.of());
      }
    }
    if (unit != null) {
      String message =
          "the unit of angle is '"
              + unit.name()
              + "', but the cones fit their edges only if their semi-angles are read in "
              + truth;
      report.fault(RULE, unit.instance(), message, related);
    }
  }
}
