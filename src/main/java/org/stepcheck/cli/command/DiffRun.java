package org.stepcheck.cli.command;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.CheckedFile;
import org.stepcheck.Input;
import org.stepcheck.StepCheck;
import org.stepcheck.check.ComparedFiles;
import org.stepcheck.cli.io.ExitStatus;
import org.stepcheck.cli.io.Terminal;
import org.stepcheck.cli.io.UsageException;
import org.stepcheck.cli.options.ReadingFlags;
import org.stepcheck.cli.options.SchemaFlags;
import org.stepcheck.compare.ChangeArea;
import org.stepcheck.compare.CompareOptions;
import org.stepcheck.report.diff.JsonDiffWriter;
import org.stepcheck.report.diff.MarkdownDiffWriter;
import org.stepcheck.report.diff.TextDiffWriter;
import org.stepcheck.support.IoErrors;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a comparison, and one run with them. Commands that compare mix it in. */
final class DiffRun {
  enum Format {
    TEXT,
    JSON,
    MARKDOWN
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json, markdown or html.")
  private Format format = Format.TEXT;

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

  @Mixin final SchemaFlags schemas = new SchemaFlags();
  @Mixin private final ReadingFlags reading = new ReadingFlags();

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
    ComparedFiles compared = ComparedFiles.of(read(check, before), read(check, after), options, 1);
    report(terminal, compared);
    return switch (compared.comparison().status()) {
      case SAME -> ExitStatus.PASSED;
      case DIFFERENT -> ExitStatus.FAILED;
      case INCOMPLETE -> ExitStatus.NOT_CHECKED;
    };
  }

  private static ComparedFiles.Side read(StepCheck check, DiffSide side) {
    List<CheckedFile> files = new ArrayList<>();
    List<Input> inputs = side.inputs();
    check.checkAll(inputs, files::add);
    return new ComparedFiles.Side(side.name(), files);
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
    if (output == null) {
      write(compared, new BufferedWriter(terminal.out()), terminal.showsSymbols());
      return;
    }
    try {
      Path folder = output.getParent();
      if (folder != null && Files.notExists(folder)) {
        Files.createDirectories(folder);
      }
      try (Writer out =
          new BufferedWriter(
              new OutputStreamWriter(Files.newOutputStream(output), StandardCharsets.UTF_8))) {
        write(compared, out, true);
      }
    } catch (IOException e) {
      throw new UsageException("cannot write " + output + ": " + IoErrors.reason(e), e);
    }
  }

  private void write(ComparedFiles compared, Writer out, boolean showsSymbols) throws IOException {
    switch (format) {
      case TEXT -> TextDiffWriter.write(compared.comparison(), out, showsSymbols);
      case JSON -> JsonDiffWriter.write(compared.comparison(), out);
      case MARKDOWN -> MarkdownDiffWriter.write(compared.comparison(), out);
    }
    out.flush();
  }
}
