package org.stepcheck.finding;

import java.util.Locale;

/** The family that a finding belongs to. */
public enum Category {
  INPUT,
  SYNTAX,
  HEADER,
  REFERENCE,
  TYPE,
  SUBTYPE,
  INVERSE,
  WHERE,
  UNIQUE,
  GLOBAL,
  PACK,
  COVERAGE;

  /** The name in reports and configuration. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
