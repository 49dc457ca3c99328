package org.stepcheck.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.stepcheck.express.ExpressText;
import org.stepcheck.express.SchemaException;
import org.stepcheck.express.SchemaFault;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Severity;
import org.stepcheck.rule.PackSettings;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleOptions;
import org.stepcheck.rule.engine.RuleEngine;
import org.stepcheck.rule.engine.RuleResults;
import org.stepcheck.rule.engine.ViolationExplainer;
import org.stepcheck.rule.express.HouseRules;
import org.stepcheck.schema.Schema;
import org.stepcheck.typing.Population;

/**
 * The rules that run on the populations of one schema: its own, the packs, house rules and Java
 * rules. Thread-safe.
 */
final class RuleSet {
  private final RuleEngine engine;
  private final Set<String> packs;
  private final PackSettings packSettings;
  private final List<Rule> extraRules;
  private final List<Finding> faults = new ArrayList<>();

  RuleSet(
      Schema schema,
      List<ExpressText> houseRules,
      Set<String> packs,
      PackSettings packSettings,
      List<Rule> javaRules) {
    this.packs = packs;
    this.packSettings = packSettings;
    engine = new RuleEngine(schema);
    extraRules = new ArrayList<>(javaRules);
    for (ExpressText text : houseRules) {
      try {
        addIfSound(HouseRules.over(schema, text));
      } catch (SchemaException e) {
        faults.add(asFinding(e.fault()));
      }
    }
  }

  RuleEngine engine() {
    return engine;
  }

  /** What is wrong with the house rules, as they apply to this schema. */
  List<Finding> faults() {
    return faults;
  }

  RuleResults run(Population population, RuleOptions options) {
    List<Rule> rules = RulePacks.rulesToRun(packs, packSettings, options.switches());
    rules.addAll(extraRules);
    if (options.jobs() > 1) {
      rules.add(new EarlyAreas());
    }
    return engine.run(population, rules, options);
  }

  ViolationExplainer explainer(Population population) {
    return engine.explainer(population, extraRules);
  }

  private void addIfSound(HouseRules rules) {
    boolean sound = true;
    for (SchemaFault fault : rules.faults()) {
      faults.add(asFinding(fault));
      sound &= fault.severity() != Severity.ERROR;
    }
    if (sound) {
      extraRules.add(rules);
    }
  }

  private static Finding asFinding(SchemaFault fault) {
    String message = fault.place() + ": " + fault.message();
    return fault.severity() == Severity.ERROR
        ? Finding.of(Category.COVERAGE, "invalid-schema", message)
            .withNote("help", "no rule of that file was checked; mend it and run again")
        : Finding.of(Category.COVERAGE, "suspect-house-rule", message).withSeverity(Severity.NOTE);
  }
}
