package org.stepcheck.shape.proximity;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.CurvePoint;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.brep.Body;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.brep.Shell;
import org.stepcheck.shape.face.ShellVolume;

/**
 * The faces of a body with exact geometry. The nearest point of the faces says on which side a
 * point lies, so no ray has to be cut with a surface.
 *
 * <p>Inside a face, its normal decides. On an edge, the sum of the normals of its faces does: the
 * pseudonormal of Bærentzen and Aanæs (2005). At a vertex, the edge that leans most towards the
 * point decides, since the point is nearest to that edge a little way from the vertex.
 *
 * <p>The outer faces must be turned outwards. A void is empty whichever way its faces are turned.
 * The side is unknown if a face is missing, or if the way to the point only grazes the faces, as it
 * does beside an open border.
 */
final class BrepBoundary implements BodyBoundary {
  /** A cosine below this does not say on which side of a face a point is. */
  private static final double GRAZING = 0.01;

  /** A foot this close to a vertex, as a share of its distance from the point, is at the vertex. */
  private static final double AT_VERTEX = 1e-3;

  private final List<TrimmedFace> faces = new ArrayList<>();
  private final BoxTree tree;
  private final boolean complete;

  BrepBoundary(Body body) {
    List<Box> boxes = new ArrayList<>();
    boolean whole = body.problem() == null;
    for (int i = 0; i < body.shells().size(); i++) {
      Shell shell = body.shells().get(i);
      List<TrimmedFace> traced = trace(shell, false);
      if (i > 0 && body.kind() == Body.Kind.SOLID && enclosesVolume(traced)) {
        traced = trace(shell, true);
      }
      whole &= traced.size() == shell.faces().size();
      faces.addAll(traced);
    }
    for (TrimmedFace face : faces) {
      boxes.add(face.box());
    }
    tree = BoxTree.of(boxes);
    complete = whole;
  }

  private static List<TrimmedFace> trace(Shell shell, boolean reversed) {
    List<TrimmedFace> traced = new ArrayList<>();
    for (Face face : shell.faces()) {
      TrimmedFace trimmed = TrimmedFace.of(reversed ? face.reversed() : face);
      if (trimmed != null) {
        traced.add(trimmed);
      }
    }
    return traced;
  }

  private static boolean enclosesVolume(List<TrimmedFace> shell) {
    ShellVolume volume =
        new ShellVolume(shell.isEmpty() ? Vector.ZERO : shell.get(0).box().centre());
    for (TrimmedFace face : shell) {
      volume.add(face.trace(), false);
    }
    return volume.volume() > volume.uncertainty();
  }

  @Override
  public Box box() {
    return tree.box();
  }

  @Override
  public boolean isComplete() {
    return complete;
  }

  @Override
  public @Nullable Nearest nearest(Vector point, double limit) {
    Nearest[] best = new Nearest[1];
    tree.nearest(
        point,
        limit,
        face -> {
          Nearest found =
              faces.get(face).nearest(point, best[0] == null ? limit : best[0].distance());
          if (found == null) {
            return Double.POSITIVE_INFINITY;
          }
          best[0] = found;
          return found.distance();
        });
    return best[0];
  }

  @Override
  public Location locate(Vector point, double tolerance) {
    if (complete && box().distance(point) > tolerance) {
      return Location.OUTSIDE;
    }
    Nearest nearest = nearest(point);
    if (nearest != null && nearest.distance() <= tolerance) {
      return Location.ON;
    }
    if (nearest == null || !complete) {
      return Location.UNKNOWN;
    }
    Vector away = point.minus(nearest.point()).unit();
    Edge edge = nearest.edge();
    double side = edge == null ? away.dot(nearest.normal()) : sideAt(edge, nearest, away);
    if (!(Math.abs(side) > GRAZING)) {
      return Location.UNKNOWN;
    }
    return side > 0 ? Location.OUTSIDE : Location.INSIDE;
  }

  private double sideAt(Edge nearestEdge, Nearest nearest, Vector away) {
    Vector foot = nearest.point();
    double reach = AT_VERTEX * nearest.distance();
    List<TrimmedFace> around = new ArrayList<>();
    tree.visit(
        (boxes, at) -> Boxes.distance(boxes, at, foot.x(), foot.y(), foot.z()) <= reach,
        face -> around.add(faces.get(face)));
    Edge deciding = nearestEdge;
    double most = leaning(nearestEdge, foot, reach, away);
    for (int i = 0; i < around.size() && !Double.isNaN(most); i++) {
      for (Edge edge : around.get(i).edgesNear(foot, reach)) {
        double leaning = leaning(edge, foot, reach, away);
        if (leaning > most) {
          most = leaning;
          deciding = edge;
        }
      }
    }
    Vector normals = Vector.ZERO;
    for (TrimmedFace face : around) {
      if (face.edgesNear(foot, reach).contains(deciding)) {
        normals = normals.plus(face.normalNear(foot));
      }
    }
    return normals.length() > GRAZING ? normals.unit().dot(away) : Double.NaN;
  }

  /** The cosine between a direction and an edge that starts at a point; NaN if it does not. */
  private static double leaning(Edge edge, Vector point, double reach, Vector direction) {
    CurveSegment segment = Objects.requireNonNull(edge.segment());
    CurvePoint at = new CurvePoint();
    double most = Double.NaN;
    for (int end = 0; end < 2; end++) {
      segment.evaluate(end * segment.sweep(), at);
      double cosine = (1 - 2 * end) * at.derivative().unit().dot(direction);
      if (at.point().distance(point) <= reach && !(cosine <= most)) {
        most = cosine;
      }
    }
    return most;
  }
}
