package org.stepcheck.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.CheckedFile;
import org.stepcheck.Status;
import org.stepcheck.area.AreaState;
import org.stepcheck.finding.Area;
import org.stepcheck.finding.CountText;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Severity;

/**
 * The report for people. Each file gets its findings, grouped by rule with errors first, and its
 * verdict. A brief report gathers the warnings of all files, and gives each kind one line. Of the
 * files that pass, it names only those that were asked for by name or have something to say.
 */
public final class TextReporter implements Reporter {
  private final Writer out;
  private final TextOptions options;
  private final FindingText findingText;
  private final VerdictLines verdicts;
  private final WarningLines warnings;
  private final RunSummary summary;
  private final PassedFiles passedFiles = new PassedFiles();

  /** The first verdict of a brief report. If it is the only one, it goes below the warnings. */
  private VerdictLines.@Nullable Verdict first;

  /** Whether that verdict is to be written even among others, and is still to come. */
  private boolean firstIsOwed;

  private boolean written;
  private boolean lastHadFindings;
  private boolean abridged;

  public TextReporter(Writer out, TextOptions options) {
    this.out = out;
    this.options = options;
    TerminalColours colours = new TerminalColours(options.coloured());
    this.findingText = new FindingText(colours, options.symbols());
    this.verdicts = new VerdictLines(colours, options.symbols());
    this.warnings = new WarningLines(findingText);
    this.summary = new RunSummary(colours, options.fullNotice());
  }

  @Override
  public void file(CheckedFile file) throws IOException {
    if (first != null && firstIsOwed) {
      out.write(first.amongOthers());
    }
    first = null;
    Map<Area, AreaState> areas = file.areas();
    summary.count(file, areas);
    if (options.quiet() && file.status() == Status.PASSED) {
      return;
    }
    List<FindingGroup> inFull = setWarningsAside(file);
    FileContents contents = FileContents.of(file);
    VerdictLines.Verdict verdict = verdicts.of(file, areas, contents);
    boolean listed =
        !options.brief() || !verdict.passed() || !inFull.isEmpty() || options.named().test(file);
    if (options.brief() && summary.files() == 1) {
      first = verdict;
      firstIsOwed = listed;
    }
    if (!listed) {
      passedFiles.add(file, verdict, contents);
      return;
    }
    startBlock(!inFull.isEmpty());
    for (FindingGroup group : inFull) {
      write(file, group);
    }
    if (first == null) {
      out.write(options.brief() ? verdict.amongOthers() : verdict.inFull());
    }
  }

  @Override
  public void finish() throws IOException {
    if (first != null) {
      out.write((warnings.isEmpty() ? "" : warnings.text() + "\n") + first.inFull());
      written = true;
    } else {
      writeBlock(passedFiles.verdicts(), false);
      writeBlock(warnings.text(), true);
    }
    if (written || !options.quiet()) {
      out.write(written && summary.files() > 1 ? "\n" : "");
      out.write(summary.text(first == null ? passedFiles.summary() : ""));
      if (options.brief() && (abridged || !warnings.isEmpty())) {
        out.write("  to see every finding in full, add --verbose\n");
      } else if (abridged) {
        out.write("  to list every finding, add --max-per-rule 0\n");
      }
    }
  }

  /** A blank line sets findings off from what stands before and after them. */
  private void startBlock(boolean hasFindings) throws IOException {
    if (written && (lastHadFindings || hasFindings)) {
      out.write('\n');
    }
    written = true;
    lastHadFindings = hasFindings;
  }

  private void writeBlock(String lines, boolean hasFindings) throws IOException {
    if (!lines.isEmpty()) {
      startBlock(hasFindings);
      out.write(lines);
    }
  }

  /** Returns the groups that are shown in full. */
  private List<FindingGroup> setWarningsAside(CheckedFile file) {
    List<Finding> shown = new ArrayList<>();
    for (Finding finding : file.findings()) {
      if (options.shown().test(finding)) {
        shown.add(finding);
      }
    }
    // With --fail-on warning, the warnings may be all that explains a failure.
    boolean failsByWarnings = file.status() == Status.FAILED && file.count(Severity.ERROR) == 0;
    Severity leastInFull = failsByWarnings ? Severity.WARNING : Severity.ERROR;
    List<FindingGroup> inFull = new ArrayList<>();
    for (FindingGroup group : FindingGroup.of(shown)) {
      if (options.brief() && group.severity().compareTo(leastInFull) < 0) {
        warnings.add(file, group);
      } else {
        inFull.add(group);
      }
    }
    return inFull;
  }

  private void write(CheckedFile file, FindingGroup group) throws IOException {
    int examples = Math.min(group.size(), options.examples(group.severity()));
    Set<String> said = new HashSet<>();
    for (Finding finding : group.findings().subList(0, examples)) {
      out.write(findingText.of(file, finding, said));
    }
    if (examples < group.size()) {
      out.write("   ... and " + CountText.grouped(group.size() - examples) + " more like this\n");
      abridged = true;
    }
    out.write('\n');
  }
}
