package org.stepcheck.cli.command;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.StepCheck;
import org.stepcheck.cli.io.BrowserPage;
import org.stepcheck.cli.io.ExitStatus;
import org.stepcheck.cli.io.ReportOutput;
import org.stepcheck.cli.io.Terminal;
import org.stepcheck.cli.io.UsageException;
import org.stepcheck.cli.options.ReadingFlags;
import org.stepcheck.cli.options.SchemaFlags;
import org.stepcheck.compare.ChangeArea;
import org.stepcheck.compare.CompareOptions;
import org.stepcheck.delivery.ComparedFiles;
import org.stepcheck.report.diff.JsonDiffWriter;
import org.stepcheck.report.diff.MarkdownDiffWriter;
import org.stepcheck.report.diff.TextDiffWriter;
import org.stepcheck.report.html.HtmlDiffWriter;
import org.stepcheck.support.IoErrors;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a comparison, and one run with them. Commands that compare mix it in. */
final class DiffRun {
  enum Format {
    TEXT,
    JSON,
    MARKDOWN,
    HTML
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json, markdown or html.")
  private @Nullable Format format;

  @Option(
      names = "--tolerance",
      paramLabel = "MM",
      description = "Geometry that is this close is the same (${DEFAULT-VALUE}).")
  private double tolerance = CompareOptions.DEFAULT_TOLERANCE;

  @Option(
      names = "--only",
      paramLabel = "AREAS",
      split = ",",
      description = "Compare only these: shape, structure, pmi, appearance, properties.")
  private List<ChangeArea> only = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the report to a file.")
  private @Nullable Path output;

  @Option(names = "--open", description = "Write the HTML report and open it in the browser.")
  private boolean open;

  @Mixin final SchemaFlags schemas = new SchemaFlags();
  @Mixin private final ReadingFlags reading = new ReadingFlags();

  boolean follows() {
    return reading.follows();
  }

  /** As if {@code --open} were given. */
  void openInBrowser() {
    open = true;
  }

  /** Compares two sides, writes the report, and gives the exit status. */
  int compare(Terminal terminal, DiffSide before, DiffSide after) throws IOException {
    CompareOptions options = options();
    if (output != null) {
      List<Path> read = new ArrayList<>(reading.files());
      read.addAll(before.paths());
      read.addAll(after.paths());
      OverwriteGuard.check(List.of(output), read);
    }
    StepCheck.Builder builder = StepCheck.builder();
    schemas.applyTo(builder, terminal, schemas.configuration(terminal));
    reading.applyTo(builder);
    StepCheck check = builder.build();
    ComparedFiles compared =
        check.compare(
            check.read(before.name(), before.inputs()),
            check.read(after.name(), after.inputs()),
            options);
    report(terminal, compared);
    return switch (compared.comparison().status()) {
      case SAME -> ExitStatus.PASSED;
      case DIFFERENT -> ExitStatus.FAILED;
      case INCOMPLETE -> ExitStatus.NOT_CHECKED;
    };
  }

  private CompareOptions options() {
    try {
      return new CompareOptions(
          tolerance, only.isEmpty() ? EnumSet.allOf(ChangeArea.class) : EnumSet.copyOf(only));
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()), e);
    }
  }

  private void report(Terminal terminal, ComparedFiles compared) throws IOException {
    Format chosen = format != null ? format : open && output != null ? Format.HTML : Format.TEXT;
    Path page = open && chosen == Format.HTML ? output : null;
    if (open && page == null) {
      page = BrowserPage.temporary(terminal);
    }
    if (page != null) {
      write(compared, Format.HTML, page);
    }
    Format other = page != null && chosen == Format.HTML ? Format.TEXT : chosen;
    if (output == null || output.equals(page)) {
      write(compared, other, new BufferedWriter(terminal.out()), terminal.showsSymbols());
    } else {
      write(compared, other, output);
    }
    if (page != null) {
      BrowserPage.open(terminal, page);
    }
  }

  private static void write(ComparedFiles compared, Format format, Path file) {
    try (Writer out = ReportOutput.writerTo(file)) {
      write(compared, format, out, true);
    } catch (IOException e) {
      throw new UsageException("cannot write " + file + ": " + IoErrors.reason(e), e);
    }
  }

  private static void write(ComparedFiles compared, Format format, Writer out, boolean showsSymbols)
      throws IOException {
    switch (format) {
      case TEXT -> TextDiffWriter.write(compared.comparison(), out, showsSymbols);
      case JSON -> JsonDiffWriter.write(compared.comparison(), out);
      case MARKDOWN -> MarkdownDiffWriter.write(compared.comparison(), out);
      case HTML -> HtmlDiffWriter.write(compared, out);
    }
    out.flush();
  }
}
