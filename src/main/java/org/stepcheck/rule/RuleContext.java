package org.stepcheck.rule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.Program;
import org.stepcheck.eval.Verdict;
import org.stepcheck.finding.Finding;
import org.stepcheck.typing.Population;

/** What a rule gets: the population, and somewhere to report. Each piece of work has its own. */
public final class RuleContext {
  private final Run run;
  private final Evaluator evaluator;
  private final Rule rule;
  final List<Finding> findings = new ArrayList<>();
  final List<Run.Task> later = new ArrayList<>();
  final Map<String, Long> nanos = new HashMap<>();
  long evaluated;
  long notEvaluated;
  long skipped;

  RuleContext(Run run, Evaluator evaluator, Rule rule) {
    this.run = run;
    this.evaluator = evaluator;
    this.rule = rule;
  }

  public Population population() {
    return run.population;
  }

  /** Reads attributes, derived and inverse ones too. It belongs to the calling thread. */
  public Evaluator evaluator() {
    return evaluator;
  }

  public void report(Finding finding) {
    findings.add(finding);
  }

  /** Counts evaluations for the report's coverage. */
  public void count(Verdict verdict, long times) {
    if (verdict == Verdict.SKIPPED) {
      skipped += times;
    } else {
      evaluated += times;
    }
  }

  /**
   * Hands over work to be done on any thread, with a context of its own, once the work now under
   * way is finished. Findings keep the order in which their work was handed over.
   */
  public void later(Consumer<RuleContext> work) {
    later(-1, work);
  }

  void later(int firstInstance, Consumer<RuleContext> work) {
    later.add(new Run.Task(rule, firstInstance, work));
  }

  Program program() {
    return run.program;
  }

  /** Pass the result to {@link #stopClock}. */
  long startClock() {
    return run.options.timed() ? System.nanoTime() : 0;
  }

  void stopClock(String name, long start) {
    if (run.options.timed()) {
      nanos.merge(name, System.nanoTime() - start, Long::sum);
    }
  }
}
