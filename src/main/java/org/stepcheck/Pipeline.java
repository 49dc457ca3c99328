package org.stepcheck;

import java.io.IOException;
import org.stepcheck.part21.Part21File;
import org.stepcheck.rule.RuleOptions;
import org.stepcheck.typing.Population;
import org.stepcheck.typing.Typer;

/** Takes one file through the stages. Whatever goes wrong with it ends as a finding. */
final class Pipeline {
  private final Settings settings;
  private final Input input;
  private final int jobs;
  private final Stopwatch stopwatch;

  Pipeline(Settings settings, Input input, int jobs) {
    this.settings = settings;
    this.input = input;
    this.jobs = jobs;
    this.stopwatch = new Stopwatch(input.name(), settings.progress());
  }

  CheckedFile run() {
    try {
      return conclude(inspect());
    } catch (IOException | RuntimeException | Error e) {
      // A fresh start, so that the memory of the failed attempt is free again.
      Inspection failed = new Inspection();
      failed.stop(e);
      return conclude(failed);
    }
  }

  private Inspection inspect() throws IOException {
    Inspection inspection = new Inspection();
    Part21File file = input.read(settings.reading().withJobs(jobs));
    inspection.read(file);
    try {
      if (file.isRead() && !settings.syntaxOnly()) {
        stopwatch.enter("schema");
        for (SchemaGroup group : SchemaGroup.of(file, settings.catalog(), inspection)) {
          check(file, group, inspection);
        }
      }
    } catch (RuntimeException | StackOverflowError e) {
      // What the earlier stages found still holds.
      inspection.stop(e);
    }
    return inspection;
  }

  private void check(Part21File file, SchemaGroup group, Inspection inspection) {
    stopwatch.enter("typing");
    Population population = Typer.type(file, group.chosen().schema(), group.sections(), jobs);
    stopwatch.enter("rules");
    CheckedPopulation checked =
        new CheckedPopulation(group, population, settings.rulebooks().of(population.schema()));
    inspection.add(checked);
    RuleOptions rules = settings.rules();
    RuleOptions options =
        new RuleOptions(
            jobs, rules.shortcuts(), rules.maxSteps(), rules.timed(), stopwatch::advance);
    stopwatch.addRules(checked.runRules(options).nanosByRule());
    if (settings.arm()) {
      stopwatch.enter("arm");
      stopwatch.addRules(checked.runArmRules(options).nanosByRule());
    }
  }

  private CheckedFile conclude(Inspection inspection) {
    stopwatch.enter("findings");
    Verdict verdict = Verdict.of(inspection, input.path().orElse(null), settings);
    return new CheckedFile(input.name(), inspection, verdict, stopwatch.stop());
  }
}
