package org.stepcheck.shape.measure;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Transform;
import org.stepcheck.shape.brep.Body;
import org.stepcheck.shape.face.FaceExtent;
import org.stepcheck.shape.face.FaceTrace;
import org.stepcheck.shape.face.TracedFace;
import org.stepcheck.typing.Population;

/**
 * The tight boxes of the bodies of one file. Whoever traces a body's faces anyway leaves its box
 * here, so that nobody reads the body again for its size. Thread-safe.
 */
public final class BodyBoxes {
  private final Map<Integer, Box> boxes = new ConcurrentHashMap<>();

  private BodyBoxes() {}

  public static BodyBoxes of(Population population) {
    return population.index(BodyBoxes.class, unused -> new BodyBoxes());
  }

  /** Starts a body's box with its edges. A body that cannot be wholly read gets none. */
  public void start(Body body) {
    if (body.problem() == null) {
      boxes.put(body.instance(), BodyExtent.ofEdges(body.edges(), Transform.IDENTITY));
    }
  }

  /** Widens a started box where one of the body's faces reaches beyond the edges. */
  public void widen(Body body, FaceTrace trace) {
    if (trace instanceof TracedFace face
        && FaceExtent.mayPassEdges(face.surface())
        && face.isBounded()) {
      Box box = boxes.get(body.instance());
      if (box != null) {
        boxes.merge(body.instance(), FaceExtent.widen(box, face, Transform.IDENTITY), Box::join);
      }
    }
  }

  /** Keeps a box that is already known, such as a mesh's. */
  public void keep(int item, Box box) {
    boxes.put(item, box);
  }

  /** In the frame of the body's representation; null if it has none. Ask after the rules. */
  public @Nullable Box get(int body) {
    return boxes.get(body);
  }
}
