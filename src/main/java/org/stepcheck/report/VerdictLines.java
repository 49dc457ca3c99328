package org.stepcheck.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.stepcheck.CheckedFile;
import org.stepcheck.SchemaInfo;
import org.stepcheck.Status;
import org.stepcheck.area.AreaState;
import org.stepcheck.finding.Area;
import org.stepcheck.finding.CountText;
import org.stepcheck.finding.Severity;

/** Writes the lines that close one file in the text report. */
final class VerdictLines {
  /**
   * Each part is whole lines, or empty.
   *
   * @param gaps what was not checked, apart from the rules that a partial schema lacks
   */
  record Verdict(String line, String areas, String gaps, boolean passed) {
    String inFull() {
      return line + areas + gaps;
    }

    /** A file that passes gets no line of areas, since the run's summary covers them. */
    String amongOthers() {
      return passed ? line + gaps : inFull();
    }
  }

  private final TerminalColours colours;
  private final boolean symbols;

  VerdictLines(TerminalColours colours, boolean symbols) {
    this.colours = colours;
    this.symbols = symbols;
  }

  Verdict of(CheckedFile file, Map<Area, AreaState> areas, @Nullable FileContents contents) {
    String line = colours.bold(file.path()) + ": " + verdict(file) + facts(file, contents) + "\n";
    line += file.armObjects().map(VerdictLines::armObjects).orElse("");
    List<String> gaps = file.schemas().isEmpty() ? List.of() : file.coverage().gaps(List.of());
    return new Verdict(
        line,
        tellsMore(areas) ? areas(areas, PropertyCount.of(file)) : "",
        gaps.isEmpty() ? "" : "  partial check: " + String.join("; ", gaps) + "\n",
        file.status() == Status.PASSED);
  }

  /**
   * Whether the areas are worth showing. Outside CAD files everything is data, so they would only
   * repeat the verdict.
   */
  static boolean tellsMore(Map<Area, ?> areas) {
    return !Set.of(Area.FILE, Area.DATA).containsAll(areas.keySet());
  }

  private String areas(Map<Area, AreaState> areas, PropertyCount properties) {
    StringJoiner line = new StringJoiner("; ", "  ", "\n").setEmptyValue("");
    for (AreaState state : AreaState.values()) {
      StringJoiner names = new StringJoiner(", ");
      for (Map.Entry<Area, AreaState> area : areas.entrySet()) {
        if (area.getValue() == state) {
          names.add(area.getKey().label());
        }
      }
      if (names.length() > 0) {
        line.add(colours.of(state) + ": " + names);
      }
    }
    if (properties.stated() > 0) {
      line.add(properties.describe());
    }
    return line.toString();
  }

  private static String armObjects(Map<String, Integer> counts) {
    StringJoiner text = new StringJoiner(", ", "  ARM objects: ", "\n");
    counts.forEach((type, count) -> text.add(CountText.grouped(count) + " " + type));
    return text.setEmptyValue("  ARM objects: none\n").toString();
  }

  private String verdict(CheckedFile file) {
    List<String> counts = new ArrayList<>();
    for (Severity severity : List.of(Severity.ERROR, Severity.WARNING, Severity.NOTE)) {
      int count = file.count(severity);
      add(counts, count, CountText.of(count, severity.label()));
    }
    add(counts, file.baselined(), CountText.of(file.baselined(), "finding") + " in the baseline");
    add(counts, file.ignored(), CountText.of(file.ignored(), "finding") + " ignored");
    add(counts, file.rulesOff(), CountText.of(file.rulesOff(), "rule") + " off");
    String counted = String.join(", ", counts);
    if (file.status() == Status.PASSED) {
      return colours.good("passed") + (counts.isEmpty() ? "" : " with " + counted);
    }
    String status = file.status() == Status.FAILED ? "failed" : "not checked";
    return colours.of(Severity.ERROR, status) + ", " + counted;
  }

  private String facts(CheckedFile file, @Nullable FileContents contents) {
    if (file.instanceCount() == 0 && file.schemas().isEmpty()) {
      return "";
    }
    StringBuilder facts = new StringBuilder(" (");
    if (contents != null) {
      facts.append(symbols ? contents.text() : contents.text().replace('×', 'x')).append("; ");
    }
    facts.append(CountText.of(file.instanceCount(), "instance"));
    for (SchemaInfo schema : file.schemas()) {
      facts.append(", ").append(schema.title()).append(", ").append(schema.source());
    }
    facts.append(file.schemas().isEmpty() ? ", syntax only, " : ", ");
    return PrintableText.of(facts + seconds(file.timings().total()) + ")");
  }

  /** Without the start-up cost of {@code String.format}. */
  private static String seconds(long nanos) {
    long tenths = Math.max(1, (nanos + 50_000_000) / 100_000_000);
    return tenths / 10 + "." + tenths % 10 + " s";
  }

  private static void add(List<String> parts, long count, String text) {
    if (count > 0) {
      parts.add(text);
    }
  }
}
