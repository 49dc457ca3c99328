package org.stepcheck.shape.face;

/** How the directions of a face's loops fit its normal. */
public enum LoopSense {
  /** The face lies to the left of each loop. */
  AGREES,
  /** The loops bound a face only with the opposite normal. */
  REVERSED,
  /** The loops bound a face with neither normal: a hole or a winding loop runs the wrong way. */
  INCONSISTENT,
  /** The loops enclose too little to tell, or leave the face without an end. */
  UNDECIDED
}
