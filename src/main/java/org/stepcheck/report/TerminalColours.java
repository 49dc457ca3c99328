package org.stepcheck.report;

import org.stepcheck.area.AreaState;
import org.stepcheck.finding.Severity;

/** Colours text for a terminal, or leaves it plain. Either way the text is made printable. */
record TerminalColours(boolean coloured) {
  String bold(String text) {
    return paint("1", text);
  }

  String faint(String text) {
    return paint("2", text);
  }

  String margin(String text) {
    return paint("34", text);
  }

  String good(String text) {
    return paint("1;32", text);
  }

  String of(Severity severity, String text) {
    if (severity == Severity.ERROR) {
      return paint("1;31", text);
    }
    return paint(severity == Severity.WARNING ? "1;33" : "1;36", text);
  }

  /** The words for the state of an area. */
  String of(AreaState state) {
    return switch (state) {
      case SOUND -> good("sound");
      case NONE_REPORTED -> "no fault beyond those ignored or in the baseline";
      case WARNINGS -> of(Severity.WARNING, "warnings");
      case PARTLY_CHECKED -> of(Severity.NOTE, "partly checked");
      case ERRORS -> of(Severity.ERROR, "errors");
    };
  }

  private String paint(String code, String text) {
    String safe = PrintableText.of(text);
    return coloured ? "\033[" + code + "m" + safe + "\033[0m" : safe;
  }
}
