package org.stepcheck.shape.measure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.CurveExtent;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.Transform;
import org.stepcheck.shape.brep.Body;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.brep.Shell;
import org.stepcheck.shape.face.FaceExtent;
import org.stepcheck.shape.face.TracedFace;

/** Works out tight boxes. */
final class BodyExtent {
  private BodyExtent() {}

  static Box box(Body body, Transform transform) {
    Box box = ofEdges(body.edges(), transform);
    for (Shell shell : body.shells()) {
      for (Face face : shell.faces()) {
        Surface surface = face.surface();
        if (surface != null
            && FaceExtent.mayPassEdges(surface)
            && face.trace(0) instanceof TracedFace traced
            && traced.isBounded()) {
          box = FaceExtent.widen(box, traced, transform);
        }
      }
    }
    return box;
  }

  /** The ends of the edges come first, since most curves then lie within the box as a whole. */
  static Box ofEdges(Collection<Edge> edges, Transform transform) {
    Box box = Box.EMPTY;
    List<CurveSegment> curved = new ArrayList<>();
    for (Edge edge : edges) {
      CurveSegment segment = edge.segment();
      if (segment != null) {
        box = box.including(transform.point(segment.point(0)));
        if (segment.isStraight()) {
          box = box.including(transform.point(segment.point(segment.sweep())));
        } else {
          curved.add(segment);
        }
      }
    }
    for (CurveSegment segment : curved) {
      if (!box.holds(segment.curve().looseBox(), transform)) {
        box = box.join(CurveExtent.box(segment, transform));
      }
    }
    return box;
  }
}
