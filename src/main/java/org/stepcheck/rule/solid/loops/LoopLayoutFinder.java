package org.stepcheck.rule.solid.loops;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.brep.Loop;
import org.stepcheck.shape.face.TracedFace;
import org.stepcheck.shape.face.TracedLoop;

/**
 * Looks for loops of a face that cross, and for holes that lie outside it.
 *
 * <p>The test is the winding number, counted along a ray in the parameter plane. Sound loops cover
 * each point of the face once and every other point not at all. Next to a crossing, one of the four
 * corners has some other count:
 *
 * <pre>
 *    +-------------+
 *    | 1      +----|----+     a hole that breaks through its outline
 *    |        | 0  | -1 |
 *    |        +----|----+
 *    +-------------+  0
 * </pre>
 *
 * <ol>
 *   <li>The coarse polygons are searched for steps that meet, and for holes that seem to lie
 *       outside. These are only suspicions, since polygons approximate the edges and real edges may
 *       touch.
 *   <li>If there are any, the face is traced more finely. A fault is reported only with a witness:
 *       a point that has a wrong count and is further from every edge than the clearance.
 * </ol>
 *
 * <p>So loops that touch, or overlap by less than the clearance, are sound. Steps that share a
 * vertex, and the two sides of a seam, do not count as meeting. The work is bounded by a multiple
 * of the number of steps; a face that needs more is {@link LoopLayout.TooIntricate}, never sound.
 * Only the first fault of a face is found.
 */
public final class LoopLayoutFinder {
  private static final int FINENESS = 2;

  /** The share of a step within which it meets another at their common vertex. */
  private static final double AT_END = 1e-3;

  /** Keeps a point off the corners of the polygons, and off the lines of a symmetric shape. */
  private static final double ASKEW = 0.4142;

  private static final int MOST_PROBES = 32;
  private static final long WORK_PER_STEP = 500;
  private static final long LEAST_WORK = 5_000_000;

  /** Two steps that cross, and where. */
  private record Meeting(int step, int other, double x, double y) {}

  private final Face face;
  private final TracedFace traced;
  private final double clearance;
  private final LoopSteps steps;
  private final FaceCover cover;
  private final List<Meeting> meetings = new ArrayList<>();
  private final BitSet suspects = new BitSet();

  private LoopLayoutFinder(Face face, TracedFace traced, double clearance) {
    this.face = face;
    this.traced = traced;
    this.clearance = clearance;
    steps = new LoopSteps(traced);
    cover = new FaceCover(traced, steps, clearance);
    for (int step = 0; step < steps.size() && !isExhausted(); step++) {
      addMeetings(step);
    }
    for (int loop = 0; loop < face.loops().size() && !isExhausted(); loop++) {
      if (isHole(loop) && !seemsInFace(loop)) {
        suspects.set(loop);
      }
    }
  }

  /** The clearance is the depth in millimetres to which loops may cross unreported. */
  public static LoopLayout find(Face face, TracedFace traced, double clearance) {
    if ((!traced.isBounded() && hasWindingLoop(traced)) || StarShapedLoop.bounds(traced)) {
      return new LoopLayout.Sound();
    }
    LoopLayoutFinder rough = new LoopLayoutFinder(face, traced, clearance);
    if (rough.suspects.isEmpty() && !rough.isExhausted()) {
      return new LoopLayout.Sound();
    }
    return face.trace(FINENESS) instanceof TracedFace fine
        ? new LoopLayoutFinder(face, fine, clearance).prove()
        : new LoopLayout.TooIntricate();
  }

  private static boolean hasWindingLoop(TracedFace traced) {
    for (TracedLoop loop : traced.loops()) {
      if (loop.uTurns() != 0 || loop.vTurns() != 0) {
        return true;
      }
    }
    return false;
  }

  private boolean isExhausted() {
    return steps.work() > LEAST_WORK + WORK_PER_STEP * steps.size()
        || meetings.size() > LEAST_WORK / WORK_PER_STEP + steps.size();
  }

  private boolean isHole(int loop) {
    TracedLoop path = traced.loops().get(loop);
    return traced.isBounded()
        && loop != traced.outline()
        && path.uTurns() == 0
        && path.vTurns() == 0
        && face.loops().get(loop).vertex() == null;
  }

  private Edge edge(int step) {
    return face.loops().get(steps.loop(step)).uses().get(steps.side(step)).edge();
  }

  private void addMeetings(int step) {
    if (steps.side(step) < 0) {
      return;
    }
    double x = steps.x(step);
    double y = steps.y(step);
    double dx = steps.dx(step);
    double dy = steps.dy(step);
    int later = step + 2;
    for (int other :
        steps.near(
            dx < 0 ? x + dx : x,
            dy < 0 ? y + dy : y,
            dx < 0 ? x : x + dx,
            dy < 0 ? y : y + dy,
            later)) {
      double offX = steps.xNear(other, x + dx / 2) - x;
      double offY = steps.y(other) - y;
      double turn = dx * steps.dy(other) - dy * steps.dx(other);
      double share = (offX * steps.dy(other) - offY * steps.dx(other)) / turn;
      double otherShare = (offX * dy - offY * dx) / turn;
      if (isWithin(share)
          && isWithin(otherShare)
          && steps.side(other) >= 0
          && !(isAtVertex(step, share) && isAtVertex(other, otherShare))
          && !isSeam(step, other)) {
        meetings.add(new Meeting(step, other, x + share * dx, y + share * dy));
        suspects.set(steps.loop(step));
        suspects.set(steps.loop(other));
      }
    }
  }

  /** Rounding must not let a crossing slip through between two steps. */
  private static boolean isWithin(double share) {
    return Math.abs(share - 0.5) <= 0.5 + 1e-9;
  }

  private boolean isAtVertex(int step, double share) {
    return (share < AT_END || share > 1 - AT_END) && steps.endsEdge(step, share < AT_END);
  }

  private boolean isSeam(int step, int other) {
    return edge(step).equals(edge(other)) && steps.side(step) != steps.side(other);
  }

  /** Where nothing crosses, the first edge below a hole says what the hole lies in. */
  private boolean seemsInFace(int loop) {
    int lowest = steps.firstStep(loop);
    int end = lowest + steps.stepCount(loop);
    for (int step = lowest; step < end; step++) {
      lowest = probeY(step) < probeY(lowest) ? step : lowest;
    }
    int below = firstBelow(loop, probeX(lowest), probeY(lowest));
    return below < 0
        ? cover.without(loop, probeX(lowest), probeY(lowest)) == 1
        : cover.liesAbove(below);
  }

  /** The nearest step of another loop, or -1. The window grows, so that few steps are looked at. */
  private int firstBelow(int loop, double pointX, double y) {
    double x = steps.offCorners(pointX);
    double height = steps.bound(3) - steps.bound(1);
    double top = y + 1e-9 * height;
    for (double depth = height / steps.size(); depth > 0 && depth < 2 * height; depth *= 2) {
      int first = -1;
      double highest = y - depth;
      for (int step : steps.near(x, y - depth, x, top, 0)) {
        double level = steps.yAt(step, x);
        if (level > highest && level <= top && steps.loop(step) != loop) {
          first = step;
          highest = level;
        }
      }
      if (first >= 0) {
        return first;
      }
    }
    return -1;
  }

  private double probeX(int step) {
    return steps.x(step) + ASKEW * steps.dx(step);
  }

  private double probeY(int step) {
    return steps.y(step) + ASKEW * steps.dy(step);
  }

  private LoopLayout prove() {
    long limit = 2 * (LEAST_WORK + WORK_PER_STEP * steps.size());
    for (int i = 0; i < meetings.size() && steps.work() < limit; i++) {
      Meeting at = meetings.get(i);
      if (isDeep(at)) {
        return new LoopLayout.Crossing(
            face.loops().get(steps.loop(at.step)),
            edge(at.step),
            face.loops().get(steps.loop(at.other)),
            edge(at.other),
            cover.point(at.x, at.y));
      }
    }
    for (int loop = 0; loop < face.loops().size() && steps.work() < limit; loop++) {
      LoopLayout stray = suspects.get(loop) && isHole(loop) ? strayHole(loop) : null;
      if (stray != null) {
        return stray;
      }
    }
    return isExhausted() ? new LoopLayout.TooIntricate() : new LoopLayout.Sound();
  }

  /**
   * At a crossing, one of the four corners is covered wrongly. This tells whether it is wide enough
   * to hold a point that is clear of the edges.
   */
  private boolean isDeep(Meeting at) {
    double length = cover.length(at.step, at.x, at.y);
    double otherLength = cover.length(at.other, at.x, at.y);
    double farthest = 8 * Math.max(length, otherLength);
    // Loops that enclose nothing in sum have no inside, so both directions must be seen.
    int least = 0;
    int most = traced.isBounded() ? 1 : 0;
    double reach = Math.max(clearance, farthest / (1 << 12));
    for (; reach < farthest; reach *= 1.5) {
      for (int corner = 0; corner < 4; corner++) {
        double along = (corner < 2 ? reach : -reach) / length;
        double across = (corner % 2 == 0 ? 1.01 * reach : -1.01 * reach) / otherLength;
        double x = at.x + along * steps.dx(at.step) + across * steps.dx(at.other);
        double y = at.y + along * steps.dy(at.step) + across * steps.dy(at.other);
        if (Double.isFinite(x + y) && cover.isClear(FaceCover.NO_LOOP, x, y)) {
          int count = cover.without(FaceCover.NO_LOOP, x, y);
          least = Math.min(least, count);
          most = Math.max(most, count);
        }
      }
      if (most - least > 1) {
        return true;
      }
    }
    return false;
  }

  /**
   * Tries points of the hole's loop, and then points inside it, which find a hole that is doubled.
   */
  private @Nullable LoopLayout strayHole(int loop) {
    int count = steps.stepCount(loop);
    for (int i = 0; i < count; i += Math.max(1, count / MOST_PROBES)) {
      int step = steps.firstStep(loop) + i;
      int opposite = steps.firstStep(loop) + (i + count / 2) % count;
      for (double share : new double[] {0, ASKEW}) {
        double x = probeX(step) + share * (steps.xNear(opposite, probeX(step)) - probeX(step));
        double y = probeY(step) + share * (steps.y(opposite) - probeY(step));
        if (cover.isClear(loop, x, y)
            && cover.without(loop, x, y) < 1
            && (share == 0 || cover.encloses(loop, x, y))) {
          return new LoopLayout.StrayHole(face.loops().get(loop), holeRound(loop, x, y));
        }
      }
    }
    return null;
  }

  private @Nullable Loop holeRound(int loop, double x, double y) {
    int below = firstBelow(loop, x, y);
    int other = below < 0 ? loop : steps.loop(below);
    return other != loop && isHole(other) && cover.encloses(other, x, y)
        ? face.loops().get(other)
        : null;
  }
}
