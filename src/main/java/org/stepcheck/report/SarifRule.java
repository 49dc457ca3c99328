package org.stepcheck.report;

import org.stepcheck.advice.CodeAdvice;
import org.stepcheck.advice.RuleAdvice;
import org.stepcheck.finding.Finding;

/** The three descriptions that code scanning requires of a rule, none of them empty. */
record SarifRule(String summary, String description, String help) {
  static SarifRule of(Finding example) {
    String key = example.key();
    String explain = "Run: step-check explain " + key;
    RuleAdvice rule = RuleAdvice.find(key).orElse(null);
    if (rule != null) {
      String problem = rule.problem(attribute -> "<" + attribute + ">");
      String forExporters =
          rule.exporter().isEmpty() ? "" : ExporterAdvice.HEADING + ": " + rule.exporter() + "\n";
      return new SarifRule(
          problem,
          (key + ": " + problem + ". " + rule.impact()).strip(),
          rule.fix() + "\n" + forExporters + explain);
    }
    CodeAdvice code = CodeAdvice.find(example.code()).orElse(null);
    String summary =
        code != null && example.rule() == null ? code.summary() : "Violation of " + key;
    return new SarifRule(summary, code == null ? summary : code.explanation(), explain);
  }
}
