package org.stepcheck.shape.proximity.crossing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.proximity.Boxes;

/**
 * Decides on the exact surfaces whether two faces cross near a seed, and keeps the deepest crossing
 * of each pair.
 *
 * <p>It follows the curve in which the surfaces meet, as far as that lies in both faces. From a few
 * points of the curve it walks straight away from it, on each face and to each side, for as long as
 * the face goes on and gains height above the other surface. The depth is the least of the four
 * heights: cutting that face back so far would end the crossing there.
 *
 * <pre>
 *        |                   |
 *   -----+-----         -----'-----
 *        |  depth
 *     crossing            touching
 * </pre>
 *
 * <p>So faces that touch, are tangent or share an edge have no depth, and neither has a crossing
 * that is no deeper or no longer than the noise.
 */
final class CrossingGauge {
  /** How many times the noise a seed may lie outside a face. */
  private static final double NEAR = 2;

  /** A seed on an edge may have to go this many times the noise along the curve to be inside. */
  private static final double WAY_IN = 64;

  private static final int MOST_STEPS = 80;
  private static final int STATIONS = 6;

  /** A walk ends when its step is this share of the way so far. */
  private static final double LAST_STEP = 5e-4;

  private final Map<Long, Crossing> deepest = new LinkedHashMap<>();
  private final double[] boxes;
  private final double gapLimit;

  /**
   * @param boxes those of all faces, by their numbers
   * @param gapLimit a pair is not measured again once it is deeper than this
   */
  CrossingGauge(double[] boxes, double gapLimit) {
    this.boxes = boxes;
    this.gapLimit = gapLimit;
  }

  List<Crossing> crossings() {
    return new ArrayList<>(deepest.values());
  }

  boolean isSettled(CrossingFace first, CrossingFace second) {
    Crossing known = deepest.isEmpty() ? null : deepest.get(key(first, second));
    return known != null && known.depth() > gapLimit;
  }

  /** Tries a point of the first face that lies on the surface of the second. */
  void measureAt(CrossingFace first, CrossingFace second, Vector point) {
    if (isSettled(first, second)) {
      return;
    }
    double noise = first.noise + second.noise;
    Foot other = new Foot(second);
    other.find(point, noise);
    if (other.distance(point) <= NEAR * noise && other.isNearFace(NEAR * noise)) {
      Foot own = new Foot(first);
      own.find(point, noise);
      measureFrom(own, other);
    }
  }

  void measureFrom(Foot first, Foot second) {
    MeetingPoint seed = new MeetingPoint(first, second);
    if (seed.settle()) {
      measureAlong(seed, 1);
      measureAlong(seed, -1);
    }
  }

  private void measureAlong(MeetingPoint seed, int way) {
    MeetingPoint start = null;
    for (double step = seed.noise; start == null && step <= WAY_IN * seed.noise; step *= 4) {
      MeetingPoint next = seed.ahead(way * step);
      start = next != null && next.isInBothFaces() ? next : null;
    }
    if (start == null) {
      return;
    }
    List<MeetingPoint> curve = follow(start, way);
    double length = 0;
    for (int i = 1; i < curve.size(); i++) {
      length += curve.get(i).first.distance(curve.get(i - 1).point());
    }
    if (length <= NEAR * seed.noise) {
      return;
    }
    // The middle comes first, so that it is the place named where the depth is the same all along.
    for (int i = 0; i < STATIONS - 1; i++) {
      MeetingPoint station =
          at(curve, way, length * ((STATIONS / 2 - 1 + i) % (STATIONS - 1) + 1) / STATIONS);
      if (station != null && station.isInBothFaces()) {
        keep(station, length <= gapLimit ? Math.min(length, depth(station)) : depth(station));
      }
    }
  }

  /** Points of the curve until it leaves a face or closes. Steps grow until one fails. */
  private static List<MeetingPoint> follow(MeetingPoint start, int way) {
    List<MeetingPoint> curve = new ArrayList<>();
    curve.add(start);
    MeetingPoint at = start;
    double step = start.noise;
    double length = 0;
    for (int i = 0; i < MOST_STEPS && step > start.noise / 4 && step > length / 64; i++) {
      MeetingPoint next = at.ahead(way * step);
      if (next == null || !next.isInBothFaces()) {
        step /= 4;
        continue;
      }
      curve.add(next);
      at = next;
      length += step;
      if (length > 4 * step && next.first.distance(start.point()) < step) {
        break;
      }
      step *= 2;
    }
    return curve;
  }

  private static @Nullable MeetingPoint at(List<MeetingPoint> curve, int way, double length) {
    double left = length;
    for (int i = 1; i < curve.size(); i++) {
      double step = curve.get(i).first.distance(curve.get(i - 1).point());
      if (left <= step) {
        return curve.get(i - 1).ahead(way * left);
      }
      left -= step;
    }
    return null;
  }

  private static double depth(MeetingPoint at) {
    // Faces that only touch fail at the first steps of one walk, so all four start with those.
    return depth(at, at.noise) < at.noise ? 0 : depth(at, Double.POSITIVE_INFINITY);
  }

  private static double depth(MeetingPoint at, double enough) {
    double depth = enough;
    for (int walk = 0; walk < 4 && depth >= at.noise; walk++) {
      Foot own = walk < 2 ? at.first : at.second;
      Foot other = walk < 2 ? at.second : at.first;
      depth = Math.min(depth, rise(own, other, walk % 2 == 0 ? 1 : -1, at.noise, depth));
    }
    return depth;
  }

  /** How high a face gets on one side of the other surface. The walk stops once that is enough. */
  private static double rise(Foot from, Foot otherFrom, int side, double noise, double enough) {
    Foot own = from;
    Foot other = otherFrom;
    double height = 0;
    double way = 0;
    double step = noise;
    for (int i = 0;
        i < MOST_STEPS && height < enough && step > noise / 2 && step > LAST_STEP * way;
        i++) {
      Vector uphill = other.normal().across(own.normal()).unit();
      Foot next = own.copy();
      next.slide(own.point().plus(uphill.times(side * step)), step / 100);
      Foot below = other.copy();
      if (own.face.number == other.face.number) {
        below.follow(next.point(), noise / 100);
      } else {
        below.find(next.point(), noise / 100);
      }
      double nextHeight = side * below.height(next.point());
      if (nextHeight > height && next.isInFace()) {
        own = next;
        other = below;
        height = nextHeight;
        way += step;
        step *= way < 2 * step + noise ? 2 : 1;
      } else {
        step /= 2;
      }
    }
    return height;
  }

  private void keep(MeetingPoint at, double depth) {
    CrossingFace first = at.first.face;
    CrossingFace second = at.second.face;
    Crossing known = deepest.get(key(first, second));
    if (depth > (known == null ? at.noise : known.depth() * (1 + 4 * LAST_STEP))) {
      boolean inOrder =
          Boxes.size(boxes, Boxes.SIZE * first.number)
              <= Boxes.size(boxes, Boxes.SIZE * second.number);
      int smaller = (inOrder ? first : second).face.instance();
      int larger = (inOrder ? second : first).face.instance();
      deepest.put(key(first, second), new Crossing(smaller, larger, at.point(), depth));
    }
  }

  private static long key(CrossingFace first, CrossingFace second) {
    long low = Math.min(first.number, second.number);
    return low * Integer.MAX_VALUE + Math.max(first.number, second.number);
  }
}
