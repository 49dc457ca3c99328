package org.stepcheck;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.finding.Finding;
import org.stepcheck.part21.Part21File;

/** What the stages have found out about one file. It no longer changes once they are done. */
final class Inspection {
  private final List<Finding> findings = new ArrayList<>();
  private @Nullable Part21File content;

  void read(Part21File file) {
    content = file;
    findings.addAll(file.findings());
  }

  void add(Finding finding) {
    findings.add(finding);
  }

  List<Finding> findings() {
    return findings;
  }

  @Nullable Part21File content() {
    return content;
  }

  int instanceCount() {
    return content == null ? 0 : content.graph().size();
  }

  List<SchemaInfo> schemas() {
    return List.of();
  }

  @Nullable String schemaKey() {
    return null;
  }

  Coverage coverage() {
    return Coverage.none(instanceCount());
  }

  Finding explained(Finding finding) {
    return finding;
  }
}
