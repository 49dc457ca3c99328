package org.stepcheck.shape.proximity.crossing;

import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.proximity.Boxes;

/**
 * Finds the points at which a path passes through the surface of a face.
 *
 * <p>The height of the path above the surface is measured at the three points of each arc that
 * meets the face's box. A change of sign is narrowed down to its root. An arc is halved if it might
 * hide two changes: because the surface turns much beneath it, or because the parabola through its
 * three heights comes near the other side.
 *
 * <pre>
 *   o             o     three heights of one sign,
 *    .         o        but their parabola dips
 *  ---.------.-------   through the surface
 *       ' - '
 * </pre>
 *
 * <p>A height within the noise has no sign. So a path that lies in the surface, touches it, or
 * starts from a vertex of the face gives nothing. An edge that ends on the surface at some other
 * vertex gives that point, since the next edge may go on beyond the surface.
 */
final class PiercingFinder {
  private static final int MOST_HALVINGS = 14;
  private static final int MOST_ROOT_STEPS = 40;

  /** The cosine of the most that the surface may turn beneath half an arc. */
  private static final double GENTLE = 0.9;

  /** The share of a parabola's bend by which the true heights may differ from it. */
  private static final double PARABOLA_ERROR = 0.15;

  /** Allows for an arc being longer than its chords, and for a foot that is not the nearest. */
  private static final double CAUTION = 1.2;

  /** A slope below this is that of a tangent. */
  private static final double LEVEL = 1e-7;

  private record Sample(double t, Vector point, double height, double distance, Vector normal) {}

  /** Is told of a point of the path that lies on the target's surface. */
  interface Listener {
    void pierces(Path path, CrossingFace target, Vector point);
  }

  private final Path path;
  private final CrossingFace target;
  private final Heights heights;
  private final double[] boxes;
  private final double noise;
  private final Listener listener;
  private final double[] arcBox = new double[Boxes.SIZE];

  /** The last sample that was clearly on one side. */
  private @Nullable Sample last;

  private PiercingFinder(
      Path path, CrossingFace target, double[] boxes, double noise, Listener listener) {
    this.path = path;
    this.target = target;
    this.boxes = boxes;
    this.noise = noise;
    this.listener = listener;
    heights = target.heights();
  }

  /** The boxes are those of all faces, by their numbers. */
  static void find(Path path, CrossingFace target, double[] boxes, Listener listener) {
    CrossingFace other = path.neighbour == null ? path.face : path.neighbour;
    double noise = target.noise + (other.noise > path.face.noise ? other : path.face).noise;
    target.work.spend(path.size() / 4);
    if (target.isFreeForm()
        ? target.patches().mayMeet(path.box)
        : !keepsClear(path, target, noise)) {
      new PiercingFinder(path, target, boxes, noise, listener).run();
    }
  }

  /** Settles the commonest case without samples: a straight edge whose height never turns back. */
  private static boolean keepsClear(Path path, CrossingFace target, double noise) {
    Heights heights = target.heights();
    Edge edge = path.edge;
    if (edge == null || !heights.isConvex() || !path.isStraight()) {
      return false;
    }
    double[] p = path.points;
    int end = 2 * Path.STRIDE;
    double x = p[end + 1] - p[1];
    double y = p[end + 2] - p[2];
    double z = p[end + 3] - p[3];
    heights.measure(p[1], p[2], p[3]);
    double first = heights.height;
    double firstSlope = x * heights.normalX + y * heights.normalY + z * heights.normalZ;
    heights.measure(p[end + 1], p[end + 2], p[end + 3]);
    double second = heights.height;
    double secondSlope = x * heights.normalX + y * heights.normalY + z * heights.normalZ;
    if (firstSlope * secondSlope < -LEVEL * (x * x + y * y + z * z)) {
      return false;
    }
    boolean startsOn = Math.abs(first) <= noise;
    boolean endsOn = Math.abs(second) <= noise;
    return (startsOn == endsOn && (startsOn || first * second > 0))
        || target.hasVertex(Math.abs(first) < Math.abs(second) ? edge.start() : edge.end());
  }

  private void run() {
    Sample known = null;
    double[] p = path.points;
    for (int i = 0; i + 2 < path.size(); i += 2) {
      int at = Path.STRIDE * i + 1;
      Boxes.clear(arcBox, 0);
      for (int axis = 0; axis < 3; axis++, at++) {
        Path.stretch(arcBox, axis, p[at], p[at + Path.STRIDE], p[at + 2 * Path.STRIDE]);
      }
      if (!meetsTarget()
          || (target.isFreeForm()
              && !target.patches().mayMeet(arcBox, p, Path.STRIDE * i + 1, Path.STRIDE, noise))) {
        last = null;
      } else if (known == null || !isClearOf(known, i)) {
        known = searchArc(i, known);
      }
    }
  }

  /** Takes the last sample so far, and returns the last that it takes itself. */
  private Sample searchArc(int arc, @Nullable Sample known) {
    Sample middle = sample(arc + 1);
    if (isClearOf(middle, arc)) {
      note(middle);
      return middle;
    }
    boolean follows = known != null && known.t == path.points[Path.STRIDE * arc];
    Sample start = known != null && follows ? known : endOfArc(arc, middle);
    Sample end = endOfArc(arc + 2, middle);
    note(start);
    search(start, middle, end, 0);
    return end;
  }

  /** A vertex of the target needs no measuring. Any other vertex on its surface is reported. */
  private Sample endOfArc(int index, Sample middle) {
    Edge edge = path.edge;
    if (edge == null || (index > 0 && index + 1 < path.size())) {
      return sample(index);
    }
    if (target.hasVertex(index == 0 ? edge.start() : edge.end())) {
      return new Sample(path.points[Path.STRIDE * index], point(index), 0, 0, middle.normal);
    }
    Sample end = sample(index);
    if (end.distance <= noise && Math.abs(middle.height) > noise) {
      listener.pierces(path, target, end.point);
    }
    return end;
  }

  private boolean meetsTarget() {
    Boxes.grow(arcBox, 0, noise);
    return Boxes.meet(arcBox, 0, boxes, Boxes.SIZE * target.number, 0);
  }

  /** Whether an arc stays nearer to a sample than the surface is. */
  private boolean isClearOf(Sample sample, int arc) {
    for (int i = arc + 2; i >= arc; i--) {
      if (CAUTION * sample.point.distance(point(i)) >= sample.distance) {
        return false;
      }
    }
    return true;
  }

  private void search(Sample start, Sample middle, Sample end, int halvings) {
    double first = start.point.distance(middle.point);
    double second = middle.point.distance(end.point);
    if (halvings < MOST_HALVINGS
        && first + second > noise
        && (mayReach(start, middle, first) || mayReach(middle, end, second))
        && (turnsMuch(start, middle) || turnsMuch(middle, end) || mayDip(start, middle, end))) {
      halve(start, middle, first, halvings + 1);
      halve(middle, end, second, halvings + 1);
    } else {
      note(middle);
      note(end);
    }
  }

  private void halve(Sample start, Sample end, double length, int halvings) {
    if (!mayReach(start, end, length)) {
      note(end);
      return;
    }
    double t = (start.t + end.t) / 2;
    Vector middle = path.point(t);
    Boxes.clear(arcBox, 0);
    Path.stretch(arcBox, 0, start.point.x(), middle.x(), end.point.x());
    Path.stretch(arcBox, 1, start.point.y(), middle.y(), end.point.y());
    Path.stretch(arcBox, 2, start.point.z(), middle.z(), end.point.z());
    if (meetsTarget()) {
      search(start, sample(t, middle), end, halvings);
    } else {
      last = null;
      note(end);
    }
  }

  /** Whether the way between two samples is long enough to go to the surface and back. */
  private static boolean mayReach(Sample start, Sample end, double length) {
    return start.distance + end.distance < CAUTION * length;
  }

  private static boolean turnsMuch(Sample start, Sample end) {
    return start.normal.dot(end.normal) < GENTLE;
  }

  private boolean mayDip(Sample start, Sample middle, Sample end) {
    double bend = (start.height + end.height) / 2 - middle.height;
    double slope = (end.height - start.height) / 2;
    double side = Math.signum(bend);
    double turn = -slope / (2 * bend);
    double lowest = side * (middle.height + slope * turn / 2);
    return Math.abs(turn) < 1
        && side * middle.height > -noise
        && lowest - PARABOLA_ERROR * Math.abs(bend) * (1 - turn * turn) < -noise;
  }

  private void note(Sample sample) {
    if (Math.abs(sample.height) > noise) {
      if (last != null && last.height * sample.height < 0) {
        findRoot(last, sample);
      }
      last = sample;
    }
  }

  /** Halves and interpolates in turn. A jump of the height, from sheet to sheet, is no root. */
  private void findRoot(Sample from, Sample to) {
    Sample low = from;
    Sample high = to;
    for (int i = 0; i < MOST_ROOT_STEPS; i++) {
      double share = i % 3 == 2 ? 0.5 : low.height / (low.height - high.height);
      double t = low.t + share * (high.t - low.t);
      Sample next = sample(t, path.point(t));
      if (Math.abs(next.height) <= noise / 16) {
        if (Boxes.distance(
                boxes, Boxes.SIZE * target.number, next.point.x(), next.point.y(), next.point.z())
            <= noise) {
          listener.pierces(path, target, next.point);
        }
        return;
      }
      if (next.distance > 2 * low.point.distance(high.point)) {
        return;
      }
      if (next.height * low.height > 0) {
        low = next;
      } else {
        high = next;
      }
    }
  }

  private Vector point(int index) {
    int at = Path.STRIDE * index;
    return new Vector(path.points[at + 1], path.points[at + 2], path.points[at + 3]);
  }

  private Sample sample(int index) {
    return sample(path.points[Path.STRIDE * index], point(index));
  }

  private Sample sample(double t, Vector point) {
    target.work.spend(2);
    heights.measure(point.x(), point.y(), point.z());

    return new Sample(t, point, heights.height, heights.distance, heights.normal());
  }
}
