package org.stepcheck.check;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.stepcheck.express.SchemaException;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.support.IoErrors;

/** Turns an exception that stopped a check into a finding. */
public final class FailureMessages {
  public static final String LIMIT_EXCEEDED = "limit-exceeded";

  private FailureMessages() {}

  /** The finding that makes the file's status not-checked. */
  public static Finding asFinding(Throwable failure) {
    if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return asFinding(unchecked.getCause());
    }
    if (failure instanceof IOException cause) {
      return Finding.of(
          Category.COVERAGE, "unreadable", "cannot be read: " + IoErrors.reason(cause));
    }
    if (failure instanceof SchemaException fault) {
      return Finding.of(
              Category.COVERAGE, "invalid-schema", "the schema has a fault: " + fault.describe())
          .withNote("help", "`step-check schemas check FILE` lists all faults of a schema");
    }
    if (failure instanceof OutOfMemoryError) {
      return String.valueOf(failure.getMessage()).contains("native thread")
          ? noThread()
          : outOfMemory();
    }
    if (failure instanceof StackOverflowError) {
      return Finding.of(Category.COVERAGE, LIMIT_EXCEEDED, "the input is nested too deeply")
          .withNote("help", "a lower --max-nesting finds the place");
    }
    return Finding.of(Category.COVERAGE, "internal-error", "internal fault: " + describe(failure))
        .withNote("help", "this is a fault of step-check, not of the file; please report it");
  }

  /** The exception and the line that threw it, which is enough for a bug report. */
  static String describe(Throwable failure) {
    for (StackTraceElement frame : failure.getStackTrace()) {
      if (!frame.getClassName().startsWith("java.") && !frame.getClassName().startsWith("jdk.")) {
        return failure + " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")";
      }
    }
    return failure.toString();
  }

  private static Finding noThread() {
    return Finding.of(Category.COVERAGE, LIMIT_EXCEEDED, "the system refused Java another thread")
        .withNote(
            "help", "raise the limits that `ulimit -v` and `ulimit -u` show, or lower --jobs");
  }

  private static Finding outOfMemory() {
    long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
    return Finding.of(
            Category.COVERAGE, LIMIT_EXCEEDED, "out of memory: Java may use " + mebibytes + " MiB")
        .withNote(
            "help", "allow more with STEP_CHECK_JAVA_OPTS=-Xmx" + (mebibytes / 512 + 1) + "g");
  }
}
