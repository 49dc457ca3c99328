package org.stepcheck.rule.express;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.stepcheck.eval.CompiledGlobalRule;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.NotEvaluated;
import org.stepcheck.eval.Verdict;
import org.stepcheck.eval.cache.CachingRuleTester;
import org.stepcheck.eval.value.FileInstance;
import org.stepcheck.eval.value.InstanceMembers;
import org.stepcheck.eval.value.Members;
import org.stepcheck.eval.value.ValuePrinter;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.CountText;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Severity;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.schema.Algorithm;
import org.stepcheck.schema.WhereRule;

/**
 * Runs global rules. Where a rule's form allows, each instance that breaks it gets a finding of its
 * own.
 */
public final class GlobalRules implements Rule {
  private final List<Algorithm> rules;

  public GlobalRules(List<Algorithm> rules) {
    this.rules = rules;
  }

  @Override
  public void check(RuleContext context) {
    if (context.population().hasLostText()) {
      context.count(Verdict.SKIPPED, rules.size());
      return;
    }
    for (Algorithm rule : rules) {
      context.later(running -> check(running, rule));
    }
  }

  @Override
  public String name() {
    return "global rules";
  }

  private static void check(RuleContext context, Algorithm rule) {
    long start = context.work().startClock();
    try {
      // The WHERE rules that are switched off, or have already failed as a whole.
      Set<WhereRule> settled = Collections.newSetFromMap(new IdentityHashMap<>());
      for (WhereRule where : rule.whereRules()) {
        if (!context.work().isOn(where.name(), Category.GLOBAL, codeOf(where))) {
          settled.add(where);
        }
      }
      if (settled.size() == rule.whereRules().size()) {
        return;
      }
      for (CompiledGlobalRule.Trial trial :
          context.work().program().globalRule(rule).prepare(context.evaluator())) {
        if (!settled.contains(trial.where()) && attempt(context, trial)) {
          settled.add(trial.where());
        }
      }
    } catch (NotEvaluated | StackOverflowError e) {
      giveUp(context, rule.name(), e);
    }
    context.work().stopClock(rule.name(), start);
  }

  /** Returns whether the trial failed as a whole. */
  private static boolean attempt(RuleContext context, CompiledGlobalRule.Trial trial) {
    try {
      if (!trial.isByMember()) {
        return testWhole(context, trial);
      }
      Members members = trial.members(context.evaluator());
      if (members == null) {
        context.count(Verdict.SKIPPED, 1);
        noteSkipped(context, trial.where(), "");
      } else if (members.size() > 0 && trial.holdsForAll(context.evaluator())) {
        context.count(Verdict.HOLDS, 1);
      } else {
        new OfMembers(context.population().graph(), trial, members).start(context);
      }
    } catch (NotEvaluated | StackOverflowError e) {
      giveUp(context, trial.where().name(), e);
    }
    return false;
  }

  private static boolean testWhole(RuleContext context, CompiledGlobalRule.Trial trial) {
    Verdict verdict = trial.test(context.evaluator());
    context.count(verdict, 1);
    if (verdict == Verdict.SKIPPED) {
      noteSkipped(context, trial.where(), "");
    }
    if (verdict != Verdict.VIOLATED) {
      return false;
    }
    InstanceGraph graph = context.population().graph();
    int[] suspects = trial.suspects(context.evaluator());
    if (suspects.length == 0) {
      context.report(violation(trial.where(), "the file"));
    }
    for (int instance : suspects) {
      context.report(on(graph, trial.where(), instance));
    }
    return true;
  }

  private static void giveUp(RuleContext context, String rule, Throwable cause) {
    context.work().notEvaluated++;
    context.report(
        NotEvaluatedFinding.finding(context.population(), rule, NotEvaluated.from(cause), -1, 1));
  }

  /** A schema's skipped rules are only counted; those that the user wrote are named. */
  private static void noteSkipped(RuleContext context, WhereRule rule, String where) {
    if (rule.owner().scope().ignoresPrefixes()) {
      String message =
          rule.name() + " was not checked" + where + ": it depends on a faulty or unchecked value";
      context.report(
          Finding.of(Category.COVERAGE, "house-rule-skipped", message).withSeverity(Severity.NOTE));
    }
  }

  private static Finding violation(WhereRule rule, String subject) {
    boolean house = rule.owner().scope().ignoresPrefixes();
    Finding finding =
        Finding.of(Category.GLOBAL, codeOf(rule), subject + " breaks the rule " + rule.name())
            .withRule(rule.name());
    return house ? HouseRuleMessages.apply(finding, rule.owner(), rule.remarks()) : finding;
  }

  private static String codeOf(WhereRule rule) {
    return rule.owner().scope().ignoresPrefixes() ? HouseRules.CODE : "global-rule";
  }

  private static Finding on(InstanceGraph graph, WhereRule rule, int instance) {
    return graph.at(violation(rule, graph.label(instance)), instance);
  }

  private static final class OfMembers extends ParallelRuleLoop {
    private final InstanceGraph graph;
    private final CompiledGlobalRule.Trial trial;
    private final Members members;

    OfMembers(InstanceGraph graph, CompiledGlobalRule.Trial trial, Members members) {
      super(trial.where().name(), members.size());
      this.graph = graph;
      this.trial = trial;
      this.members = members;
    }

    @Override
    Step stepFor(Evaluator evaluator) {
      CachingRuleTester tester = trial.memberTester(evaluator);
      return new Step() {
        @Override
        public Verdict test(int subject, List<Finding> findings) {
          return testOne(tester, subject, findings);
        }

        @Override
        public int skipHolding(int first, int end) {
          return members instanceof InstanceMembers instances
              ? tester.skipHolding(instances.indexes(), first, end)
              : first;
        }
      };
    }

    private Verdict testOne(CachingRuleTester tester, int subject, List<Finding> findings) {
      Verdict verdict =
          members instanceof InstanceMembers instances
              ? tester.on(instances.indexAt(subject))
              : tester.on(members.get(subject));
      if (verdict == Verdict.VIOLATED) {

        int instance = instanceOf(subject);
        findings.add(
            instance >= 0
                ? on(graph, trial.where(), instance)
                : violation(trial.where(), "the file")
                    .withNote("value", new ValuePrinter(graph).print(members.get(subject))));
      }
      return verdict;
    }

    @Override
    int instanceOf(int subject) {
      return members.get(subject) instanceof FileInstance instance ? instance.index() : -1;
    }

    /** However many members it tries, a global rule is one evaluation. */
    @Override
    void count(RuleContext context, long evaluated, long skipped, long failed) {
      if (skipped > 0) {
        noteSkipped(context, trial.where(), " on " + CountText.of(skipped, "instance"));
      }
      super.count(
          context,
          failed + skipped == 0 ? 1 : 0,
          failed == 0 && skipped > 0 ? 1 : 0,
          failed > 0 ? 1 : 0);
    }
  }
}
