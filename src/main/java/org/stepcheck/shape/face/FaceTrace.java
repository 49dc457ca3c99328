package org.stepcheck.shape.face;

import java.util.List;

/** What came of following the loops of a face on its surface. */
public sealed interface FaceTrace permits TracedFace, UntracedFace {
  /** One for each boundary, in their order. */
  List<TracedLoop> loops();

  /** Whether the loops bound the face only with the opposite of its stated normal. */
  default boolean isReversed() {
    return this instanceof TracedFace traced && traced.sense() == LoopSense.REVERSED;
  }
}
