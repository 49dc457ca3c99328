package org.stepcheck.compare.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stepcheck.compare.design.Digests;
import org.stepcheck.compare.design.PlacedBody;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Ellipse;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.brep.EdgeUse;

/**
 * Seeks the motion that takes one geometry onto another: any move, turn, mirroring and scaling.
 *
 * <p>Candidates come from the two boxes, turned in the 48 ways that keep the axes, which needs no
 * likeness in how the faces are cut. Then they come from landmarks, first vertices and then the
 * centres of circles: the one furthest from the middle and the one furthest aside from that give a
 * frame, and each pair as far out on the other side gives another.
 *
 * <p>A few probe points reject most candidates, and an {@link Overlay} decides. A symmetric shape
 * has several motions, of which the plainest is tried first.
 */
public final class Alignment {
  private static final int PROBES = 24;
  private static final int MOST_OVERLAYS = 8;
  private static final int MOST_CANDIDATES = 400;

  /** The maps that take each axis to an axis: the identity, the turns by angle, the mirrors. */
  static final List<Transform> AXIS_MAPS = axisMaps();

  private final Geometry before;
  private final Geometry after;
  private final Effort effort;
  private final List<PlacedPiece> olds;
  private final List<PlacedPiece> news;
  private final Piece.Layer layer;
  private final PieceIndex index;
  private final List<Vector> probes = new ArrayList<>();
  private int overlays;

  private Alignment(Geometry before, Geometry after, Effort effort) {
    this.before = before;
    this.after = after;
    this.effort = effort;
    olds = before.placed(Transform.IDENTITY, true);
    news = after.placed(Transform.IDENTITY, false);
    layer = olds.isEmpty() ? Piece.Layer.FACES : olds.get(0).piece.layer();
    index = new PieceIndex(news, layer);
    for (int i = 0; i < olds.size(); i += 1 + olds.size() / PROBES) {
      PlacedPiece piece = olds.get(i);
      List<Vector> corners = piece.piece.layer() == layer ? piece.piece.corners() : List.of();
      for (int corner = 0; corner < corners.size(); corner += 1 + corners.size() / 2) {
        probes.add(piece.point(corners.get(corner)));
      }
    }
  }

  /**
   * The overlay in which the two are the same; null if no motion was found that makes them so.
   *
   * @param failed motions that do not. One within the tolerance of them is no answer: it would only
   *     share a deviation out between the motion and the shape, until neither is worth a word
   */
  public static @Nullable Overlay find(
      Geometry before, Geometry after, Collection<Transform> failed, Effort effort) {
    Alignment search = new Alignment(before, after, effort);
    Overlay found = search.firstOf(search.byBoxes());
    for (int round = 0; round < 2 && found == null; round++) {
      boolean byCircles = round == 1;
      List<Vector> from = search.landmarks(search.olds, byCircles);
      found = search.firstOf(search.byLandmarks(from, search.landmarks(search.news, byCircles)));
    }
    Box box = effort.extents().looseBox(before.bodies());
    for (Transform motion : failed) {
      if (found != null && Motions.apart(found.motion(), motion, box) <= effort.tolerance()) {
        return null;
      }
    }
    return found;
  }

  private @Nullable Overlay firstOf(List<Transform> candidates) {
    for (Transform motion : candidates) {
      if (overlays < MOST_OVERLAYS && motion.inverse().isFinite() && fitsProbes(motion)) {
        overlays++;
        Overlay overlay = new Overlay(before, after, motion, effort);
        if (overlay.isSame()) {
          return overlay;
        }
      }
    }
    return null;
  }

  private boolean fitsProbes(Transform motion) {
    PieceIndex.Cursor cursor = new PieceIndex.Cursor();
    double reach = 2 * effort.tolerance();
    for (Vector probe : probes) {
      if (index.distance(motion.point(probe), reach, reach, cursor) > reach) {
        return false;
      }
    }
    return true;
  }

  private List<Transform> byBoxes() {
    Box from = effort.extents().box(before.bodies());
    Box to = effort.extents().box(after.bodies());
    List<Transform> candidates = new ArrayList<>();
    if (!from.isEmpty() && !to.isEmpty()) {
      for (Transform map : AXIS_MAPS) {
        Transform motion =
            about(from.centre(), map, scale(from.diagonal(), to.diagonal()), to.centre());
        if (from.transformed(motion).max().distance(to.max()) <= 3 * effort.tolerance()) {
          candidates.add(motion);
        }
      }
    }
    // After a plain shift, a turn or a mirroring about the part's own origin is the likeliest.
    Vector origin = before.bodies().get(0).occurrence().world().origin();
    candidates.sort(
        Comparator.comparing(
            motion ->
                intricacy(motion) > intricacy(Transform.IDENTITY) + 0.5
                    && motion.point(origin).distance(origin) > effort.tolerance()));
    return candidates;
  }

  private List<Transform> byLandmarks(List<Vector> from, List<Vector> to) {
    if (from.size() != to.size() || from.size() < 2) {
      return List.of();
    }
    Vector oldMiddle = mean(from);
    Vector newMiddle = mean(to);
    Vector far = most(from, point -> point.distance(oldMiddle)).minus(oldMiddle);
    Vector aside = most(from, point -> point.minus(oldMiddle).cross(far).length()).minus(oldMiddle);
    double scale = scale(far.length(), most(to, newMiddle::distance).distance(newMiddle));
    double slack = 2 * effort.tolerance();
    boolean isOnOneLine = aside.cross(far.unit()).length() <= slack;
    Transform oldAxes = axes(far, isOnOneLine ? null : aside).inverse();
    List<Vector> seconds = at(to, newMiddle, aside.length() * scale);
    List<Transform> candidates = new ArrayList<>();
    for (Vector first : at(to, newMiddle, far.length() * scale)) {
      for (Vector second : isOnOneLine ? List.of(first) : seconds) {
        if (isOnOneLine
            || Math.abs(first.distance(second) - scale * far.distance(aside)) <= slack) {
          Transform axes = axes(first, isOnOneLine ? null : second);
          Transform mirrored = new Transform(axes.x(), axes.y(), axes.z().times(-1), Vector.ZERO);
          candidates.add(about(oldMiddle, oldAxes.then(axes), scale, newMiddle));
          candidates.add(about(oldMiddle, oldAxes.then(mirrored), scale, newMiddle));
        }
      }
    }
    candidates.sort(Comparator.comparingDouble(Alignment::intricacy));
    return candidates.subList(0, Math.min(MOST_CANDIDATES, candidates.size()));
  }

  /** The ways from a middle to some of the points that are at a distance from it. */
  private List<Vector> at(List<Vector> points, Vector middle, double distance) {
    return points.stream()
        .map(point -> point.minus(middle))
        .filter(way -> Math.abs(way.length() - distance) <= 2 * effort.tolerance())
        .limit(MOST_CANDIDATES)
        .toList();
  }

  /** Each once, though several faces have it. */
  private List<Vector> landmarks(List<PlacedPiece> pieces, boolean byCircles) {
    Map<PlacedBody, Map<Long, Vector>> distinct = new LinkedHashMap<>();
    for (PlacedPiece piece : pieces) {
      Map<Long, Vector> ofBody =
          distinct.computeIfAbsent(piece.body(), body -> new LinkedHashMap<>());
      for (Vector point : byCircles ? centres(piece.piece) : piece.piece.corners()) {
        ofBody.putIfAbsent(Digests.of(point, 1e-6), piece.point(point));
      }
    }
    return distinct.values().stream().flatMap(ofBody -> ofBody.values().stream()).toList();
  }

  private static List<Vector> centres(Piece piece) {
    List<Vector> centres = new ArrayList<>();
    for (EdgeUse use : piece instanceof FacePiece face ? face.face().uses() : List.<EdgeUse>of()) {
      CurveSegment segment = use.edge().segment();
      if (segment != null && segment.curve() instanceof Ellipse round) {
        centres.add(round.point(0).plus(round.point(Math.PI)).times(0.5));
      }
    }
    return centres;
  }

  /** Sizes that agree within the tolerance are not scaled. */
  private double scale(double from, double to) {
    return Math.abs(to - from) <= 2 * effort.tolerance() ? 1 : to / from;
  }

  private static Transform about(Vector from, Transform map, double scale, Vector to) {
    return Transform.translation(from.times(-1))
        .then(map)
        .then(Transform.scaling(scale))
        .then(Transform.translation(to));
  }

  /** Unit axes with x along one way, and y towards another or anywhere. */
  static Transform axes(Vector along, @Nullable Vector towards) {
    Vector x = along.unit();
    Vector any = Math.abs(x.z()) < 0.9 ? Vector.Z : Vector.X;
    Vector y = (towards == null ? any : towards).across(x).unit();
    return new Transform(x, y, x.cross(y), Vector.ZERO);
  }

  static Vector mean(List<Vector> points) {
    return points.stream().reduce(Vector.ZERO, Vector::plus).times(1.0 / points.size());
  }

  private static Vector most(List<Vector> points, ToDoubleFunction<Vector> measure) {
    return Collections.max(points, Comparator.comparingDouble(measure));
  }

  /** Grows with the angle of a turn. A plain mirror comes after the turns. */
  private static double intricacy(Transform map) {
    double trace = (map.x().x() + map.y().y() + map.z().z()) / map.scale();
    return (map.mirrors() ? 10 : 0) - trace;
  }

  private static List<Transform> axisMaps() {
    List<Vector> ways = new ArrayList<>();
    for (Vector axis : List.of(Vector.X, Vector.Y, Vector.Z)) {
      ways.addAll(List.of(axis, axis.times(-1)));
    }
    List<Transform> maps = new ArrayList<>();
    for (Vector x : ways) {
      for (Vector y : ways) {
        for (Vector z : ways) {
          if (x.dot(y.cross(z)) != 0) {
            maps.add(new Transform(x, y, z, Vector.ZERO));
          }
        }
      }
    }
    maps.sort(Comparator.comparingDouble(Alignment::intricacy));
    return List.copyOf(maps);
  }
}
