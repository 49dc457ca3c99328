package org.stepcheck.report;

import org.stepcheck.finding.Note;

/** The advice on what an exporter would write otherwise, which most readers can pass over. */
final class ExporterAdvice {
  /** What the reports for people call it. The note's own label would seem to name the exporter. */
  static final String HEADING = "for the exporter's author";

  private ExporterAdvice() {}

  static boolean is(Note note) {
    return note.label().equals("exporter");
  }

  /** The label under which people see any note. */
  static String label(Note note) {
    return is(note) ? HEADING : note.label();
  }
}
