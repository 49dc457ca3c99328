package org.stepcheck.cli.io;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.stepcheck.CheckedFile;
import org.stepcheck.report.Reporter;
import org.stepcheck.report.TextOptions;
import org.stepcheck.report.TimingsReporter;
import org.stepcheck.support.IoErrors;

/** One report and where it goes. Once writing fails it says so, and takes nothing more. */
public final class ReportOutput {
  public static final String STANDARD = "standard output";

  private interface Step {
    void run() throws IOException;
  }

  private final Terminal terminal;
  private final String name;
  private final Writer writer;
  private final boolean owned;
  private final Reporter reporter;
  private boolean broken;

  private ReportOutput(
      Terminal terminal, String name, Writer writer, boolean owned, Reporter reporter) {
    this.terminal = terminal;
    this.name = name;
    this.writer = writer;
    this.owned = owned;
    this.reporter = reporter;
  }

  public static ReportOutput standard(Terminal terminal, ReportFormat format, TextOptions options)
      throws IOException {
    Writer writer = new BufferedWriter(terminal.out());
    return new ReportOutput(terminal, STANDARD, writer, false, format.reporter(writer, options));
  }

  public static ReportOutput toFile(
      Terminal terminal, Path file, ReportFormat format, TextOptions options) {
    try {
      Writer writer = writerTo(file);
      return new ReportOutput(
          terminal, file.toString(), writer, true, format.reporter(writer, options));
    } catch (IOException e) {
      throw new UsageException("cannot write " + file + ": " + IoErrors.reason(e), e);
    }
  }

  /** Opens a file for a report, and makes its folder if need be. */
  public static Writer writerTo(Path file) throws IOException {
    Path folder = file.getParent();
    if (folder != null && Files.notExists(folder)) {
      Files.createDirectories(folder);
    }
    // Unlike Files.newBufferedWriter, this does not throw at half a surrogate pair.
    return new BufferedWriter(
        new OutputStreamWriter(Files.newOutputStream(file), StandardCharsets.UTF_8));
  }

  public static ReportOutput timings(Terminal terminal) {
    Writer err = terminal.err();
    return new ReportOutput(terminal, "standard error", err, false, new TimingsReporter(err));
  }

  /** A closed pipe only means that its reader, such as {@code head}, has seen enough. */
  public static void complain(Terminal terminal, String name, IOException cause) {
    String reason = IoErrors.reason(cause);
    if (!name.equals(STANDARD) || !reason.contains("pipe")) {
      terminal.complain("cannot write " + name + ": " + reason);
    }
  }

  /** The path of the file, or the name of the stream. */
  public String name() {
    return name;
  }

  public boolean isBroken() {
    return broken;
  }

  public void start() {
    attempt(reporter::start);
  }

  public void file(CheckedFile file) {
    attempt(() -> reporter.file(file));
  }

  public void finish() {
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
