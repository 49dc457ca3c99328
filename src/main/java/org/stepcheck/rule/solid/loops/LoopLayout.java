package org.stepcheck.rule.solid.loops;

import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.Loop;

/** How the loops of a face lie to each other. */
public sealed interface LoopLayout {

  default boolean isFault() {
    return !(this instanceof Sound || this instanceof TooIntricate);
  }

  /** No loop crosses another, and each hole lies in the face. */
  record Sound() implements LoopLayout {}

  /** The search was given up, because so many edges lie close together. */
  record TooIntricate() implements LoopLayout {}

  /** Two edges cross, near a point. They may be of one loop, or even be one edge. */
  record Crossing(Loop loop, Edge edge, Loop otherLoop, Edge otherEdge, Vector near)
      implements LoopLayout {}

  /** A hole lies where the face is not: in another hole, or else outside the outline. */
  record StrayHole(Loop hole, @Nullable Loop otherHole) implements LoopLayout {}
}
