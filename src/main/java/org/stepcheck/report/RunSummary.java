package org.stepcheck.report;

import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;
import org.stepcheck.CheckedFile;
import org.stepcheck.Status;
import org.stepcheck.area.AreaState;
import org.stepcheck.finding.Area;
import org.stepcheck.finding.CountText;
import org.stepcheck.finding.Severity;

/** The closing lines of the text report: the totals of several files, and each hint once. */
final class RunSummary {
  private final TerminalColours colours;
  private final SchemaHints hints;

  /** For each area, how many files have it in each state. */
  private final Map<Area, int[]> filesByState = new EnumMap<>(Area.class);

  private PropertyCount properties = PropertyCount.ZERO;
  private int files;
  private int failed;
  private int notChecked;
  private int warned;

  RunSummary(TerminalColours colours, boolean fullNotice) {
    this.hints = new SchemaHints(fullNotice);
    this.colours = colours;
  }

  void count(CheckedFile file, Map<Area, AreaState> areas) {
    files++;
    failed += file.status() == Status.FAILED ? 1 : 0;
    notChecked += file.status() == Status.NOT_CHECKED ? 1 : 0;
    warned += file.status() == Status.PASSED && file.count(Severity.WARNING) > 0 ? 1 : 0;
    for (Map.Entry<Area, AreaState> area : areas.entrySet()) {
      int[] counts = filesByState.getOrDefault(area.getKey(), new int[AreaState.values().length]);
      counts[area.getValue().ordinal()]++;
      filesByState.put(area.getKey(), counts);
    }
    properties = properties.plus(PropertyCount.of(file));
    hints.add(file);
  }

  int files() {
    return files;
  }

  /** The remarks are whole lines, which follow the totals. */
  String text(String remarks) {
    if (files == 0) {
      return "no files to check\n";
    }
    return (files == 1 ? "" : totals() + areas()) + remarks + hints.text(files);
  }

  private String totals() {
    StringJoiner parts = new StringJoiner(", ", CountText.of(files, "file") + ": ", "\n");
    String withWarnings = warned > 0 ? " (" + CountText.grouped(warned) + " with warnings)" : "";
    parts.add(CountText.grouped(files - failed - notChecked) + " passed" + withWarnings);
    if (failed > 0) {
      parts.add(CountText.grouped(failed) + " failed");
    }
    if (notChecked > 0) {
      parts.add(CountText.grouped(notChecked) + " not checked");
    }
    return parts.toString();
  }

  private String areas() {
    if (!VerdictLines.tellsMore(filesByState)) {
      return "";
    }
    int width = 0;
    for (Area area : filesByState.keySet()) {
      width = Math.max(width, area.label().length());
    }
    StringBuilder text = new StringBuilder();
    for (Map.Entry<Area, int[]> area : filesByState.entrySet()) {
      String name = area.getKey().label();
      StringJoiner line =
          new StringJoiner(", ", "  " + name + " ".repeat(width - name.length() + 2), "");
      for (AreaState state : AreaState.values()) {
        int count = area.getValue()[state.ordinal()];
        if (count > 0) {
          line.add(colours.of(state) + " in " + CountText.grouped(count));
        }
      }
      boolean stated = area.getKey() == Area.PROPERTIES && properties.stated() > 0;
      text.append(line).append(stated ? "; " + properties.describe() : "").append('\n');
    }
    return text.toString();
  }
}
