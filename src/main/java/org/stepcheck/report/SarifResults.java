package org.stepcheck.report;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.stepcheck.CheckedFile;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Severity;
import org.stepcheck.policy.Fingerprints;

/** Chooses the findings of a run that fit into a SARIF log, gravest first. */
final class SarifResults {
  /** GitHub rejects a run with more. */
  static final int MOST = 25_000;

  /** So that one rule in one file cannot crowd out the rest. */
  static final int MOST_PER_RULE = 1_000;

  record Result(String uri, Finding finding, String fingerprint) {}

  private final Map<Severity, List<Result>> bySeverity = new EnumMap<>(Severity.class);
  private long found;

  void add(String uri, CheckedFile file) {
    found += file.findings().size();
    for (List<Finding> group : PlainFindings.groups(file)) {
      List<Result> kept =
          bySeverity.computeIfAbsent(group.get(0).severity(), severity -> new ArrayList<>());
      int count = Math.min(group.size(), Math.min(MOST_PER_RULE, MOST - kept.size()));
      Map<Integer, Integer> occurrences = new HashMap<>();
      for (int i = 0; i < count; i++) {
        Finding finding = group.get(i);
        int hash = Fingerprints.BY_MESSAGE.of(finding);
        String fingerprint =
            HexFormat.of().toHexDigits(finding.key().hashCode())
                + HexFormat.of().toHexDigits(hash)
                + ":"
                + occurrences.merge(hash, 1, Integer::sum);
        if (i == count - 1 && count < group.size()) {
          finding = finding.withNote("note", PlainFindings.more(group.size() - count));
        }
        kept.add(new Result(uri, finding, fingerprint));
      }
    }
  }

  List<Result> kept() {
    List<Result> kept = new ArrayList<>();
    for (Severity severity : List.of(Severity.ERROR, Severity.WARNING, Severity.NOTE)) {
      kept.addAll(bySeverity.getOrDefault(severity, List.of()));
    }
    return kept.subList(0, Math.min(kept.size(), MOST));
  }

  long found() {
    return found;
  }
}
