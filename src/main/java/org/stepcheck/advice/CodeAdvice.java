package org.stepcheck.advice;

import java.util.List;
import java.util.Optional;
import org.stepcheck.support.TsvTable;

/** What a finding code means. */
public record CodeAdvice(String code, String category, String summary, String explanation) {
  /** The files under codes/. */
  static final List<String> TOPICS =
      List.of(
          "check",
          "part21",
          "catalog",
          "typing",
          "rule",
          "solid",
          "arm",
          "policy",
          "assembly",
          "pmi",
          "properties",
          "quality",
          "overlap",
          "input");

  private static final TsvTable TABLE = TsvTable.readFolder(CodeAdvice.class, "codes", TOPICS);

  public static Optional<CodeAdvice> find(String code) {
    TsvTable.Row row = TABLE.row(code);
    return row == null
        ? Optional.empty()
        : Optional.of(new CodeAdvice(code, row.cell(1), row.cell(2), row.cell(3)));
  }

  public static List<String> codes() {
    return TABLE.keys();
  }
}
