package org.stepcheck.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.stepcheck.CheckedFile;
import org.stepcheck.Failures;
import org.stepcheck.report.Reporter;
import org.stepcheck.report.TextOptions;
import org.stepcheck.report.TimingsReporter;

/** One report and where it goes. Once writing fails it says so, and takes nothing more. */
final class Output {
  static final String STANDARD = "standard output";

  private interface Step {
    void run() throws IOException;
  }

  private final Terminal terminal;
  private final String name;
  private final Writer writer;
  private final boolean owned;
  private final Reporter reporter;
  private boolean broken;

  private Output(Terminal terminal, String name, Writer writer, boolean owned, Reporter reporter) {
    this.terminal = terminal;
    this.name = name;
    this.writer = writer;
    this.owned = owned;
    this.reporter = reporter;
  }

  static Output standard(Terminal terminal, Format format, TextOptions options) throws IOException {
    Writer writer = new BufferedWriter(terminal.out());
    return new Output(terminal, STANDARD, writer, false, format.reporter(writer, options));
  }

  static Output toFile(Terminal terminal, Path file, Format format, TextOptions options) {
    try {
      Path folder = file.getParent();
      if (folder != null && Files.notExists(folder)) {
        Files.createDirectories(folder);
      }
      // Unlike Files.newBufferedWriter, this does not throw at half a surrogate pair.
      Writer writer =
          new BufferedWriter(
              new OutputStreamWriter(Files.newOutputStream(file), StandardCharsets.UTF_8));
      return new Output(terminal, file.toString(), writer, true, format.reporter(writer, options));
    } catch (IOException e) {
      throw new UsageException("cannot write " + file + ": " + Failures.reason(e), e);
    }
  }

  static Output timings(Terminal terminal) {
    Writer err = terminal.err();
    return new Output(terminal, "standard error", err, false, new TimingsReporter(err));
  }

  /** A closed pipe only means that its reader, such as {@code head}, has seen enough. */
  static void complain(Terminal terminal, String name, IOException cause) {
    String reason = Failures.reason(cause);
    if (!name.equals(STANDARD) || !reason.contains("pipe")) {
      terminal.complain("cannot write " + name + ": " + reason);
    }
  }

  boolean isBroken() {
    return broken;
  }

  void start() {
    attempt(reporter::start);
  }

  void file(CheckedFile file) {
    attempt(() -> reporter.file(file));
  }

  void finish() {
    attempt(reporter::finish);
    try {
      if (owned) {
        writer.close();
      }
    } catch (IOException e) {
      fail(e);
    }
  }

  private void attempt(Step step) {
    try {
      if (!broken) {
        step.run();
        writer.flush();
      }
    } catch (IOException e) {
      fail(e);
    }
  }

  private void fail(IOException cause) {
    if (!broken) {
      broken = true;
      complain(terminal, name, cause);
    }
  }
}
