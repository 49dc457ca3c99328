package org.stepcheck.report.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.stepcheck.compare.ChangeArea;
import org.stepcheck.compare.Comparison;
import org.stepcheck.compare.Words;
import org.stepcheck.finding.CountText;
import org.stepcheck.info.Figures;

/** The sentences that all formats of a comparison share. */
public final class DiffWording {
  private DiffWording() {}

  /** The files, such as {@code a.stp → b.stp}, or {@code b.stp (added)}. */
  public static String title(Comparison comparison) {
    String before = comparison.before().path();
    String after = comparison.after().path();
    if (!comparison.before().present()) {
      return comparison.after().present() ? after + " (added)" : "no file";
    }
    if (!comparison.after().present()) {
      return before + " (deleted)";
    }
    return before.equals(after) ? after : before + " → " + after;
  }

  /** The outcome, such as {@code different: 2 changes in shape, 1 in pmi}. */
  public static String verdict(Comparison comparison) {
    return switch (comparison.status()) {
      case SAME -> "same" + scope(comparison);
      case DIFFERENT -> "different: " + counts(comparison);
      case INCOMPLETE ->
          "not wholly compared: "
              + (comparison.changes().isEmpty() ? "no change was found" : counts(comparison));
    };
  }

  /** The change in volume and size, a line each; none if the shape is the same. */
  public static List<String> totals(Comparison comparison) {
    List<String> lines = new ArrayList<>();
    Double oldVolume = comparison.before().volume();
    Double newVolume = comparison.after().volume();
    if (oldVolume != null && newVolume != null) {
      lines.add("volume " + Words.volumeChange(oldVolume, newVolume));
    }
    Figures.Bounds oldBox = comparison.before().box();
    Figures.Bounds newBox = comparison.after().box();
    if (oldBox != null && newBox != null) {
      String was = Words.size(oldBox);
      String is = Words.size(newBox);
      lines.add("size " + is + (is.equals(was) ? ", as before" : ", was " + was));
    }
    return lines;
  }

  private static String scope(Comparison comparison) {
    StringJoiner areas = new StringJoiner(", ", " ", "");
    for (ChangeArea area : ChangeArea.values()) {
      if (comparison.options().areas().contains(area)) {
        areas.add(area.toString());
      }
    }
    boolean all = comparison.options().areas().size() == ChangeArea.values().length;
    boolean shape = comparison.options().areas().contains(ChangeArea.SHAPE);
    return (all ? " model" : areas.toString())
        + (shape ? ", within " + Words.exact(comparison.options().tolerance()) + " mm" : "");
  }

  private static String counts(Comparison comparison) {
    StringJoiner counts = new StringJoiner(", ");
    for (ChangeArea area : ChangeArea.values()) {
      int count = comparison.changes(area).size();
      if (count > 0) {
        counts.add((counts.length() == 0 ? CountText.of(count, "change") : count) + " in " + area);
      }
    }
    return counts.toString();
  }
}
