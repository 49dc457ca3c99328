package org.stepcheck.report.html;

import java.util.ArrayList;
import java.util.List;
import org.stepcheck.CheckedFile;
import org.stepcheck.SchemaInfo;
import org.stepcheck.Status;
import org.stepcheck.finding.CountText;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Severity;
import org.stepcheck.policy.Policy;
import org.stepcheck.report.FileContents;

/**
 * The verdict on a file in words, which claim no more than was checked.
 *
 * @param tone the page's colour for it
 * @param contents what the file holds; empty if it is no CAD model
 * @param gaps what was not checked
 * @param remedies how to get the rest checked
 */
record VerdictText(
    String headline,
    String tone,
    String detail,
    String contents,
    List<String> gaps,
    List<String> remedies) {
  private static final int MAX_REASONS = 5;

  /** Without the full notice, a partial schema is no gap, and only its remedy is given. */
  static VerdictText of(CheckedFile file, boolean fullNotice) {
    List<String> gaps = gaps(file, fullNotice);
    List<String> remedies = new ArrayList<>();
    for (SchemaInfo schema : file.schemas()) {
      if (schema.remedy() != null) {
        remedies.add((fullNotice ? "" : "partial schema; ") + schema.remedy());
      }
    }
    String reservation = reservation(file);
    String headline =
        switch (file.status()) {
          case FAILED -> "Failed";
          case NOT_CHECKED -> "Not checked";
          case PASSED -> "Passed" + reservation + (gaps.isEmpty() ? "" : ", checked in part");
        };
    String tone =
        switch (file.status()) {
          case FAILED -> "error";
          case NOT_CHECKED -> "unchecked";
          case PASSED -> !reservation.isEmpty() ? "warning" : gaps.isEmpty() ? "good" : "note";
        };
    String detail = detail(file, gaps.isEmpty());
    return new VerdictText(headline, tone, detail, FileContents.describe(file), gaps, remedies);
  }

  private static String reservation(CheckedFile file) {
    if (file.count(Severity.ERROR) > 0) {
      return " with errors";
    }
    if (file.count(Severity.WARNING) > 0) {
      return " with warnings";
    }
    return file.baselined() + file.ignored() > 0 ? " with findings left out" : "";
  }

  private static String detail(CheckedFile file, boolean complete) {
    List<String> counts = new ArrayList<>();
    for (Severity severity : List.of(Severity.ERROR, Severity.WARNING, Severity.NOTE)) {
      int count = file.count(severity);
      if (count > 0) {
        counts.add(CountText.of(count, severity.label()));
      }
    }
    StringBuilder detail = new StringBuilder();
    if (!counts.isEmpty()) {
      detail.append(String.join(", ", counts)).append(". ");
    } else if (file.baselined() + file.ignored() == 0) {
      detail.append(complete ? "No findings. " : "No findings in what was checked. ");
    }
    if (file.baselined() > 0) {
      detail.append("A baseline hides ").append(CountText.of(file.baselined(), "finding"));
      detail.append(". ");
    }
    if (file.ignored() > 0) {
      detail.append("The settings ignore ").append(CountText.of(file.ignored(), "finding"));
      detail.append(". ");
    }
    return (detail + (file.coverage().complete() && complete ? "Every instance was checked." : ""))
        .strip();
  }

  private static List<String> gaps(CheckedFile file, boolean fullNotice) {
    List<String> gaps = new ArrayList<>();
    for (Finding finding : file.findings()) {
      if (Policy.meansNotChecked(finding) && gaps.size() < MAX_REASONS) {
        gaps.add(finding.message());
      }
    }
    if (!file.schemas().isEmpty()) {
      gaps.addAll(file.coverage().gaps(fullNotice ? file.schemas() : List.of()));
    } else if (file.status() != Status.NOT_CHECKED) {
      gaps.add("no schema was applied, so entities, attributes and rules went unchecked");
    }
    FileContents contents = FileContents.of(file);
    int elsewhere = contents == null ? 0 : contents.contents().partsElsewhere();
    if (elsewhere > 0) {
      gaps.add("the geometry of " + CountText.of(elsewhere, "part") + " is in other files");
    }
    boolean partial = file.schemas().stream().anyMatch(SchemaInfo::partial);
    if (gaps.isEmpty() && !partial && !file.coverage().complete()) {
      gaps.add("the check is not complete; the findings say why");
    }
    return gaps;
  }
}
