package org.stepcheck;

import java.io.IOException;
import org.stepcheck.policy.PolicyException;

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
    } catch (PolicyException e) {
      throw e;
    } catch (IOException | RuntimeException | VirtualMachineError | AssertionError e) {
      // A fresh start, so that the memory of the failed attempt is free again.
      Inspection failed = new Inspection();
      failed.add(Failures.asFinding(e));
      return conclude(failed);
    }
  }

  private Inspection inspect() throws IOException {
    Inspection inspection = new Inspection();
    inspection.read(input.read(settings.reading().withJobs(jobs)));
    return inspection;
  }

  private CheckedFile conclude(Inspection inspection) {
    stopwatch.enter("findings");
    Verdict verdict = Verdict.of(inspection, input.path().orElse(null), settings);
    return new CheckedFile(input.name(), inspection, verdict, stopwatch.stop());
  }
}
