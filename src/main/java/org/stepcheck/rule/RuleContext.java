package org.stepcheck.rule;

import java.util.function.Consumer;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.Verdict;
import org.stepcheck.finding.Finding;
import org.stepcheck.model.Model;
import org.stepcheck.support.Internal;
import org.stepcheck.typing.Population;

/**
 * What a rule works with: the instances to check, and somewhere to report. Each piece of work has
 * its own context.
 */
public final class RuleContext {
  private final Evaluator evaluator;
  private final RuleWork work;

  @Internal
  public RuleContext(Evaluator evaluator, RuleWork work) {
    this.evaluator = evaluator;
    this.work = work;
  }

  /** The instances to check. */
  public Model model() {
    return Model.of(population());
  }

  /** The same instances by their index, for the rules that ship with step-check. */
  public Population population() {
    return evaluator.population;
  }

  /** Reads attributes, derived and inverse ones too. It belongs to the calling thread. */
  public Evaluator evaluator() {
    return evaluator;
  }

  public void report(Finding finding) {
    work.findings.add(finding);
  }

  /** Counts evaluations for the report's coverage. */
  public void count(Verdict verdict, long times) {
    if (verdict == Verdict.SKIPPED) {
      work.skipped += times;
    } else {
      work.evaluated += times;
    }
  }

  /**
   * Schedules work for any thread, with a context of its own. It starts once all the rule's current
   * work is finished. Findings keep the order in which their work was scheduled.
   */
  public void later(Consumer<RuleContext> task) {
    work.later(-1, task);
  }

  @Internal
  public RuleWork work() {
    return work;
  }
}
