package org.stepcheck.cli;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.stepcheck.CheckedFile;
import org.stepcheck.Input;
import org.stepcheck.Progress;
import org.stepcheck.Status;
import org.stepcheck.StepCheck;

/** Takes the inputs through the check to the outputs, and works out the exit status. */
final class CheckRun {
  private final List<Input> inputs;
  private final @Nullable ProgressLine progress;
  private int status = Main.PASSED;
  private boolean cutShort;

  CheckRun(Terminal terminal, List<Input> inputs, boolean quiet) {
    this.inputs = inputs;
    this.progress =
        terminal.showsProgress() && !quiet ? new ProgressLine(terminal.err(), inputs.size()) : null;
  }

  Progress progress() {
    return progress != null ? progress : Progress.NONE;
  }

  int with(StepCheck check, List<Output> outputs) {
    for (Output output : outputs) {
      output.start();
    }
    try {
      if (progress != null) {
        progress.start();
      }
      check.checkAll(inputs, file -> deliver(file, outputs));
    } catch (CancellationException nobodyListens) {
      cutShort = true;
    } finally {
      if (progress != null) {
        progress.stop();
      }
    }
    for (Output output : outputs) {
      output.finish();
      status = output.isBroken() ? Main.NOT_CHECKED : status;
    }
    return status;
  }

  /** Whether files were left unchecked because no report could be written any more. */
  boolean wasCutShort() {
    return cutShort;
  }

  private void deliver(CheckedFile file, List<Output> outputs) {
    status = Math.max(status, exitStatus(file.status()));
    if (progress != null) {
      progress.pause();
    }
    boolean heard = false;
    for (Output output : outputs) {
      output.file(file);
      heard |= !output.isBroken();
    }
    if (!heard) {
      throw new CancellationException();
    }
    if (progress != null) {
      progress.resumeWithNextFile();
    }
  }

  private static int exitStatus(Status status) {
    if (status == Status.PASSED) {
      return Main.PASSED;
    }
    return status == Status.FAILED ? Main.FAILED : Main.NOT_CHECKED;
  }
}
