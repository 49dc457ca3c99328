package org.stepcheck.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.stepcheck.CheckedFile;
import org.stepcheck.cli.io.BrowserPage;
import org.stepcheck.cli.io.ReportFormat;
import org.stepcheck.cli.io.ReportOutput;
import org.stepcheck.cli.io.Terminal;
import org.stepcheck.cli.io.UsageException;
import org.stepcheck.finding.Finding;
import org.stepcheck.policy.Configuration;
import org.stepcheck.policy.Policy;
import org.stepcheck.report.TextOptions;
import picocli.CommandLine.Option;

/** The options that say which reports are written, and where. */
public final class ReportFlags {
  /** When to colour. */
  enum Colour {
    AUTO,
    ALWAYS,
    NEVER
  }

  /** A report that was asked for; with no file it goes to standard output. */
  private record Request(ReportFormat format, @Nullable Path file) {
    boolean isPage() {
      return format == ReportFormat.HTML && file != null;
    }
  }

  /** More paths than this come from a pattern or a hook, and are reported like a folder. */
  private static final int MOST_NAMED = 10;

  @Option(names = "--format", paramLabel = "FORMAT", description = "${COMPLETION-CANDIDATES}.")
  private @Nullable ReportFormat format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the report to FILE and a summary to the terminal.")
  private @Nullable Path output;

  @Option(
      names = "--report",
      paramLabel = "FORMAT=FILE",
      description = "Write a further report. Repeatable.")
  private List<String> reports = new ArrayList<>();

  @Option(names = "--open", description = "Write the HTML report and open it in the browser.")
  private boolean opensPage;

  @Option(
      names = "--max-per-rule",
      paramLabel = "N",
      description = "Examples of each rule in the text report; 0 for all.")
  private @Nullable Integer maxPerRule;

  @Option(
      names = {"-q", "--quiet"},
      description = "Show only what fails.")
  private boolean quiet;

  @Option(
      names = {"-v", "--verbose"},
      description = "Show every finding in full, warnings too.")
  private boolean verbose;

  @Option(names = "--color", paramLabel = "WHEN", description = "auto, always or never.")
  private Colour colour = Colour.AUTO;

  /** The HTML report that is to be opened, once it has been started. */
  private @Nullable ReportOutput page;

  public void setFormat(ReportFormat value) {
    format = value;
  }

  public void beQuiet() {
    quiet = true;
  }

  public boolean isQuiet() {
    return quiet;
  }

  /** The files that will be written. */
  public List<Path> files() {
    List<Path> files = new ArrayList<>();
    for (Request request : requests()) {
      if (request.file != null) {
        files.add(request.file);
      }
    }
    return files;
  }

  /**
   * Starts the reports.
   *
   * @param paths those of the command line
   * @param fullNotice whether the user asks for the letter of the standard, so that a partial
   *     schema matters
   */
  public List<ReportOutput> open(
      Terminal terminal,
      Configuration configuration,
      Policy policy,
      List<String> paths,
      boolean fullNotice)
      throws IOException {
    Integer examples = examples(configuration);
    // Whoever asks for a number of examples wants to see them.
    boolean brief = examples == null;
    warnOfUnaskedText(terminal);
    Predicate<Finding> shown = finding -> !quiet || policy.fails(finding);
    Set<String> names = paths.size() <= MOST_NAMED ? new HashSet<>(paths) : Set.of();
    Predicate<CheckedFile> named = file -> names.contains(file.path());
    TextOptions plain =
        new TextOptions(false, shown, examples, quiet, brief, true, named, fullNotice);
    List<ReportOutput> outputs = new ArrayList<>();
    ReportFormat standard = null;
    for (Request request : withPage(requests(), terminal)) {
      if (request.file == null) {
        standard = request.format;
      } else {
        ReportOutput report = ReportOutput.toFile(terminal, request.file, request.format, plain);
        outputs.add(report);
        page = opensPage && page == null && request.isPage() ? report : page;
      }
    }
    // A summary still says why a file was not checked.
    Predicate<Finding> onTerminal = standard != null ? shown : Policy::meansNotChecked;
    boolean symbols = terminal.showsSymbols();
    TextOptions options =
        new TextOptions(
            isColoured(terminal), onTerminal, examples, quiet, brief, symbols, named, fullNotice);
    outputs.add(
        ReportOutput.standard(terminal, standard != null ? standard : ReportFormat.TEXT, options));
    return outputs;
  }

  /** Shows the finished HTML report, if that was asked for. */
  public void openPage(Terminal terminal) {
    if (page != null && !page.isBroken()) {
      BrowserPage.open(terminal, Path.of(page.name()));
    }
  }

  /** With --open, an HTML report that has no file gets a temporary one. */
  private List<Request> withPage(List<Request> requests, Terminal terminal) {
    boolean hasPage = false;
    for (Request request : requests) {
      hasPage |= request.isPage();
    }
    if (opensPage && !hasPage) {
      requests.remove(new Request(ReportFormat.HTML, null));
      requests.add(new Request(ReportFormat.HTML, BrowserPage.temporary(terminal)));
    }
    return requests;
  }

  /** How many findings of each rule are shown in full: 0 for all, or null if nobody has said. */
  private @Nullable Integer examples(Configuration configuration) {
    if (maxPerRule == null) {
      return verbose ? Integer.valueOf(0) : configuration.maxPerRule().orElse(null);
    }
    if (maxPerRule < 0) {
      throw new UsageException("--max-per-rule must be 0 or more");
    }
    return maxPerRule;
  }

  /** Warns if the output's extension suggests another format, since only --format chooses it. */
  private void warnOfUnaskedText(Terminal terminal) {
    if (format != null || output == null || opensPage) {
      return;
    }
    String name = output.toString().toLowerCase(Locale.ROOT);
    ReportFormat implied =
        switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
          case ".html", ".htm" -> ReportFormat.HTML;
          case ".json" -> ReportFormat.JSON;
          case ".sarif" -> ReportFormat.SARIF;
          case ".xml" -> ReportFormat.JUNIT;
          default -> null;
        };
    if (implied != null) {
      terminal.complain(
          "writing the text report to "
              + output
              + "; for "
              + implied
              + ", add --format "
              + implied);
    }
  }

  private boolean isColoured(Terminal terminal) {
    return colour == Colour.ALWAYS || (colour == Colour.AUTO && terminal.wantsColour());
  }

  private List<Request> requests() {
    List<Request> requests = new ArrayList<>();
    Path file = output == null || isDash(output) ? null : output;
    ReportFormat usual = opensPage && file != null ? ReportFormat.HTML : ReportFormat.TEXT;
    requests.add(new Request(format != null ? format : usual, file));
    for (String report : reports) {
      requests.add(request(report));
    }
    return requests;
  }

  private static Request request(String report) {
    int equals = report.indexOf('=');
    Path file = Path.of(report.substring(equals + 1));
    if (equals < 0 || equals == report.length() - 1 || isDash(file)) {
      throw new UsageException(
          "--report takes a format and a file, such as json=report.json"
              + "\nthe format of standard output is set by --format");
    }
    String name = report.substring(0, equals);
    for (ReportFormat known : ReportFormat.values()) {
      if (known.toString().equalsIgnoreCase(name)) {
        return new Request(known, file);
      }
    }
    throw new UsageException(
        "--report knows no format " + name + ", only " + Arrays.toString(ReportFormat.values()));
  }

  private static boolean isDash(Path file) {
    return file.toString().equals("-");
  }
}
