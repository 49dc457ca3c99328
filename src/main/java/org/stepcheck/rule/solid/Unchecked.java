package org.stepcheck.rule.solid;

import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Severity;
import org.stepcheck.rule.RuleContext;

/** Counts the items that a rule passes over for one reason, to say so in one note. */
final class Unchecked {
  private final String noun;
  private final String reason;
  private int count;
  private int first;

  Unchecked(String noun, String reason) {
    this.noun = noun;
    this.reason = reason;
  }

  void add(int instance) {
    first = count++ == 0 ? instance : first;
  }

  void report(RuleContext context) {
    if (count > 0) {
      String items =
          count == 1 ? "this " + noun : count + " " + noun + "s, of which this is the first";
      Finding note =
          Finding.of(
              Category.COVERAGE,
              "solid-not-checked",
              "the solid pack passed over " + items + ": " + reason);
      context.report(context.population().graph().at(note.withSeverity(Severity.NOTE), first));
    }
  }
}
