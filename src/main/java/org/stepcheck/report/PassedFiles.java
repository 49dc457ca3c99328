package org.stepcheck.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.CheckedFile;
import org.stepcheck.Coverage;
import org.stepcheck.finding.CountText;

/**
 * The files of a brief report that pass, and that nobody asked for by name. One with findings, with
 * gaps in its check or without a solid has something to say. A few such files get their verdicts.
 * Of many, the lines of warnings name the first of each kind, and the summary says the rest.
 */
final class PassedFiles {
  private static final int MOST_LISTED = 10;

  private final List<String> verdicts = new ArrayList<>();
  private final Examples withoutSolid = new Examples();
  private final Examples withGaps = new Examples();
  private Coverage gaps = new Coverage(0, 0, 0, 0, false);
  private int noteworthy;

  /** Counts files, and keeps the name of the first. */
  private static final class Examples {
    private int count;
    private String first = "";

    void add(CheckedFile file) {
      first = count++ == 0 ? PrintableText.of(file.path()) : first;
    }

    String text() {
      return count == 1 ? first : first + " and " + CountText.of(count - 1, "more file");
    }
  }

  void add(CheckedFile file, VerdictLines.Verdict verdict, @Nullable FileContents contents) {
    boolean lacksSolids = contents != null && contents.lacksSolids();
    if (lacksSolids) {
      withoutSolid.add(file);
    }
    if (!verdict.gaps().isEmpty()) {
      withGaps.add(file);
      gaps = sum(gaps, file.coverage());
    }
    boolean hasNews = lacksSolids || !verdict.gaps().isEmpty() || !file.findings().isEmpty();
    if (hasNews && ++noteworthy <= MOST_LISTED) {
      verdicts.add(verdict.amongOthers());
    }
  }

  /** Empty if there are too many to list. */
  String verdicts() {
    return noteworthy > MOST_LISTED ? "" : String.join("", verdicts);
  }

  /** The lines for the run's summary that take the place of too many verdicts. */
  String summary() {
    StringBuilder text = new StringBuilder();
    if (noteworthy > MOST_LISTED && withoutSolid.count > 0) {
      text.append("  no solid in ").append(withoutSolid.text()).append('\n');
    }
    if (noteworthy > MOST_LISTED && withGaps.count > 0) {
      text.append("  partial check of ").append(withGaps.text()).append(": ");
      text.append(String.join("; ", gaps.gaps(List.of()))).append('\n');
    }
    return text.toString();
  }

  private static Coverage sum(Coverage one, Coverage other) {
    return new Coverage(
        one.uncheckedInstances() + other.uncheckedInstances(),
        one.rulesEvaluated() + other.rulesEvaluated(),
        one.rulesNotEvaluated() + other.rulesNotEvaluated(),
        one.rulesSkipped() + other.rulesSkipped(),
        false);
  }
}
