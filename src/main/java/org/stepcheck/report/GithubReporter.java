package org.stepcheck.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import org.stepcheck.CheckedFile;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Severity;

/**
 * Workflow commands that GitHub Actions shows as annotations. It keeps only ten errors and ten
 * warnings of a step, so each rule gets one annotation in each file.
 */
public final class GithubReporter implements Reporter {
  private final Writer out;
  private final RepositoryPaths repository;

  public GithubReporter(Writer out) {
    this.out = out;
    this.repository = new RepositoryPaths(Path.of(""));
  }

  @Override
  public void file(CheckedFile file) throws IOException {
    String path = repository.path(file.path());
    for (FindingGroup group : FindingGroup.of(file.findings())) {
      annotate(path, file.explained(group.first()), group.size() - 1);
    }
    // The runner obeys "::" at the start of a line, and "##[" anywhere in one.
    String name = PrintableText.of(path).replace("##[", "## [");
    out.write("step-check: " + name + ": " + PlainFindings.verdict(file) + "\n");
  }

  private void annotate(String path, Finding finding, int others) throws IOException {
    out.write("::" + (finding.severity() == Severity.NOTE ? "notice" : finding.severity().label()));
    out.write(" file=" + property(PrintableText.of(path)));
    if (finding.position().line() > 0) {
      out.write(",line=" + finding.position().line() + ",col=" + finding.position().column());
    }
    out.write(",title=" + property(PrintableText.of(finding.key())) + "::");
    // The log shows the message alone, so it repeats the place.
    String text = PlainFindings.place(path, finding) + ": " + PlainFindings.describe(finding, true);
    out.write(data(others == 0 ? text : text + "\n" + PlainFindings.more(others)) + "\n");
  }

  private static String data(String text) {
    return text.replace("%", "%25").replace("\n", "%0A");
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }
}
