package org.stepcheck.policy.baseline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.CountText;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Severity;
import org.stepcheck.policy.Baseline;
import org.stepcheck.policy.Fingerprints;

/**
 * Allows each file as many findings of a kind as it had. The count decides, because a re-export may
 * change any value; fingerprints only pick which findings to show as the new ones.
 */
public final class StoredBaseline implements Baseline {
  /** Version 1 recorded no more findings than this of one rule in one body. */
  private static final int ONCE_RECORDED = 5;

  private final BaselineFile file;
  private final boolean isFirstVersion;
  private final Map<String, List<BaselineEntry>> entriesByPath = new HashMap<>();

  public StoredBaseline(BaselineFile file) {
    this.file = file;
    BaselineFile.Content content = file.read();
    isFirstVersion = content.version() == 1;
    for (BaselineEntry entry : content.entries()) {
      entriesByPath.computeIfAbsent(entry.path(), path -> new ArrayList<>()).add(entry);
    }
  }

  @Override
  public List<Finding> newFindings(
      @Nullable Path path, List<Finding> findings, Fingerprints fingerprints) {
    Allowances allowed = new Allowances(entriesByPath.getOrDefault(file.nameOf(path), List.of()));
    List<Finding> left = new ArrayList<>(findings);
    if (isFirstVersion) {
      left.removeIf(finding -> wasUncounted(finding, fingerprints, allowed));
    }
    int unrecorded = findings.size() - left.size();
    // The surest matches come first, so that what is left is most likely what is new.
    left.removeIf(
        finding ->
            allowed.total(finding) > 0 && allowed.takeIfKnown(finding, fingerprints.of(finding)));
    left.removeIf(allowed::take);
    if (isFirstVersion) {
      left.removeIf(finding -> takeAsRenamed(finding, allowed));
      int before = left.size();
      left.removeIf(finding -> FormerNames.wasMerged(finding) && allowed.total(finding.key()) > 0);
      unrecorded += before - left.size();
    }
    left.replaceAll(finding -> withLimit(finding, allowed.total(finding)));
    if (unrecorded > 0) {
      left.add(outdated(unrecorded));
    }
    return left;
  }

  @Override
  public boolean hasEntriesFor(Path path) {
    return entriesByPath.containsKey(file.nameOf(path));
  }

  private static boolean wasUncounted(
      Finding finding, Fingerprints fingerprints, Allowances allowed) {
    int recorded = allowed.total(finding.key());
    return recorded >= ONCE_RECORDED && fingerprints.wasLeftOut(finding);
  }

  private static boolean takeAsRenamed(Finding finding, Allowances allowed) {
    for (String name : FormerNames.of(finding)) {
      if (BaselineEntry.canHide(finding) && allowed.takeAs(name, finding)) {
        return true;
      }
    }
    return false;
  }

  private static Finding withLimit(Finding finding, int total) {
    return total == 0
        ? finding
        : finding.withNote("baseline", "allows " + total + " like this, and the file now has more");
  }

  private static Finding outdated(int unrecorded) {
    String message =
        "the baseline hides "
            + CountText.of(unrecorded, "fault")
            + " that it does not list, because an earlier release did not count them all";
    return Finding.of(Category.COVERAGE, "baseline-outdated", message)
        .withSeverity(Severity.NOTE)
        .withNote(
            "help", "write the baseline again with --write-baseline, so that new faults show");
  }
}
