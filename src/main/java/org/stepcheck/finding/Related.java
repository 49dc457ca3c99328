package org.stepcheck.finding;

/**
 * Another place that takes part in a finding.
 *
 * @param instance the #id, or {@link Finding#NO_INSTANCE}
 */
public record Related(long instance, Position position, String message) {
  /** Such as {@code #37 on line 40: used here}. */
  public String describe() {
    String id = instance == Finding.NO_INSTANCE ? "" : "#" + instance + " ";
    String place = (id + (position.line() > 0 ? "on line " + position.line() : "")).strip();
    return (place.isEmpty() ? "" : place + ": ") + message;
  }
}
