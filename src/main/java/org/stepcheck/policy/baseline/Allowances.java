package org.stepcheck.policy.baseline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;

/** How many more findings of each kind a baseline allows in one file. For one check. */
final class Allowances {
  private static final class Allowance {
    private final Map<Integer, Integer> unseen = new HashMap<>();
    private final int total;
    private int taken;

    Allowance(BaselineEntry entry) {
      total = entry.count();
      for (Integer fingerprint : entry.fingerprints()) {
        unseen.merge(fingerprint, 1, Integer::sum);
      }
    }

    boolean take() {
      return taken++ < total;
    }
  }

  private final Map<String, Allowance> byKind = new HashMap<>();
  private final Map<String, List<Allowance>> byName = new HashMap<>();

  Allowances(List<BaselineEntry> entries) {
    for (BaselineEntry entry : entries) {
      Allowance allowance = new Allowance(entry);
      byKind.put(entry.kind(), allowance);
      byName.computeIfAbsent(entry.name(), name -> new ArrayList<>()).add(allowance);
    }
  }

  /** How many findings of this kind the baseline holds. */
  int total(Finding finding) {
    Allowance allowance = of(finding);
    return allowance == null ? 0 : allowance.total;
  }

  /** How many findings of a rule or code the baseline holds, on any entity. */
  int total(String name) {
    int total = 0;
    for (Allowance allowance : byName.getOrDefault(name, List.of())) {
      total += allowance.total;
    }
    return total;
  }

  boolean takeIfKnown(Finding finding, int fingerprint) {
    Allowance allowance = of(finding);
    return allowance != null
        && allowance.unseen.merge(fingerprint, -1, Integer::sum) >= 0
        && allowance.take();
  }

  boolean take(Finding finding) {
    Allowance allowance = of(finding);
    return allowance != null && allowance.take();
  }

  /** A pack may put its finding on another instance than the one that had it before. */
  boolean takeAs(String formerName, Finding finding) {
    Allowance same = byKind.get(BaselineEntry.kindOf(formerName, finding));
    if (same != null && same.take()) {
      return true;
    }
    if (finding.category() == Category.PACK) {
      for (Allowance allowance : byName.getOrDefault(formerName, List.of())) {
        if (allowance.take()) {
          return true;
        }
      }
    }
    return false;
  }

  private @Nullable Allowance of(Finding finding) {
    return BaselineEntry.canHide(finding) ? byKind.get(BaselineEntry.kindOf(finding)) : null;
  }
}
