package org.stepcheck.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.stepcheck.CheckedFile;
import org.stepcheck.Coverage;
import org.stepcheck.SchemaInfo;
import org.stepcheck.Status;
import org.stepcheck.finding.Severity;

/** The closing lines of the text report, for each file and for the run. */
final class Summary {
  private final Palette palette;
  private final Set<String> hints = new LinkedHashSet<>();
  private int files;
  private int failed;
  private int notChecked;
  private int warned;

  Summary(Palette palette) {
    this.palette = palette;
  }

  void count(CheckedFile file) {
    files++;
    failed += file.status() == Status.FAILED ? 1 : 0;
    notChecked += file.status() == Status.NOT_CHECKED ? 1 : 0;
    warned += file.status() == Status.PASSED && file.count(Severity.WARNING) > 0 ? 1 : 0;
  }

  String ofFile(CheckedFile file) {
    String line = palette.bold(file.path()) + ": " + verdict(file) + facts(file) + "\n";
    for (SchemaInfo schema : file.schemas()) {
      if (schema.remedy() != null) {
        hints.add(schema.remedy());
      }
    }
    List<String> gaps = gaps(file);
    return gaps.isEmpty() ? line : line + "  partial check: " + String.join("; ", gaps) + "\n";
  }

  String ofRun(boolean abridged) {
    StringBuilder text = new StringBuilder();
    if (files != 1) {
      List<String> parts = new ArrayList<>();
      String withWarnings = warned > 0 ? " (" + Words.number(warned) + " with warnings)" : "";
      parts.add(Words.number(files - failed - notChecked) + " passed" + withWarnings);
      add(parts, failed, Words.number(failed) + " failed");
      add(parts, notChecked, Words.number(notChecked) + " not checked");
      text.append(files == 0 ? "no files to check" : "\n" + Words.count(files, "file") + ": ");
      text.append(files == 0 ? "" : String.join(", ", parts)).append('\n');
    }
    for (String hint : hints) {
      text.append("  ").append(Printable.of(hint)).append('\n');
    }
    if (abridged) {
      text.append("  to list every finding, add --max-per-rule 0\n");
    }
    return text.toString();
  }

  private String verdict(CheckedFile file) {
    List<String> counts = new ArrayList<>();
    for (Severity severity : List.of(Severity.ERROR, Severity.WARNING, Severity.NOTE)) {
      int count = file.count(severity);
      add(counts, count, Words.count(count, severity.label()));
    }
    add(counts, file.baselined(), Words.count(file.baselined(), "finding") + " in the baseline");
    add(counts, file.ignored(), Words.count(file.ignored(), "finding") + " ignored");
    String counted = String.join(", ", counts);
    if (file.status() == Status.PASSED) {
      return palette.good("passed") + (counts.isEmpty() ? "" : " with " + counted);
    }
    String status = file.status() == Status.FAILED ? "failed" : "not checked";
    return palette.of(Severity.ERROR, status) + ", " + counted;
  }

  private static String facts(CheckedFile file) {
    if (file.instanceCount() == 0 && file.schemas().isEmpty()) {
      return "";
    }
    StringBuilder facts = new StringBuilder(" (" + Words.count(file.instanceCount(), "instance"));
    for (SchemaInfo schema : file.schemas()) {
      facts.append(", ").append(schema.title()).append(", ").append(schema.source());
    }
    facts.append(file.schemas().isEmpty() ? ", syntax only, " : ", ");
    return Printable.of(facts + Words.seconds(file.timings().total()) + ")");
  }

  private static List<String> gaps(CheckedFile file) {
    List<String> gaps = new ArrayList<>();
    if (file.schemas().isEmpty()) {
      return gaps;
    }
    for (SchemaInfo schema : file.schemas()) {
      if (schema.partial() && gaps.isEmpty()) {
        gaps.add("the built-in schema has only part of the published rules");
      }
    }
    Coverage coverage = file.coverage();
    long unchecked = coverage.uncheckedInstances();
    add(gaps, unchecked, Words.count(unchecked, "instance") + " not checked");
    long givenUp = coverage.rulesNotEvaluated();
    add(gaps, givenUp, Words.count(givenUp, "rule") + " not evaluated");
    long skipped = coverage.rulesSkipped();
    add(gaps, skipped, Words.count(skipped, "rule") + " skipped for faulty or unchecked values");
    return gaps;
  }

  private static void add(List<String> parts, long count, String text) {
    if (count > 0) {
      parts.add(text);
    }
  }
}
