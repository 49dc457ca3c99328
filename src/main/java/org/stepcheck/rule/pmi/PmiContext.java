package org.stepcheck.rule.pmi;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Severity;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.pmi.DatumFeature;
import org.stepcheck.pmi.DatumTarget;
import org.stepcheck.pmi.Dimension;
import org.stepcheck.pmi.GeometricTolerance;
import org.stepcheck.pmi.NamedViews;
import org.stepcheck.pmi.Pmi;
import org.stepcheck.pmi.PmiElement;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.typing.Population;

/** What a check gets: the file's PMI, and somewhere to report. For one thread. */
final class PmiContext {
  private static final int MAX_QUOTED = 60;

  private final RuleContext context;
  private final NamedViews views;
  private final ApplicationProtocol protocol;
  private final List<PmiFindingBuilder> findings = new ArrayList<>();
  private final Map<NotCheckedReason, BitSet> unchecked = new TreeMap<>();

  PmiContext(RuleContext context) {
    this.context = context;
    views = new NamedViews(context.population());
    protocol = ApplicationProtocol.of(context.population());
  }

  Population population() {
    return context.population();
  }

  Pmi pmi() {
    return Pmi.of(population());
  }

  NamedViews views() {
    return views;
  }

  ApplicationProtocol protocol() {
    return protocol;
  }

  /** Such as {@code #35 SHAPE_ASPECT}. */
  String label(int instance) {
    return population().graph().label(instance);
  }

  /** A name from the file, in quotes and cut to a length that suits a message. */
  static String quoted(String text) {
    boolean fits = text.codePointCount(0, text.length()) <= MAX_QUOTED;
    return "'"
        + (fits ? text : text.substring(0, text.offsetByCodePoints(0, MAX_QUOTED)) + "...")
        + "'";
  }

  /**
   * Reports an error. The message is the element as a drawing shows it, followed by the problem.
   */
  PmiFindingBuilder error(PmiRule rule, PmiElement element, String problem) {
    return report(rule, Severity.ERROR, element, problem);
  }

  PmiFindingBuilder warning(PmiRule rule, PmiElement element, String problem) {
    return report(rule, Severity.WARNING, element, problem);
  }

  PmiFindingBuilder report(PmiRule rule, Severity severity, PmiElement element, String problem) {
    return report(rule, severity, element.instance(), nameOf(element) + " " + problem);
  }

  PmiFindingBuilder report(PmiRule rule, Severity severity, int instance, String message) {
    PmiFindingBuilder finding = new PmiFindingBuilder(rule, severity, instance, message);
    findings.add(finding);
    return finding;
  }

  PmiFindingBuilder warning(PmiRule rule, int instance, String message) {
    return report(rule, Severity.WARNING, instance, message);
  }

  void notChecked(NotCheckedReason reason, int instance) {
    unchecked.computeIfAbsent(reason, key -> new BitSet()).set(instance);
  }

  /** Hands over the findings, and one note for each reason why something was not judged. */
  void finish() {
    InstanceGraph graph = population().graph();
    // A value that several elements share is found once through each.
    Set<List<Object>> seen = new HashSet<>();
    for (PmiFindingBuilder builder : findings) {
      Finding finding = builder.toFinding(graph);
      if (seen.add(List.of(finding.key(), finding.instance(), finding.message()))) {
        context.report(finding);
      }
    }
    for (Map.Entry<NotCheckedReason, BitSet> reason : unchecked.entrySet()) {
      String message = reason.getKey().message(reason.getValue().cardinality());
      Finding note = Finding.of(Category.COVERAGE, "pmi-not-checked", message);
      context.report(graph.at(note.withSeverity(Severity.NOTE), reason.getValue().nextSetBit(0)));
    }
  }

  /**
   * Names an element in a message. A frame needs no noun before it, but a bare number or letter
   * does.
   */
  static String nameOf(PmiElement element) {
    if (element instanceof GeometricTolerance) {
      return element.text();
    }
    if (element instanceof Dimension) {
      return "dimension " + element.text();
    }
    if (element instanceof DatumFeature) {
      return "datum feature " + element.text();
    }
    return (element instanceof DatumTarget ? "datum target " : "datum ") + element.text();
  }
}
