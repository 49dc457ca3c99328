package org.stepcheck.rule.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.stepcheck.eval.Evaluation;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.Program;
import org.stepcheck.express.SchemaException;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.rule.RuleOptions;
import org.stepcheck.rule.RuleWork;
import org.stepcheck.rule.RuleWork.Task;
import org.stepcheck.support.WorkerThreads;
import org.stepcheck.typing.Population;

/** One run of rules over one population. */
final class RuleRun {
  private final Program program;
  private final RuleOptions options;

  private final Evaluation evaluation;
  private final RuleSchedule schedule = new RuleSchedule();
  private final List<Finding> findings = new ArrayList<>();
  private final Map<String, Long> nanos = new HashMap<>();
  private final Set<Rule> failed = Collections.newSetFromMap(new IdentityHashMap<>());
  private long evaluated;
  private long notEvaluated;
  private long skipped;

  RuleRun(Program program, Population population, RuleOptions options) {
    this.program = program;
    this.options = options;
    evaluation = new Evaluation(program, population, options.shortcuts(), options.maxSteps());
  }

  RuleResults of(List<Rule> rules) {
    List<RuleSchedule.Job> jobs = new ArrayList<>();
    for (Rule rule : rules) {
      jobs.add(schedule.add(new Task(rule, -1, rule::check)));
    }
    WorkerThreads.run(options.jobs(), options.jobs(), (worker, turn) -> work());
    // In the order in which they were scheduled, whatever the threads did.
    for (int i = 0; i < jobs.size(); i++) {
      RuleSchedule.Job job = jobs.get(i);
      absorb(job.rule, Objects.requireNonNull(job.result));
      jobs.addAll(job.next);
    }
    return new RuleResults(findings, evaluated, notEvaluated, skipped, nanos);
  }

  private void work() {
    try {
      Evaluator evaluator = evaluation.newEvaluator();
      for (RuleSchedule.Job job = schedule.take(); job != null; job = schedule.take()) {
        options.progress().accept(schedule.finish(job, perform(job.takeTask(), evaluator)));
      }
    } catch (RuntimeException | Error e) {
      schedule.stop();
      throw e;
    }
  }

  private RuleWork perform(Task task, Evaluator evaluator) {
    RuleWork work = new RuleWork(task.rule(), program, options);
    RuleContext context = new RuleContext(evaluator, work);
    long start = work.startClock();
    try {
      task.work().accept(context);
    } catch (SchemaException e) {
      context.report(
          Finding.of(Category.COVERAGE, "invalid-schema", "the schema is faulty: " + e.describe()));
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      context.report(
          Finding.of(
              Category.COVERAGE,
              "internal-error",
              task.rule().name() + " stopped with " + e + ", so not all its checks were made"));
      work.notEvaluated++;
    }
    if (work.nanos.isEmpty()) {
      work.stopClock(task.rule().name(), start);
    }
    return work;
  }

  private void absorb(Rule rule, RuleWork work) {
    for (Finding finding : work.findings) {
      boolean failure =
          finding.code().equals("internal-error") || finding.code().equals("invalid-schema");
      if (!failure || failed.add(rule)) {
        findings.add(finding);
      }
    }
    evaluated += work.evaluated;
    notEvaluated += work.notEvaluated;
    skipped += work.skipped;
    for (Map.Entry<String, Long> entry : work.nanos.entrySet()) {
      nanos.merge(entry.getKey(), entry.getValue(), Long::sum);
    }
  }
}
