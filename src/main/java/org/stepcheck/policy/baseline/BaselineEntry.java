package org.stepcheck.policy.baseline;

import java.util.List;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.policy.Policy;

/**
 * One entry of a baseline: the findings of one kind in one file.
 *
 * @param kind see {@link #kindOf}
 */
record BaselineEntry(String path, String kind, int count, List<Integer> fingerprints) {
  /** The rule or code, and the entity where there is one. */
  static String kindOf(Finding finding) {
    return kindOf(finding.key(), finding);
  }

  static String kindOf(String name, Finding finding) {
    return finding.entity() == null ? name : name + " " + finding.entity();
  }

  /** The rule or code. */
  String name() {
    int space = kind.indexOf(' ');
    return space < 0 ? kind : kind.substring(0, space);
  }

  /**
   * Whether a baseline may record the finding. What was not read or not checked must be reported on
   * every run.
   */
  static boolean canHold(Finding finding) {
    return finding.category() != Category.COVERAGE && !Policy.meansUnread(finding);
  }

  /**
   * An older baseline may hold a finding that the file itself was not read. That entry still
   * applies, and {@link org.stepcheck.policy.UnreadFileGuard} keeps the file from passing.
   */
  static boolean canHide(Finding finding) {
    return canHold(finding)
        || (Policy.meansUnread(finding) && finding.category() != Category.REFERENCE);
  }
}
