package org.stepcheck.rule.solid.loops;

import java.util.Arrays;
import java.util.List;
import org.stepcheck.shape.face.TracedFace;
import org.stepcheck.shape.face.TracedLoop;
import org.stepcheck.support.IntList;

/**
 * The straight steps of a face's traced loops, laid out in a plane and indexed. The x of that plane
 * is the parameter that loops wind round, if any do. Where it is closed, each step is moved to
 * start in the first period.
 */
final class LoopSteps {
  /** More loops than this are sorted by place, which the index needs. */
  private static final int FEW_LOOPS = 8;

  private static final int ORDER_BITS = 15;

  /** Far above rounding, and far below any gap that matters. */
  private static final double NUDGE = 1.4142e-9;

  private final List<TracedLoop> loops;
  private final boolean swapped;
  private final double period;
  private final int[] loopOf;
  private final int[] firstOf;

  /** The x and y of its start, and how far it goes in each, for each step in turn. */
  private final double[] lines;

  /** How far the edge may stray from each step, in x and in y. */
  private final double[] sags;

  private final RectangleTree tree;

  LoopSteps(TracedFace face) {
    loops = face.loops();
    int count = 0;
    boolean windsInV = !face.surface().u().isClosed() && face.surface().v().isClosed();
    for (TracedLoop loop : loops) {
      count += loop.size() - 1;
      windsInV |= loop.vTurns() != 0;
    }
    swapped = windsInV;
    period = (swapped ? face.surface().v() : face.surface().u()).period();
    loopOf = new int[count];
    firstOf = new int[loops.size()];
    lines = new double[4 * count];
    sags = new double[2 * count];
    double[] rectangles = new double[4 * count];
    int step = 0;
    for (long key : order()) {
      int loop = (int) key;
      firstOf[loop] = step;
      for (int i = 0; i < loops.get(loop).size() - 1; i++) {
        loopOf[step] = loop;
        lay(step++, loops.get(loop), i, rectangles);
      }
    }
    tree = new RectangleTree(rectangles);
  }

  int size() {
    return loopOf.length;
  }

  /** Whether x is v and y is u. */
  boolean isSwapped() {
    return swapped;
  }

  /** The loop's place in the face. */
  int loop(int step) {
    return loopOf[step];
  }

  int firstStep(int loop) {
    return firstOf[loop];
  }

  int stepCount(int loop) {
    return loops.get(loop).size() - 1;
  }

  /** The place in its loop of the edge that the step lies on, or -1 if it bridges two edges. */
  int side(int step) {
    return loops.get(loopOf[step]).side(step - firstOf[loopOf[step]]);
  }

  /** Whether a step is the first of its edge, or the last. */
  boolean endsEdge(int step, boolean atStart) {
    int place = step - firstOf[loopOf[step]] + (atStart ? -1 : 1);
    return place < 0
        || place == stepCount(loopOf[step])
        || loops.get(loopOf[step]).side(place) != side(step);
  }

  double x(int step) {
    return lines[4 * step];
  }

  double y(int step) {
    return lines[4 * step + 1];
  }

  double dx(int step) {
    return lines[4 * step + 2];
  }

  double dy(int step) {
    return lines[4 * step + 3];
  }

  /** The x of the step's start, in the period that brings the step nearest to another x. */
  double xNear(int step, double x) {
    return period == 0
        ? x(step)
        : x(step) + period * Math.rint((x - x(step) - dx(step) / 2) / period);
  }

  /** Of all steps: 0 and 1 ask for the least x and y, 2 and 3 for the greatest. */
  double bound(int which) {
    return tree.bound(which);
  }

  /** How much work all searches so far have taken. */
  long work() {
    return tree.visits();
  }

  /** The steps, from a number on, whose edges may enter a window in any period. Each comes once. */
  int[] near(double minX, double minY, double maxX, double maxY, int first) {
    IntList found = new IntList();
    if (period == 0) {
      tree.search(minX, minY, maxX, maxY, first, found);
      return found.toArray();
    }
    double shift = period * Math.floor(minX / period);
    for (int turn = -1; turn <= 1; turn++) {
      double by = turn * period - shift;
      tree.search(minX + by, minY, maxX + by, maxY, first, found);
    }
    return found.toSortedSet();
  }

  /**
   * Whether the edge under a step may enter the rectangle with this middle and these half sides.
   */
  boolean mayEnter(int step, double x, double y, double reachX, double reachY) {
    double off = (x - xNear(step, x)) * dy(step) - (y - y(step)) * dx(step);
    return Math.abs(off)
        <= (reachX + sags[2 * step]) * Math.abs(dy(step))
            + (reachY + sags[2 * step + 1]) * Math.abs(dx(step));
  }

  /**
   * An x very near to the given one, for a ray along y. Points of interest often lie exactly in
   * line with corners, where rounding would decide which steps the ray meets.
   */
  double offCorners(double x) {
    return x + NUDGE * (Math.abs(x) + bound(2) - bound(0));
  }

  /** The y at which a step passes an x, or not a number. Of two steps that meet there, one does. */
  double yAt(int step, double x) {
    double from = xNear(step, x);
    return (from <= x) != (from + dx(step) <= x)
        ? y(step) + dy(step) * (x - from) / dx(step)
        : Double.NaN;
  }

  private void lay(int step, TracedLoop loop, int place, double[] rectangles) {
    // Steps come in pairs that follow a parabola. Each strays a quarter as far as the pair would.
    int arc = place - place % 2;
    for (int axis = 0; axis < 2; axis++) {
      double from = at(loop, axis, place);
      double way = at(loop, axis, place + 1) - from;
      double middle = (at(loop, axis, arc) + at(loop, axis, arc + 2)) / 2;
      double sag = Math.abs(at(loop, axis, arc + 1) - middle) / 2;
      from -= axis == 0 && period > 0 ? period * Math.floor(from / period) : 0;
      lines[4 * step + axis] = from;
      lines[4 * step + 2 + axis] = way;
      sags[2 * step + axis] = sag;
      rectangles[4 * step + axis] = from + (way < 0 ? way : 0) - sag;
      rectangles[4 * step + 2 + axis] = from + (way > 0 ? way : 0) + sag;
    }
  }

  private double at(TracedLoop loop, int axis, int place) {
    return (axis == 0) != swapped ? loop.u(place) : loop.v(place);
  }

  /** The places of the loops in the low half of each number, sorted along a Z-order curve. */
  private long[] order() {
    long[] keys = new long[loops.size()];
    for (int axis = 0; axis < 2 && keys.length > FEW_LOOPS; axis++) {
      double[] sorted = new double[keys.length];
      for (int loop = 0; loop < keys.length; loop++) {
        sorted[loop] = at(loops.get(loop), axis, 0);
      }
      Arrays.sort(sorted);
      for (int loop = 0; loop < keys.length; loop++) {
        long rank = Arrays.binarySearch(sorted, at(loops.get(loop), axis, 0));
        long cell = (rank << ORDER_BITS) / keys.length;
        for (int bit = 0; bit < ORDER_BITS; bit++) {
          keys[loop] |= (cell >> bit & 1) << (Integer.SIZE + 2 * bit + axis);
        }
      }
    }
    for (int loop = 0; loop < keys.length; loop++) {
      keys[loop] |= loop;
    }
    Arrays.sort(keys);
    return keys;
  }
}
