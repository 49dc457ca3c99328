package org.stepcheck.rule.solid.body;

/** One check on a body. It keeps no state, and may run on several bodies at once. */
public interface BodyCheck {
  void check(InspectedBody body, BodyReport report);
}
