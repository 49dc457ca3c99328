package org.stepcheck.shape.proximity;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.proximity.BodyBoundary.Location;

/**
 * The volume that two solids have in common.
 *
 * <p>Parallel lines are cut with both solids, and {@link LineSamples} adds up the lengths that lie
 * in both. The first lines go through the box that the solids share, and through each place where a
 * face of one comes near a face of the other. More are cast wherever those found something, until
 * the figure is good to a percent or two.
 *
 * <pre>
 *   first   ----[=========]---------
 *   second  ---------[==+=======]---
 *   shared           [==+=]            + is tested on the exact faces
 * </pre>
 *
 * <p>A length counts only if its middle lies inside both solids, further than half the depth from
 * their exact faces. So solids that touch share nothing, however coarse their triangles are. The
 * other way round there is no proof: an overlap that no line meets is missed, as may happen if it
 * is under a hundredth of the place where its faces come near.
 */
public final class SharedVolume {
  private static final int FIRST_LINES = 256;
  private static final int LINES_PER_MEETING = 24;
  private static final int FEWEST_LINES_PER_MEETING = 4;
  private static final int LINES_FOR_ALL_MEETINGS = 24_000;
  private static final int LINES_PER_GLANCE = 4;
  private static final int LINES_PER_ROUND = 512;
  private static final int MOST_ROUNDS = 7;

  /** How many lines must meet a solid to tell its share, and to tell that all of it is shared. */
  private static final int ENOUGH_FOR_SHARE = 256;

  private static final int ENOUGH_FOR_ALL = 48;
  private static final int MOST_LINES_FOR_SHARE = 1024;

  /** A share of nine tenths from n lines is wrong by less than this over the root of n. */
  private static final double DOUBT_OF_ONE_LINE = 1.2;

  /** The doubt at which to stop, as a share of the volume. */
  private static final double ENOUGH = 0.025;

  /** If more of the lines than this give no answer, the solids are not understood. */
  private static final double MOST_LOST = 0.05;

  /**
   * What two solids share, in the frame and the millimetres of the first.
   *
   * @param inside a point that lies in both, or null if they share nothing
   * @param decided false if too many lines gave no answer. The volume may then be too small.
   */
  public record Result(double volume, @Nullable Vector inside, boolean decided) {}

  private final SolidMesh first;
  private final SolidMesh second;
  private final Transform placement;
  private final Transform back;
  private final double depth;
  private final Box window;
  private final LineSamples lines = new LineSamples(this::cut);
  private int lost;
  private int linesInFirst;
  private double lengthInFirst;
  private double lengthInBoth;

  /**
   * @param placement takes the second solid into the frame of the first
   * @param depth solids that reach no further than this into each other only touch
   */
  public SharedVolume(SolidMesh first, SolidMesh second, Transform placement, double depth) {
    this.first = first;
    this.second = second;
    this.placement = placement;
    this.depth = depth;
    back = placement.inverse();
    window = first.box().intersection(second.box().transformed(placement));
  }

  /**
   * Measures only if about a share of the first solid, or more, lies in the second, and otherwise
   * gives up early with no volume. It compares the length that the lines have in both solids with
   * that in the first, which takes far fewer lines than the volume itself.
   *
   * @param whole the volume of the first solid
   */
  public Result measureIfOver(double share, double whole) {
    double found = 0;
    while (linesInFirst < ENOUGH_FOR_SHARE && lines.count() < MOST_LINES_FOR_SHARE) {
      lines.cast(first.box(), LINES_PER_GLANCE);
      found = lengthInBoth / lengthInFirst;
      // At best, the lines that gave no answer lie in both solids.
      double atMost = (found * linesInFirst + lost) / (linesInFirst + lost);
      if (atMost < share - DOUBT_OF_ONE_LINE / Math.sqrt(linesInFirst)) {
        return new Result(0, null, true);
      }
      if (lengthInBoth >= lengthInFirst * (1 - 1e-3) && linesInFirst >= ENOUGH_FOR_ALL) {
        break;
      }
    }
    Vector inside = lines.estimate().inside();
    // Hardly any line meets a thin wire in a large box.
    return linesInFirst < ENOUGH_FOR_ALL
        ? measure()
        : new Result(found * whole, inside, isDecided());
  }

  /** Measures an overlap of any size. */
  public Result measure() {
    if (window.isEmpty()
        || first.isPartedFrom(second, placement, window, depth)
        || second.isPartedFrom(first, back, window.transformed(back), depth / placement.scale())) {
      return new Result(0, null, true);
    }
    List<Box> meetings = first.meetings(second, placement, window);
    int each = Math.min(LINES_PER_MEETING, LINES_FOR_ALL_MEETINGS / Math.max(1, meetings.size()));
    for (Box meeting : meetings) {
      // Where flat faces cross, the box is a line, and the overlap lies beside it.
      Box around = meeting.grown(2 * depth + meeting.diagonal() / 100);
      lines.cast(around.intersection(window), Math.max(FEWEST_LINES_PER_MEETING, each));
    }
    lines.cast(window, FIRST_LINES);
    LineSamples.Estimate estimate = lines.estimate();
    for (int round = 0;
        round < MOST_ROUNDS && estimate.doubt() > ENOUGH * estimate.volume();
        round++) {
      for (LineSamples.Yield yield : estimate.yields()) {
        int count = (int) Math.round(yield.share() * (LINES_PER_ROUND << round) / 2);
        Box around = yield.found().grown(yield.found().diagonal() / 4);
        lines.cast(yield.box(), count);
        lines.cast(around.intersection(window), count);
      }
      estimate = lines.estimate();
    }
    return new Result(estimate.volume(), estimate.inside(), isDecided());
  }

  private boolean isDecided() {
    return lost <= 1 + MOST_LOST * lines.count();
  }

  private LineSamples.@Nullable Cut cut(Vector origin) {
    double[] ours = first.spans(origin, LineSamples.DIRECTION);
    if (ours != null && ours.length == 0) {
      return null;
    }
    double[] theirs =
        second.spans(back.point(origin), back.direction(LineSamples.DIRECTION).unit());
    if (ours == null || theirs == null) {
      lost++;
      return null;
    }
    double scale = placement.scale();
    LineSamples.Cut cut = null;
    for (int i = 0, j = 0; i < ours.length && j < theirs.length; ) {
      double start = Math.max(ours[i], scale * theirs[j]);
      double end = Math.min(ours[i + 1], scale * theirs[j + 1]);
      if (end - start > depth) {
        cut = withSpan(cut, origin, start, end);
      }
      if (ours[i + 1] < scale * theirs[j + 1]) {
        i += 2;
      } else {
        j += 2;
      }
    }
    linesInFirst++;
    for (int i = 0; i < ours.length; i += 2) {
      lengthInFirst += Math.max(0, ours[i + 1] - ours[i]);
    }
    lengthInBoth += cut == null ? 0 : cut.length();
    return cut;
  }

  private LineSamples.@Nullable Cut withSpan(
      LineSamples.@Nullable Cut cut, Vector origin, double start, double end) {
    Vector from = origin.plus(LineSamples.DIRECTION.times(start));
    Vector to = origin.plus(LineSamples.DIRECTION.times(end));
    Vector middle = from.plus(to).times(0.5);
    if (!isInBoth(middle)) {
      return cut;
    }
    Box box = new Box(from, to);
    return cut == null
        ? new LineSamples.Cut(end - start, box, middle)
        : new LineSamples.Cut(cut.length() + end - start, cut.box().join(box), cut.inside());
  }

  private boolean isInBoth(Vector point) {
    Location inFirst = first.locate(point, depth / 2);
    if (inFirst == Location.OUTSIDE || inFirst == Location.ON) {
      return false;
    }
    Location inSecond = second.locate(back.point(point), depth / 2 / placement.scale());
    if (inSecond == Location.OUTSIDE || inSecond == Location.ON) {
      return false;
    }
    boolean sure = inFirst == Location.INSIDE && inSecond == Location.INSIDE;
    lost += sure ? 0 : 1;
    return sure;
  }
}
