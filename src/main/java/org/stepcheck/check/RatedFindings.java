package org.stepcheck.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.Coverage;
import org.stepcheck.Status;
import org.stepcheck.area.AreaSummary;
import org.stepcheck.area.FindingAreas;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.part21.Part21File;
import org.stepcheck.policy.Baseline;
import org.stepcheck.policy.FilePolicy;
import org.stepcheck.policy.Fingerprints;
import org.stepcheck.policy.Policy;
import org.stepcheck.policy.UnreadFileGuard;
import org.stepcheck.typing.Population;

/**
 * The findings of a file after the policy and the baseline are applied, and the resulting status.
 */
public record RatedFindings(
    Status status, List<Finding> findings, int ignored, int baselined, AreaSummary areas) {
  private static final Comparator<Finding> FILE_ORDER =
      (one, other) -> Long.compare(one.position().offset(), other.position().offset());

  static RatedFindings of(StageResults results, @Nullable Path path, CheckSettings settings) {
    Policy policy = settings.policy();
    List<CheckedPopulation> populations = results.populations();
    CheckedPopulation first = populations.isEmpty() ? null : populations.get(0);
    FilePolicy forFile = policy.forFile(path, first == null ? null : first.schemaKey());
    List<Finding> general = general(results, forFile);
    int found = general.size();
    List<Finding> findings = new ArrayList<>(rate(general, first, forFile));
    for (CheckedPopulation checked : populations) {
      found += checked.findings().size();
      findings.addAll(rate(checked.findings(), checked, policy.forFile(path, checked.schemaKey())));
    }
    int ignored = found - findings.size();
    findings = forFile.withEachFaultOnce(findings);
    findings.sort(FILE_ORDER);
    Part21File content = results.content();
    if (content != null) {
      findings.replaceAll(content.source()::locate);
    }
    int before = findings.size();
    Baseline baseline = settings.baseline();
    if (baseline != null && content != null) {
      Fingerprints fingerprints =
          Fingerprints.byContent(content.graph(), results.model().populations());
      findings = new ArrayList<>(baseline.newFindings(path, findings, fingerprints));
    }
    int baselined = before - findings.size();
    Status status = status(findings, policy);
    Finding unread =
        status == Status.PASSED && content != null ? UnreadFileGuard.check(content) : null;
    if (unread != null) {
      findings.add(unread);
      status = Status.FAILED;
    }
    if (settings.requireComplete() && isIncomplete(results, status)) {
      findings.add(incomplete(results));
      status = Status.NOT_CHECKED;
    }
    List<Finding> rated = Collections.unmodifiableList(findings);
    boolean filtered = forFile.isSelective() || baselined > 0;
    AreaSummary areas =
        new AreaSummary(
            results.model().populations(),
            rated,
            settings.packs(),
            filtered,
            results.coverage().rulesSkipped() > 0);
    return new RatedFindings(status, rated, ignored, baselined, areas);
  }

  private static List<Finding> rate(
      List<Finding> findings, @Nullable CheckedPopulation checked, FilePolicy policy) {
    if (checked == null) {
      return policy.apply(findings);
    }
    Population population = checked.population();
    return policy.apply(FindingAreas.assign(findings, population), population);
  }

  private static List<Finding> general(StageResults results, FilePolicy policy) {
    List<Finding> general = new ArrayList<>(results.findings());
    Part21File content = results.content();
    if (content != null && content.isRead()) {
      for (Finding finding : policy.checkRequiredSchemas(content.header().schemas())) {
        general.add(finding.withPosition(content.header().schemaPosition()));
      }
    }
    return general;
  }

  private static Status status(List<Finding> findings, Policy policy) {
    Status status = Status.PASSED;
    for (Finding finding : findings) {
      if (Policy.meansNotChecked(finding)) {
        return Status.NOT_CHECKED;
      }
      status = policy.fails(finding) ? Status.FAILED : status;
    }
    return status;
  }

  /**
   * Whether --require-complete must reject the check. Skipped rules alone do not count if the file
   * fails anyway.
   */
  private static boolean isIncomplete(StageResults results, Status status) {
    Coverage coverage = results.coverage();
    if (status == Status.NOT_CHECKED || coverage.complete()) {
      return false;
    }
    boolean onlySkipped =
        coverage.rulesSkipped() > 0
            && coverage.uncheckedInstances() + coverage.rulesNotEvaluated() == 0;
    for (CheckedPopulation checked : results.populations()) {
      onlySkipped &= checked.isWhole();
    }
    return status == Status.PASSED || !onlySkipped;
  }

  private static Finding incomplete(StageResults results) {
    List<String> gaps = results.coverage().gaps(results.schemas());
    String why = gaps.isEmpty() ? "no schema was applied" : String.join("; ", gaps);
    return Finding.of(
        Category.COVERAGE, "incomplete-check", "a complete check is required, but " + why);
  }
}
