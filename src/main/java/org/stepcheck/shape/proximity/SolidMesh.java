package org.stepcheck.shape.proximity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.CurveExtent;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Frame;
import org.stepcheck.geometry.Plane;
import org.stepcheck.geometry.SplineCurve;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.brep.Body;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.brep.Shell;
import org.stepcheck.shape.face.FaceExtent;
import org.stepcheck.shape.face.TracedFace;
import org.stepcheck.shape.proximity.BodyBoundary.Location;

/**
 * A sound solid, made ready to be cut with lines. A face is triangulated only when a line comes
 * near it, so a few lines through a large solid cost little.
 *
 * <p>A line must leave as often as it enters. One that slips through a crack between the triangles
 * of two faces does not, and gives no answer. Threads may share a solid.
 */
public final class SolidMesh {
  /**
   * How fine the triangles are. Lines that graze a face between them and the surface are missed.
   */
  public enum Detail {
    /** Enough for a large overlap. */
    COARSE(0, 0.02),
    /** Enough for a thin skin, much of which is met only by lines that nearly graze it. */
    FINE(1, 0.001);

    /** All faces halve their chords equally often, so that neighbours meet without wide cracks. */
    final int fineness;

    /** As a share of the root of a face's area. */
    final double tolerance;

    Detail(int fineness, double tolerance) {
      this.fineness = fineness;
      this.tolerance = tolerance;
    }
  }

  private static final int MOST_PLANES = 16;

  /** A larger solid goes by its box, since it may have thousands of neighbours. */
  private static final int MOST_FACES_FOR_SIDE = 256;

  private final Body body;
  private final Box tightBox;
  private final Detail detail;
  private final List<LazyFace> faces = new ArrayList<>();
  private final BoxTree tree;
  private @Nullable BodyBoundary exact;

  private final class LazyFace {
    final Face face;
    final Box box;
    private boolean tried;
    private @Nullable FaceMesh mesh;
    private @Nullable TrimmedFace trimmed;

    LazyFace(Face face, Box box) {
      this.face = face;
      this.box = box;
    }

    /** Tight unless the face bulges beyond its edges. */
    Box box(Transform transform) {
      if (FaceExtent.mayPassEdges(Objects.requireNonNull(face.surface()))) {
        return box.transformed(transform);
      }
      Box ofEdges = Box.EMPTY;
      for (EdgeUse use : face.uses()) {
        ofEdges =
            ofEdges.join(CurveExtent.box(Objects.requireNonNull(use.edge().segment()), transform));
      }
      return ofEdges;
    }

    synchronized @Nullable TrimmedFace trimmed() {
      trimmed = trimmed != null ? trimmed : TrimmedFace.of(face);
      return trimmed;
    }

    synchronized @Nullable FaceMesh mesh() {
      if (!tried) {
        tried = true;
        mesh = FaceMesh.of(face, detail);
      }
      return mesh;
    }
  }

  /** The box is the body's. All of the body must have been read. */
  public SolidMesh(Body body, Box box, Detail detail) {
    this.body = body;
    this.detail = detail;
    tightBox = box;
    // Edges may lie a little off their faces.
    double margin = 1e-4 * box.diagonal();
    List<Box> boxes = new ArrayList<>();
    for (Shell shell : body.shells()) {
      for (Face face : shell.faces()) {
        Box loose = looseBox(face).intersection(box).grown(margin);
        faces.add(new LazyFace(face, loose));
        boxes.add(loose);
      }
    }
    tree = BoxTree.of(boxes);
  }

  /** Whether a point lies inside. A point on a face may go either way, and doubt counts as yes. */
  public boolean mayHold(Vector point) {
    if (hasClearView(point)) {
      return false;
    }
    Nearest nearest = nearest(point);
    if (nearest != null && nearest.edge() == null) {
      return point.minus(nearest.point()).dot(nearest.normal()) <= 0;
    }
    Location byLine = locateByLine(point, LineSamples.DIRECTION);
    return (byLine != Location.UNKNOWN ? byLine : locate(point, 0)) != Location.OUTSIDE;
  }

  Box box() {
    return tree.box();
  }

  /**
   * Where a line runs through the material: the start and the end of each span in turn, as
   * distances from the origin. A span that ends before it starts is empty. Null if the line gives
   * no answer.
   */
  double @Nullable [] spans(Vector origin, Vector direction) {
    List<FaceMesh.Hit> hits = new ArrayList<>();
    tree.along(
        origin,
        direction,
        index -> {
          FaceMesh mesh = faces.get(index).mesh();
          if (mesh != null) {
            mesh.addHits(origin, direction, hits);
          }
        });
    double[] entries = settled(hits, true, origin, direction);
    double[] exits = settled(hits, false, origin, direction);
    if (entries.length != exits.length) {
      return null;
    }
    // The triangles of a thin wall may cross, so entries and exits are put in order apart.
    double[] spans = new double[hits.size()];
    for (int i = 0; i < entries.length; i++) {
      spans[2 * i] = i > 0 ? Math.max(entries[i], exits[i - 1]) : entries[i];
      spans[2 * i + 1] = exits[i];
    }
    return spans;
  }

  /**
   * Where a point lies, by the nearest of the exact faces. The first call traces them all. Beyond a
   * cusp, where two faces meet at no angle, that cannot tell, and two further lines must agree.
   */
  Location locate(Vector point, double tolerance) {
    Location location = exact().locate(point, tolerance);
    if (location != Location.UNKNOWN) {
      return location;
    }
    Vector usual = LineSamples.DIRECTION;
    Location first = locateByLine(point, new Vector(-usual.y(), usual.z(), usual.x()));
    Location second = locateByLine(point, new Vector(usual.z(), -usual.x(), usual.y()));
    return first == second ? first : Location.UNKNOWN;
  }

  private Location locateByLine(Vector point, Vector direction) {
    double[] spans = spans(point, direction);
    if (spans == null) {
      return Location.UNKNOWN;
    }
    for (int i = 0; i < spans.length; i += 2) {
      if (spans[i] <= 0 && spans[i + 1] >= 0) {
        return Location.INSIDE;
      }
    }
    return Location.OUTSIDE;
  }

  private static double[] settled(
      List<FaceMesh.Hit> hits, boolean entries, Vector origin, Vector direction) {
    double[] places = new double[hits.size()];
    int count = 0;
    for (FaceMesh.Hit hit : hits) {
      if (hit.enters() == entries) {
        places[count++] = hit.face().settle(hit, origin, direction);
      }
    }
    Arrays.sort(places, 0, count);
    return Arrays.copyOf(places, count);
  }

  /**
   * Whether the plane of one of this solid's faces has all of this solid on one side and all of
   * another on the other, but for a depth. Most parts that touch are settled so, with no line cast.
   *
   * @param placement takes the other solid into the frame of this one
   * @param window only the first few faces that meet it are tried
   */
  boolean isPartedFrom(SolidMesh other, Transform placement, Box window, double depth) {
    List<Frame> planes = new ArrayList<>();
    tree.overlapping(
        window,
        index -> {
          if (planes.size() < MOST_PLANES
              && faces.get(index).face.surface() instanceof Plane plane) {
            planes.add(plane.frame());
          }
        });
    for (Frame plane : planes) {
      Transform toPlane = Transform.of(plane).inverse();
      int theirs = other.sideOf(placement.then(toPlane), depth / 2);
      if (theirs != 0 && sideOf(toPlane, depth / 2) == -theirs) {
        return true;
      }
    }
    return false;
  }

  /** 1 if all faces lie above the xy plane once they are moved, -1 if all lie below, or else 0. */
  private int sideOf(Transform transform, double slack) {
    boolean above = true;
    boolean below = true;
    boolean byFaces = faces.size() <= MOST_FACES_FOR_SIDE;
    for (int i = 0; i < (byFaces ? faces.size() : 1) && (above || below); i++) {
      Box box = byFaces ? faces.get(i).box(transform) : tightBox.transformed(transform);
      above &= box.min().z() >= -slack;
      below &= box.max().z() <= slack;
    }
    return above == below ? 0 : above ? 1 : -1;
  }

  /** A box for each pair of faces, one of each solid, round the places where they come near. */
  List<Box> meetings(SolidMesh other, Transform placement, Box window) {
    List<Box> meetings = new ArrayList<>();
    other.tree.overlapping(
        window.transformed(placement.inverse()),
        theirs -> {
          LazyFace far = other.faces.get(theirs);
          Box reach = far.box.transformed(placement).intersection(window);
          tree.overlapping(
              reach,
              ours -> {
                LazyFace own = faces.get(ours);
                FaceMesh first = own.mesh();
                FaceMesh second = far.mesh();
                Box common = own.box.intersection(reach);
                Box meeting =
                    first == null || second == null
                        ? common
                        : first.meeting(second, placement, common);
                if (!meeting.isEmpty()) {
                  meetings.add(meeting);
                }
              });
        });
    return meetings;
  }

  /** Whether the way from a point along some axis passes the box of every face. */
  private boolean hasClearView(Vector point) {
    for (Vector axis : List.of(Vector.X, Vector.Y, Vector.Z)) {
      Vector far = axis.times(box().diagonal());
      for (Box way : List.of(new Box(point, point.plus(far)), new Box(point.minus(far), point))) {
        boolean[] blocked = {false};
        tree.overlapping(way, face -> blocked[0] = true);
        if (!blocked[0]) {
          return true;
        }
      }
    }
    return false;
  }

  private @Nullable Nearest nearest(Vector point) {
    Nearest[] best = new Nearest[1];
    tree.nearest(
        point,
        Double.POSITIVE_INFINITY,
        index -> {
          double limit = best[0] == null ? Double.POSITIVE_INFINITY : best[0].distance();
          TrimmedFace face = faces.get(index).trimmed();
          Nearest found = face == null ? null : face.nearest(point, limit);
          best[0] = found == null ? best[0] : found;
          return found == null ? limit : found.distance();
        });
    return best[0];
  }

  private synchronized BodyBoundary exact() {
    if (exact == null) {
      exact = BodyBoundary.of(body);
    }
    return exact;
  }

  /** Traces the face only if nothing quicker bounds it. */
  private static Box looseBox(Face face) {
    Box box = Box.EMPTY;
    for (EdgeUse use : face.uses()) {
      CurveSegment segment = Objects.requireNonNull(use.edge().segment());
      Box ofCurve = segment.curve() instanceof SplineCurve spline ? spline.looseBox() : null;
      box = box.join(ofCurve != null ? ofCurve : segment.box());
    }
    Surface surface = Objects.requireNonNull(face.surface());
    if (!FaceExtent.mayPassEdges(surface)) {
      return box;
    }
    Box ofSurface = surface.looseBox();
    if (ofSurface != null) {
      return ofSurface;
    }
    return face.trace(0) instanceof TracedFace traced && traced.isBounded()
        ? FaceExtent.widen(box, traced, Transform.IDENTITY)
        : box;
  }
}
