package org.stepcheck;

/** The verdict on a file, best first. */
public enum Status {
  /** Nothing at or above the failing severity. There may be warnings, and gaps in the coverage. */
  PASSED("passed"),
  FAILED("failed"),
  /** The check could not be done or finished; a finding says why. */
  NOT_CHECKED("not-checked");

  private final String label;

  Status(String label) {
    this.label = label;
  }

  /** The name in reports. */
  public String label() {
    return label;
  }
}
