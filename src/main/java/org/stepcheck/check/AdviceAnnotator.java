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
import org.stepcheck.part21.Source;
import org.stepcheck.part21.Source.Excerpt;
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
    Finding worded = finding.withMessage(message(finding, advice, Model.of(population)));
    worded = advice.impact().isEmpty() ? worded : worded.withNote("impact", advice.impact());
    worded = advice.fix().isEmpty() ? worded : worded.withNote("help", advice.fix());
    return advice.exporter().isEmpty() ? worded : worded.withNote("exporter", advice.exporter());
  }

  /**
   * Only a WHERE rule's message is replaced. Those of other rules already name the values at fault.
   */
  private static String message(Finding finding, RuleAdvice advice, Model model) {
    String original = finding.message();
    Instance instance = model.instance(finding.instance()).orElse(null);
    if (original.endsWith(" breaks the rule " + advice.rule())) {
      return advice.problem(name -> quote(name, instance, finding));
    }
    int subjectEnd = instance == null ? -1 : original.indexOf(" " + instance + " ");
    if (finding.category() != Category.WHERE || subjectEnd < 0) {
      return original;
    }
    // The rule is a defined type's, and the message starts with the attribute that breaks it.
    String subject = original.substring(0, subjectEnd) + " " + instance;
    String problem = advice.problem(name -> quote(name, instance, finding));
    return problem.startsWith("must ") || problem.startsWith("may ")
        ? subject + " is " + quote("self", instance, finding) + ", but " + problem
        : subject + ": " + problem;
  }

  private static String quote(String attribute, @Nullable Instance instance, Finding finding) {
    if (instance != null && attribute.equals("self")) {
      Source source = instance.population().graph().source();
      return source.excerpt(finding.position()).map(Excerpt::marked).orElse("?");
    }
    return instance != null && instance.has(attribute)
        ? instance.get(attribute).toString()
        : "<" + attribute + ">";
  }
}
