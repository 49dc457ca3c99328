package org.stepcheck.advice;

import java.util.List;
import java.util.Optional;

/** What a finding code means. */
public record CodeAdvice(String code, String category, String summary, String explanation) {
  /** The files under codes/. A jar's folders cannot be listed cheaply. */
  static final List<String> TOPICS =
      List.of("check", "part21", "catalog", "typing", "rule", "solid", "arm", "policy");

  private static final Table TABLE = new Table("codes", TOPICS);

  public static Optional<CodeAdvice> find(String code) {
    List<String> row = TABLE.row(code);
    return row == null
        ? Optional.empty()
        : Optional.of(new CodeAdvice(code, row.get(1), row.get(2), row.get(3)));
  }

  public static List<String> codes() {
    return TABLE.keys();
  }
}
