package org.stepcheck.rule.solid;

import java.util.List;
import org.stepcheck.finding.Related;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;
import org.stepcheck.rule.solid.body.InspectedShell;
import org.stepcheck.shape.brep.Body;
import org.stepcheck.shape.face.ShellVolume;
import org.stepcheck.shape.measure.ShapeMeasures;
import org.stepcheck.shape.unit.NumberFormatter;

/**
 * The normals of a solid point away from its material: out of its outer shell, and into its voids.
 * Each shell encloses a volume.
 */
final class VolumeCheck implements BodyCheck {
  /** A shell that is thinner than this many millimetres on average is flat. */
  private static final double THINNEST = 1e-6;

  @Override
  public void check(InspectedBody inspected, BodyReport report) {
    // A faulty face leaves the volume without meaning.
    if (inspected.body().kind() != Body.Kind.SOLID || report.hasFaults()) {
      return;
    }
    for (int place = 0; place < inspected.shells().size(); place++) {
      InspectedShell shell = inspected.shells().get(place);
      ShellVolume estimate = shell.volume();
      if (estimate != null && shell.shell().problem() == null && shell.shell().closed()) {
        check(inspected, shell, estimate, place > 0, report);
      }
    }
  }

  private static void check(
      InspectedBody inspected,
      InspectedShell shell,
      ShellVolume estimate,
      boolean isVoid,
      BodyReport report) {
    int sign = isVoid ? -1 : 1;
    double least = THINNEST * estimate.area() / 2;
    if (isTraced(shell) && sign * estimate.volume() > estimate.uncertainty() + least) {
      return;
    }
    int solid = inspected.body().instance();
    int instance = shell.shell().instance();
    double volume =
        ShapeMeasures.of(inspected.population())
            .signedVolume(shell.shell(), inspected.traces())
            .orElse(Double.NaN);
    String name = isVoid ? "the void " + report.label(instance) : report.label(solid);
    List<Related> related =
        List.of(
            isVoid ? report.related(solid, "its solid") : report.related(instance, "its shell"));
    if (Double.isNaN(volume)) {
      report.file().notChecked("shell", "its volume cannot be worked out", instance);
    } else if (Math.abs(volume) <= least) {
      report.fault(
          "solid.has_volume", isVoid ? instance : solid, name + " encloses no volume", related);
    } else if (isVoid && volume > 0) {
      String message =
          "the faces of "
              + name
              + " point into the material instead of into the cavity, which holds "
              + cubic(volume);
      shell.noteReversed();
      report.add(report.at(SolidPack.fault("solid.void_direction", message), instance, related));
    } else if (!isVoid && volume < 0) {
      String message =
          name
              + " is inside out: its faces point into the material, which gives it a volume of -"
              + cubic(-volume);
      report.fault("solid.inside_out", solid, message, related);
    }
  }

  private static boolean isTraced(InspectedShell shell) {
    for (InspectedFace face : shell.faces()) {
      if (face.bounds() == InspectedFace.Bounds.UNKNOWN) {
        return false;
      }
    }
    return true;
  }

  private static String cubic(double volume) {
    return NumberFormatter.of(volume) + " cubic mm";
  }
}
