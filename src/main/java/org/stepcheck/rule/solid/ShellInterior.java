package org.stepcheck.rule.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.SurfacePoint;
import org.stepcheck.geometry.Vector;
import org.stepcheck.rule.solid.body.InspectedFace;
import org.stepcheck.rule.solid.body.InspectedShell;
import org.stepcheck.rule.solid.body.InspectedShell.Side;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.face.TracedFace;

/** Tells on which side of a sound, closed shell a point lies, by the nearest point of the shell. */
final class ShellInterior {
  private static final int FINENESS = 2;

  /** A cosine below this does not say on which side of a face a point is. */
  private static final double GRAZING = 0.05;

  private final InspectedShell shell;
  private final List<TracedFace> faces = new ArrayList<>();
  private final SurfacePoint foot = new SurfacePoint();

  ShellInterior(InspectedShell shell) {
    this.shell = shell;
    for (InspectedFace face : shell.faces()) {
      if (face.face().trace(FINENESS) instanceof TracedFace traced) {
        faces.add(traced);
      }
    }
  }

  /** The work of one {@link #height}, in faces and edges. */
  int size() {
    return faces.size() + shell.sides().size();
  }

  /**
   * How far a point lies from the shell, in millimetres: negative on the side of the material, and
   * positive on the other. Not a number if the side cannot be told.
   */
  double height(Vector point) {
    Edge nearestEdge = null;
    Vector onEdge = point;
    double nearest = Double.POSITIVE_INFINITY;
    for (Edge edge : shell.sides().keySet()) {
      CurveSegment segment = Objects.requireNonNull(edge.segment());
      Vector candidate = segment.point(segment.project(point));
      if (candidate.distance(point) < nearest) {
        nearest = candidate.distance(point);
        nearestEdge = edge;
        onEdge = candidate;
      }
    }
    double side = nearestEdge == null ? Double.NaN : sideAt(nearestEdge, onEdge, point);
    for (TracedFace face : faces) {
      double distance = face.surface().project(point, 0, foot);
      if (distance < nearest && face.contains(foot.u(), foot.v())) {
        Vector away = point.minus(face.surface().point(foot.u(), foot.v())).unit();
        double cosine = away.dot(face.normal(foot.u(), foot.v()));
        nearest = distance;
        side = Math.abs(cosine) > GRAZING ? Math.signum(cosine) : Double.NaN;
      }
    }
    return (shell.isReversed() ? -side : side) * nearest;
  }

  /**
   * Beside an edge, the sum of its faces' normals decides. At a vertex other faces have a say, so
   * only two faces that agree are trusted.
   */
  private double sideAt(Edge edge, Vector onEdge, Vector point) {
    Vector away = point.minus(onEdge).unit();
    double sum = 0;
    double product = 1;
    for (Side side : shell.sidesOf(edge)) {
      double cosine = side.inspected().normalAt(onEdge).dot(away);
      sum += cosine;
      product *= cosine;
    }
    double fromVertex =
        Math.min(onEdge.distance(edge.start().point()), onEdge.distance(edge.end().point()));
    boolean atVertex = fromVertex < GRAZING * point.distance(onEdge);
    return Math.abs(sum) > GRAZING && (!atVertex || product > 0) ? Math.signum(sum) : Double.NaN;
  }
}
