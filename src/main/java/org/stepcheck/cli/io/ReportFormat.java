package org.stepcheck.cli.io;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import org.stepcheck.report.GithubReporter;
import org.stepcheck.report.JsonReporter;
import org.stepcheck.report.JunitReporter;
import org.stepcheck.report.Reporter;
import org.stepcheck.report.SarifReporter;
import org.stepcheck.report.TextOptions;
import org.stepcheck.report.TextReporter;
import org.stepcheck.report.html.HtmlReporter;

/** The report formats. */
public enum ReportFormat {
  TEXT,
  JSON,
  SARIF,
  JUNIT,
  GITHUB,
  HTML;

  Reporter reporter(Writer out, TextOptions options) throws IOException {
    return switch (this) {
      case TEXT -> new TextReporter(out, options);
      case JSON -> new JsonReporter(out);
      case SARIF -> new SarifReporter(out);
      case JUNIT -> new JunitReporter(out);
      case GITHUB -> new GithubReporter(out);
      case HTML -> new HtmlReporter(out, options.fullNotice());
    };
  }

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
