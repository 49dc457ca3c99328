package org.stepcheck.shape.measure;

import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.face.FaceTrace;

/** Where measuring gets its traces. A check that traces the faces anyway can hand them on. */
public interface FaceTraces {
  /** For a caller that has no use for the traces itself. */
  FaceTraces FRESH = face -> face.trace(0);

  /** Is asked in the order of the body's faces, and may be asked again for some. */
  FaceTrace of(Face face);
}
