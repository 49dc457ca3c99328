package org.stepcheck.rule.pmi;

import static org.stepcheck.model.view.EntityView.NONE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stepcheck.pmi.DatumTarget;
import org.stepcheck.pmi.PmiValue;
import org.stepcheck.shape.unit.Quantity;

/** A datum target has a number of its own, and a shape that is fully described. */
final class DatumTargetCheck {
  /** The kinds of placed target, with the sizes that each needs. */
  private static final Map<String, List<String>> SIZES =
      Map.of(
          "point", List.of(),
          "line", List.of(DatumTarget.LENGTH),
          "rectangle", List.of(DatumTarget.LENGTH, DatumTarget.WIDTH),
          "circle", List.of(DatumTarget.DIAMETER),
          "circular curve", List.of(DatumTarget.DIAMETER));

  private final PmiContext file;
  private final Map<String, DatumTarget> byNumber = new HashMap<>();

  DatumTargetCheck(PmiContext file) {
    this.file = file;
  }

  void run() {
    for (DatumTarget target : file.pmi().targets()) {
      DatumTarget.Parameters parameters = target.parameters();
      if (file.views().isGarbled("datum_target.target_id", target.instance())
          || file.views().isGarbled("shape_aspect.description", target.instance())
          || !target.geometry().isComplete()) {
        file.notChecked(NotCheckedReason.FAULTY, target.instance());
        continue;
      }
      checkNumber(target);
      if (parameters == null) {
        checkPlain(target);
      } else {
        checkPlaced(target, parameters);
      }
    }
  }

  private void checkNumber(DatumTarget target) {
    DatumTarget first = byNumber.putIfAbsent(target.datum() + " " + target.number(), target);
    if (first != null && target.datum() != NONE && !target.number().isEmpty()) {
      file.error(PmiRule.TARGET_ID, target, "has the number of another target of its datum")
          .see(first.instance(), "the other target");
    } else if (target.id().isEmpty() || !Characters.all(target.id(), Character::isDigit)) {
      String problem = "has the id " + PmiContext.quoted(target.id()) + ", not a plain number";
      file.warning(PmiRule.TARGET_ID, target, problem);
    }
  }

  private void checkPlain(DatumTarget target) {
    boolean named = target.kind().equals("area") || target.kind().equals("curve");
    if (!named && file.protocol() == ApplicationProtocol.AP242) {
      file.error(
          PmiRule.TARGET_KIND, target, "is not placed, so it must be an 'area' or a 'curve'");
    } else if (!target.geometry().hasGeometry()) {
      file.error(PmiRule.TARGET_KIND, target, "is neither placed nor linked to geometry");
    }
  }

  private void checkPlaced(DatumTarget target, DatumTarget.Parameters parameters) {
    List<String> sizes = SIZES.get(target.kind());
    if (sizes == null) {
      file.error(
          PmiRule.TARGET_KIND,
          target,
          "is placed, so it must be a 'point', 'line', 'rectangle', 'circle' or 'circular curve'");
      return;
    }
    if (!parameters.oriented()) {
      file.error(PmiRule.TARGET_PARAMETERS, target, "has no placement named 'orientation'");
      return;
    }
    for (String name : sizes) {
      PmiValue size = parameters.sizes().get(name);
      if (size != null && size.kind() == Quantity.UNKNOWN) {
        file.notChecked(NotCheckedReason.FAULTY, target.instance());
      } else if (size == null || size.kind() != Quantity.LENGTH || size.amount() <= 0) {
        file.error(
                PmiRule.TARGET_PARAMETERS,
                target,
                "has no '" + name + "' that is a length above zero")
            .see(size == null ? NONE : size.instance(), "the size");
        return;
      }
    }
  }
}
