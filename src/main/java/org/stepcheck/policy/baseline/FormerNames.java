package org.stepcheck.policy.baseline;

import java.util.ArrayList;
import java.util.List;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Severity;
import org.stepcheck.policy.Policy;
import org.stepcheck.support.TsvTable;

/** The names under which an earlier release may have reported a finding. */
final class FormerNames {
  private static final TsvTable RENAMED = TsvTable.read(FormerNames.class, "renamed.tsv");

  /** A pack's finding may now be shown in place of the schema's. */
  private static final TsvTable RESTATED = TsvTable.read(Policy.class, "restated.tsv");

  private static final List<String> ONCE_MERGED =
      TsvTable.read(FormerNames.class, "once-merged.tsv").keys();

  private FormerNames() {}

  /** Whether one finding of an earlier release stood for all like this one in its file. */
  static boolean wasMerged(Finding finding) {
    return finding.severity() != Severity.ERROR && ONCE_MERGED.contains(finding.key());
  }

  static List<String> of(Finding finding) {
    List<String> names = new ArrayList<>();
    TsvTable.Row renamed = RENAMED.row(finding.key());
    if (renamed != null) {
      names.addAll(renamed.words(1));
    }
    TsvTable.Row restated = RESTATED.row(finding.key());
    if (restated != null && restated.cell(1).equals("pack")) {
      names.addAll(restated.words(2));
    }
    return names;
  }
}
