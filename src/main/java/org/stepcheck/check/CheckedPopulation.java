package org.stepcheck.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.SchemaInfo;
import org.stepcheck.arm.ArmView;
import org.stepcheck.catalog.ChosenSchema;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.finding.Finding;
import org.stepcheck.rule.RuleOptions;
import org.stepcheck.rule.engine.RuleResults;
import org.stepcheck.rule.engine.ViolationExplainer;
import org.stepcheck.rule.express.HouseRules;
import org.stepcheck.typing.ForeignReach;
import org.stepcheck.typing.Population;

/** The instances of one schema, with the findings of typing and of the rules. */
public final class CheckedPopulation {
  private final SchemaGroup group;
  private final Population population;
  private final List<Finding> findings;
  private final RuleSet ruleSet;
  private long rulesEvaluated;
  private long rulesNotEvaluated;
  private long rulesSkipped;
  private int rulesOff;
  private @Nullable ViolationExplainer explainer;
  private @Nullable ArmView arm;

  CheckedPopulation(SchemaGroup group, Population population, RuleSet ruleSet) {
    this.ruleSet = ruleSet;
    this.group = group;
    this.population = population;
    this.findings = new ArrayList<>(population.findings());
  }

  RuleResults runRules(RuleOptions options) {
    findings.addAll(ruleSet.faults());
    RuleResults results = ruleSet.run(population, options);
    rulesOff = options.switches().countOff();
    AdviceAnnotator advice = new AdviceAnnotator(schemaKey());
    ForeignReach foreign = new ForeignReach(population);
    Map<String, Boolean> ofOtherEditions = new HashMap<>();
    for (Finding finding : results.findings()) {
      if (foreign.explains(finding)) {
        rulesSkipped++;
      } else if (!isOfOtherEditions(finding, ofOtherEditions)) {
        findings.add(advice.apply(finding, population));
      }
    }
    return counted(results);
  }

  private boolean isOfOtherEditions(Finding finding, Map<String, Boolean> known) {
    String rule = finding.rule();
    if (rule == null || finding.code().equals(HouseRules.CODE)) {
      return false;
    }
    return known.computeIfAbsent(
        rule, name -> group.chosen().neighbours().isRuleOfOtherEditions(name, population.schema()));
  }

  /** Comes after the other rules, whose findings it does not repeat. */
  RuleResults runArmRules(RuleOptions options) {
    ArmView view = new ArmView(population);
    RuleResults results = view.check(findings, options, new AdviceAnnotator("")::apply);
    findings.addAll(results.findings());
    arm = view;
    return counted(results);
  }

  private RuleResults counted(RuleResults results) {
    rulesEvaluated += results.evaluated();
    rulesNotEvaluated += results.notEvaluated();
    rulesSkipped += results.skipped();
    return results;
  }

  /** Null unless the ARM rules were run. */
  public @Nullable ArmView arm() {
    return arm;
  }

  synchronized ViolationExplainer explainer() {
    if (explainer == null) {
      explainer = ruleSet.explainer(population);
    }
    return explainer;
  }

  public Evaluator newEvaluator() {
    return ruleSet.engine().evaluator(population);
  }

  Population population() {
    return population;
  }

  List<Finding> findings() {
    return findings;
  }

  String schemaKey() {
    return group.chosen().key();
  }

  SchemaInfo schemaInfo() {
    ChosenSchema chosen = group.chosen();
    String fetch = chosen.fetchCommand();
    String how =
        fetch != null
            ? "run `" + fetch + "`"
            : "give the very schema that the file declares with --schema or --schema-path";
    return new SchemaInfo(
        chosen.name(),
        chosen.edition(),
        chosen.source(),
        !chosen.isComplete(),
        chosen.isComplete() ? null : "for the full check, " + how);
  }

  /** Whether the schema is the whole one that the file names. */
  boolean isWhole() {
    return group.chosen().isComplete();
  }

  int typedInstances() {
    return group.instanceCount() - population.uncheckedInstances();
  }

  long rulesEvaluated() {
    return rulesEvaluated;
  }

  long rulesNotEvaluated() {
    return rulesNotEvaluated;
  }

  /** How many rules did not run because the user turned them off. */
  public int rulesOff() {
    return rulesOff;
  }

  long rulesSkipped() {
    return rulesSkipped;
  }
}
