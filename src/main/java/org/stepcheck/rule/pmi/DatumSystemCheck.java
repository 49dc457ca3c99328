package org.stepcheck.rule.pmi;

import static org.stepcheck.model.view.EntityView.NONE;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.stepcheck.finding.Severity;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.pmi.Datum;
import org.stepcheck.pmi.DatumReference;
import org.stepcheck.pmi.DatumSystem;
import org.stepcheck.pmi.GeometricTolerance;
import org.stepcheck.pmi.Modifiers;

/** The cells of a datum system name different datums, with modifiers that agree. */
final class DatumSystemCheck {

  private final PmiContext file;

  /** For each system the first tolerance that uses it, whose frame a finding then shows. */
  private final Map<Integer, GeometricTolerance> firstUsers = new HashMap<>();

  private final BitSet checkedReferences = new BitSet();

  DatumSystemCheck(PmiContext file) {
    this.file = file;
    for (GeometricTolerance tolerance : file.pmi().tolerances()) {
      DatumSystem system = tolerance.datums();
      if (system != null) {
        firstUsers.putIfAbsent(system.instance(), tolerance);
      }
    }
  }

  void run() {
    for (DatumSystem system : file.pmi().systems()) {
      checkRepeats(system);
      checkOrder(system);
      for (DatumReference reference : system.references()) {
        checkReference(system, reference);
      }
    }
  }

  private void checkRepeats(DatumSystem system) {
    Map<Integer, DatumReference> firstCells = new HashMap<>();
    for (DatumReference cell : system.references()) {
      for (Datum datum : cell.datums()) {
        DatumReference first = firstCells.putIfAbsent(datum.instance(), cell);
        if (first != null) {
          Severity severity = addsNothing(first, cell) ? Severity.ERROR : Severity.WARNING;
          report(PmiRule.SYSTEM_REPEAT, severity, system, "names datum " + datum.text() + " twice")
              .see(first.instance(), "the first time")
              .see(cell.instance(), "the second time");
          return;
        }
      }
    }
  }

  /** AP203 and AP214 order the datums by number. The reader has sorted them by it. */
  private void checkOrder(DatumSystem system) {
    AttributeView precedence = file.views().of("datum_reference.precedence");
    for (int i = 1; i < system.references().size(); i++) {
      DatumReference first = system.references().get(i - 1);
      DatumReference second = system.references().get(i);
      if (precedence.number(first.instance()) == precedence.number(second.instance())) {
        String problem =
            "gives datums " + first.text() + " and " + second.text() + " the same precedence";
        report(PmiRule.SYSTEM_ORDER, Severity.WARNING, system, problem)
            .see(first.instance(), "one reference")
            .see(second.instance(), "the other");
        return;
      }
    }
  }

  /**
   * Whether the second cell only repeats the first. A datum may rightly occur again as part of a
   * common datum, or with other modifiers, as in {@code A [PL] | A [SL]}.
   */
  private static boolean addsNothing(DatumReference first, DatumReference second) {
    return instancesOf(first).equals(instancesOf(second))
        && constraintsOf(first).equals(constraintsOf(second));
  }

  private static Set<Integer> instancesOf(DatumReference cell) {
    Set<Integer> instances = new HashSet<>();
    for (Datum datum : cell.datums()) {
      instances.add(datum.instance());
    }
    return instances;
  }

  private static Set<String> constraintsOf(DatumReference cell) {
    Set<String> constraints = new HashSet<>(cell.modifiers().names());
    constraints.remove(Modifiers.MAXIMUM_MATERIAL);
    constraints.remove(Modifiers.LEAST_MATERIAL);
    return constraints;
  }

  private void checkReference(DatumSystem system, DatumReference reference) {
    if (checkedReferences.get(reference.instance())) {
      return;
    }
    checkedReferences.set(reference.instance());
    if (reference.modifiers().hasBothMaterialRequirements()) {
      report(
              PmiRule.TOLERANCE_MODIFIER_CONFLICT,
              Severity.ERROR,
              system,
              "asks for both Ⓜ and Ⓛ on one datum")
          .see(reference.instance(), "the reference");
    }
    for (DatumReference member : reference.members()) {
      checkReference(system, member);
    }
  }

  private PmiFindingBuilder report(
      PmiRule rule, Severity severity, DatumSystem system, String problem) {
    GeometricTolerance user = firstUsers.get(system.instance());
    String subject = user == null ? "datum system " + system.text() : user.text();
    return file.report(rule, severity, system.instance(), subject + " " + problem)
        .see(user == null ? NONE : user.instance(), "a tolerance that uses it");
  }
}
