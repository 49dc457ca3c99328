package org.stepcheck.rule.solid.body;

import java.util.List;
import org.stepcheck.shape.brep.Body;
import org.stepcheck.shape.brep.Shell;
import org.stepcheck.shape.measure.BodyBoxes;
import org.stepcheck.shape.measure.ShapeMeasures;
import org.stepcheck.typing.Population;

/** What is done with one body, in order. {@link BodyRule} decides on which thread. */
final class BodyChecks {
  private final List<BodyCheck> ofSoundness;
  private final List<BodyCheck> others;

  BodyChecks(List<BodyCheck> ofSoundness, List<BodyCheck> others) {
    this.ofSoundness = List.copyOf(ofSoundness);
    this.others = List.copyOf(others);
  }

  /** All faces must be traced. */
  void run(InspectedBody body, FileReport file) {
    Population population = body.population();
    leaveFigures(body);
    BodyReport report = new BodyReport(population, file);
    for (BodyCheck check : ofSoundness) {
      check.check(body, report);
    }
    if (!ofSoundness.isEmpty() && !report.hasFaults() && body.body().problem() == null) {
      ConfirmedShapes.of(population).addConsistent(body.body().instance());
    }
    for (BodyCheck check : others) {
      check.check(body, report);
    }
  }

  /** Spares those who need the body's size or measures from tracing it again. */
  private static void leaveFigures(InspectedBody inspected) {
    Body body = inspected.body();
    BodyBoxes boxes = BodyBoxes.of(inspected.population());
    boxes.start(body);
    for (InspectedFace face : inspected.faces()) {
      boxes.widen(body, face.trace());
    }
    if (!inspected.hasTopology()) {
      for (Shell shell : body.shells()) {
        boxes.widen(body, shell.faces().get(0).trace(0));
      }
    }
    if (ShapeMeasures.of(inspected.population()).isExpected(body.instance())) {
      inspected.measures();
    }
  }
}
