package org.stepcheck.rule.pmi;

import java.util.Set;
import org.stepcheck.pmi.Characteristic;
import org.stepcheck.pmi.Feature;
import org.stepcheck.pmi.GeometricTolerance;
import org.stepcheck.pmi.PmiValue;
import org.stepcheck.pmi.ToleranceRelation;

/** The lower row of a composite frame refines the upper one on the same features. */
final class CompositeToleranceCheck {
  /** The other relations that ISO 10303-47 names. */
  private static final Set<String> OTHER_RELATIONS = Set.of("precedence", "simultaneity");

  private final PmiContext file;

  CompositeToleranceCheck(PmiContext file) {
    this.file = file;
  }

  void run() {
    for (ToleranceRelation relation : file.pmi().relations()) {
      if (file.protocol() == ApplicationProtocol.AP242
          && !relation.name().equals("composite")
          && !OTHER_RELATIONS.contains(relation.name())) {
        file.warning(
            PmiRule.COMPOSITE_NAME,
            relation.instance(),
            "two frames are joined under the name "
                + PmiContext.quoted(relation.name())
                + ", but importers look for 'composite'");
      }
      if (relation.isComposite()) {
        check(relation, relation.upper(), relation.lower());
      }
    }
  }

  private void check(
      ToleranceRelation relation, GeometricTolerance upper, GeometricTolerance lower) {
    Characteristic characteristic = upper.characteristic();
    PmiValue wide = upper.magnitude();
    PmiValue narrow = lower.magnitude();
    if (characteristic == null || lower.characteristic() == null) {
      return;
    }
    if (characteristic != lower.characteristic()) {
      report(PmiRule.COMPOSITE_MISMATCH, relation, "but controls another characteristic");
    } else if (characteristic != Characteristic.POSITION
        && characteristic.family() != Characteristic.Family.PROFILE) {
      report(
          PmiRule.COMPOSITE_MISMATCH, relation, "but only position and profile can be composite");
    } else if (isKnown(upper.feature())
        && isKnown(lower.feature())
        && !upper.feature().hasSameGeometryAs(lower.feature())) {
      report(PmiRule.COMPOSITE_MISMATCH, relation, "but applies to other geometry");
    } else if (wide != null
        && narrow != null
        && wide.amount() > 0
        && narrow.measure().millimetres() >= wide.measure().millimetres()) {
      report(PmiRule.COMPOSITE_ORDER, relation, "but is not tighter");
    }
  }

  private static boolean isKnown(Feature feature) {
    return feature.isComplete() && feature.hasGeometry();
  }

  private void report(PmiRule rule, ToleranceRelation relation, String problem) {
    file.error(
            rule, relation.lower(), "is the row below " + relation.upper().text() + ", " + problem)
        .see(relation.upper().instance(), "the upper row")
        .see(relation.instance(), "joins the rows");
  }
}
