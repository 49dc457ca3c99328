package org.stepcheck.check;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stepcheck.advice.RuleAdvice;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.model.Instance;
import org.stepcheck.model.Model;
import org.stepcheck.rule.express.HouseRules;
import org.stepcheck.typing.Population;

/**
 * Rewrites a rule's finding with the message, impact and help from the advice tables. For one
 * thread.
 */
final class AdviceAnnotator {
  private final Map<String, Optional<RuleAdvice>> adviceByRule = new HashMap<>();
  private final String edition;

  AdviceAnnotator(String edition) {
    this.edition = edition;
  }

  /** A house rule's finding, and any that brings its own help, stays as it is. */
  Finding apply(Finding finding, Population population) {
    String rule = finding.rule();
    if (rule == null
        || finding.category() == Category.COVERAGE
        || finding.code().equals(HouseRules.CODE)
        || finding.hasNote("help")) {
      return finding;
    }
    RuleAdvice advice =
        adviceByRule.computeIfAbsent(rule, name -> RuleAdvice.find(name, edition)).orElse(null);
    if (advice == null) {
      return finding;
    }
    Finding worded = finding;
    if (onlyNamesItsRule(finding, rule, population)) {
      Instance instance = Model.of(population).instance(finding.instance()).orElse(null);
      worded = finding.withMessage(advice.problem(name -> quote(name, instance)));
    }
    worded = advice.impact().isEmpty() ? worded : worded.withNote("impact", advice.impact());
    worded = advice.fix().isEmpty() ? worded : worded.withNote("help", advice.fix());
    return advice.exporter().isEmpty() ? worded : worded.withNote("exporter", advice.exporter());
  }

  /** The messages of all other rules already name the values at fault. */
  private static boolean onlyNamesItsRule(Finding finding, String rule, Population population) {
    return switch (finding.code()) {
      case "global-rule" -> true;
      case "where-rule" -> population.schema().entity(rule.split("\\.", 2)[0]) != null;
      default -> false;
    };
  }

  private static String quote(String attribute, @Nullable Instance instance) {
    return instance != null && instance.has(attribute)
        ? instance.get(attribute).toString()
        : "<" + attribute + ">";
  }
}
