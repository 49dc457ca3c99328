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
import org.stepcheck.part21.Source.Excerpt;
import org.stepcheck.policy.Fingerprints;

/** Chooses the findings of a run that fit into a SARIF log, gravest first. */
final class SarifResults {
  /** GitHub rejects a run with more. */
  static final int MOST = 25_000;

  /** So that one rule in one file cannot crowd out the rest. */
  static final int MOST_PER_RULE = 1_000;

  /** Explaining a finding evaluates its rule again. */
  private static final int EXPLAINED_PER_RULE = 5;

  /** The width is in characters, and ends with the line. */
  record Result(String uri, Finding finding, int width, String fingerprint) {}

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
        if (i < EXPLAINED_PER_RULE) {
          finding = file.explained(finding);
        }
        if (i == count - 1 && count < group.size()) {
          finding = finding.withNote("note", PlainFindings.more(group.size() - count));
        }
        kept.add(new Result(uri, finding, width(file, finding), fingerprint));
      }
    }
  }

  private static int width(CheckedFile file, Finding finding) {
    String marked = file.excerpt(finding.position()).map(Excerpt::marked).orElse("");
    return marked.codePointCount(0, marked.length());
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
