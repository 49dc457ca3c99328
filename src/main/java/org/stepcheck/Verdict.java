package org.stepcheck;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.finding.Finding;
import org.stepcheck.part21.Part21File;
import org.stepcheck.policy.FilePolicy;
import org.stepcheck.policy.Policy;

/** The findings of a file once the policy has had its say, and the status that follows. */
record Verdict(Status status, List<Finding> findings, int ignored, int baselined) {
  private static final Comparator<Finding> FILE_ORDER =
      (one, other) -> Long.compare(one.position().offset(), other.position().offset());

  static Verdict of(Inspection inspection, @Nullable Path path, Settings settings) {
    Policy policy = settings.policy();
    FilePolicy forFile = policy.forFile(path, inspection.schemaKey());
    List<Finding> all = new ArrayList<>(inspection.findings());
    Part21File content = inspection.content();
    if (content != null && content.isRead()) {
      all.addAll(forFile.checkRequiredSchemas(content.header().schemas()));
    }
    all.sort(FILE_ORDER);
    List<Finding> kept = forFile.apply(all);
    if (content != null) {
      kept.replaceAll(content.source()::locate);
    }
    return new Verdict(
        status(kept, policy), Collections.unmodifiableList(kept), all.size() - kept.size(), 0);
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
}
