package org.stepcheck.rule.solid.body;

/** One check on a body. It keeps no state, and may run on several bodies at once. */
public interface BodyCheck {
  /**
   * Called for each face as soon as it is traced, before any check of its body. The faces of a
   * large body are spread over the threads, so costly work on one face belongs here. Keep its
   * result with {@link InspectedFace#derived}.
   */
  default void prepare(InspectedFace face, InspectedBody body) {}

  void check(InspectedBody body, BodyReport report);
}
