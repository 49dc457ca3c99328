package org.stepcheck.report;

import org.stepcheck.CheckedFile;
import org.stepcheck.finding.CountText;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Note;
import org.stepcheck.finding.Severity;

/** Findings as the plain text that the reports for pipelines embed. */
final class PlainFindings {
  private PlainFindings() {}

  /**
   * The message, and a line for the area and for each note.
   *
   * @param forExporters whether to add the advice for exporters, which is said once for a rule
   */
  static String describe(Finding finding, boolean forExporters) {
    StringBuilder text = new StringBuilder(PrintableText.of(finding.message()));
    text.append("\narea: ").append(finding.area().label());
    for (Note note : finding.notes()) {
      if (forExporters || !ExporterAdvice.is(note)) {
        text.append('\n').append(PrintableText.of(ExporterAdvice.label(note) + ": " + note.text()));
      }
    }
    return text.toString();
  }

  static String place(String path, Finding finding) {
    long line = finding.position().line();
    return PrintableText.of(path)
        + (line > 0 ? ":" + line + ":" + finding.position().column() : "");
  }

  static String more(int count) {
    return "... and " + count + " more like this";
  }

  static String verdict(CheckedFile file) {
    String contents = FileContents.describe(file);
    return file.status().label()
        + ", "
        + CountText.of(file.count(Severity.ERROR), "error")
        + ", "
        + CountText.of(file.count(Severity.WARNING), "warning")
        + (contents.isEmpty() ? "" : " (" + contents + ")");
  }
}
