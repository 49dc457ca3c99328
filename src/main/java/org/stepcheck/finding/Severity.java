package org.stepcheck.finding;

import java.util.Locale;

/** How much a finding matters, least first. */
public enum Severity {
  NOTE,
  WARNING,
  ERROR;

  /** The name in reports and configuration. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
