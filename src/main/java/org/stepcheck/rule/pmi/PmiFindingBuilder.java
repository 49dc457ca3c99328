package org.stepcheck.rule.pmi;

import static org.stepcheck.model.view.EntityView.NONE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Related;
import org.stepcheck.finding.Severity;
import org.stepcheck.part21.InstanceGraph;

/** Collects the parts of one finding of the pack. */
final class PmiFindingBuilder {
  private final PmiRule rule;
  private final Severity severity;
  private final int instance;
  private final String message;
  private final Map<Integer, String> related = new LinkedHashMap<>();

  PmiFindingBuilder(PmiRule rule, Severity severity, int instance, String message) {
    this.rule = rule;
    this.severity = severity;
    this.instance = instance;
    this.message = message;
  }

  /**
   * Adds a related instance. A schema finding on that instance is then treated as the same fault.
   */
  PmiFindingBuilder see(int other, String role) {
    if (other != NONE && other != instance) {
      related.putIfAbsent(other, role);
    }
    return this;
  }

  Finding toFinding(InstanceGraph graph) {
    List<Related> places = new ArrayList<>();
    for (Map.Entry<Integer, String> other : related.entrySet()) {
      places.add(graph.related(other.getKey(), other.getValue()));
    }
    String text = message + rule.citation();
    Finding finding =
        Finding.of(Category.PACK, "pmi-rule", text)
            .withRule(rule.id())
            .withSeverity(severity)
            .withRelated(places);
    return instance == NONE ? finding : graph.at(finding, instance);
  }
}
