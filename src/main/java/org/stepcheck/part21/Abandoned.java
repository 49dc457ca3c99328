package org.stepcheck.part21;

import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Position;

/** Ends the reading of a file with one finding: it is no Part 21 file, or it is past a limit. */
final class Abandoned extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final transient Finding finding;

  Abandoned(Finding finding) {
    super(finding.message(), null, false, false);
    this.finding = finding;
  }

  static Abandoned limit(String what, String option, Position position) {
    return new Abandoned(
        Finding.of(Category.COVERAGE, "limit-exceeded", what + "; raise the limit with " + option)
            .withPosition(position));
  }

  static Abandoned input(String code, String message, String help) {
    return new Abandoned(Finding.of(Category.INPUT, code, message).withNote("help", help));
  }
}
