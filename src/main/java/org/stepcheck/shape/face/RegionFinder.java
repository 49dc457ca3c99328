package org.stepcheck.shape.face;

import java.util.ArrayList;
import java.util.List;
import org.stepcheck.geometry.ParameterRange;
import org.stepcheck.geometry.Pole;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.SurfacePoint;

/**
 * Works out which region of the parameter plane the traced loops of a face bound, and whether they
 * run round the face's normal. It goes by the geometry alone, never by which bound the file calls
 * outer. ISO 10303-42 puts the face to the left of each loop, which leaves four layouts:
 *
 * <pre>
 *  outline, holes    two winding loops   one, and a pole    rest of a closed surface
 *  +----&lt;----+       ------&lt;------       . . . pole . .     . . . . . . .
 *  |  +-&gt;+   |       /////////////       //////////////     . ///+-&gt;+// .
 *  |  +&lt;-+   |       /////////////       //////////////     . ///+&lt;-+// .
 *  +----&gt;----+       ------&gt;------       ------&gt;-------     . . . . . . .
 * </pre>
 *
 * <p>The dotted loops are those that exporters leave out. They are supplied here, so the loops of a
 * result always enclose its region. The outer ones come first, and all lie in one period.
 *
 * <p>The sign of a loop's area tells an outline from a hole. If the loops bound a region only with
 * the opposite normal, that region is returned and marked as reversed. Degenerate cases:
 *
 * <ul>
 *   <li>A loop whose area its gaps could account for, such as a vertex, a slit or a sliver, has no
 *       say in the direction. With no other loop, the face is a whole closed surface or nothing.
 *   <li>More than two winding loops, or two that run the same way, bound nothing.
 *   <li>On a torus two winding loops bound a band with either normal. Holes decide, or else the
 *       stated normal.
 * </ul>
 *
 * <p>Loops are taken not to cross, which is checked afterwards. The holes are shifted in place, so
 * a finder serves once.
 */
final class RegionFinder {
  /** A loop that is thinner than this share of its length encloses nothing. */
  private static final double THINNEST = 1e-9;

  /** Levels that differ by this share of a period are the same. */
  private static final double SAME_LEVEL = 1e-6;

  private final Surface surface;
  private final int sense;
  private final List<TracedLoop> all;
  private final List<TracedLoop> winding = new ArrayList<>();

  /** The loops that enclose an area, the largest first. */
  private final List<TracedLoop> enclosing = new ArrayList<>();

  /** The loops that enclose nothing: vertices, slits and slivers. */
  private final List<TracedLoop> thin = new ArrayList<>();

  private int outlines;

  RegionFinder(Surface surface, int sense, List<TracedLoop> loops) {
    this.surface = surface;
    this.sense = sense;
    this.all = loops;
    for (TracedLoop loop : loops) {
      if (loop.isWinding()) {
        winding.add(loop);
      } else if (isThin(loop)) {
        thin.add(loop);
      } else {
        outlines += loop.signedArea() > 0 ? 1 : 0;
        enclosing.add(loop);
        if (Math.abs(loop.signedArea()) > Math.abs(enclosing.get(0).signedArea())) {
          enclosing.set(enclosing.size() - 1, enclosing.set(0, loop));
        }
      }
    }
  }

  FaceRegion find() {
    if (!winding.isEmpty()) {
      return betweenWindingLoops(winding.get(0).uTurns() != 0 ? ParameterAxis.U : ParameterAxis.V);
    }
    if (enclosing.isEmpty()) {
      return withoutEnclosingLoops();
    }
    TracedLoop largest = enclosing.get(0);
    boolean alike = outlines == 0 || (outlines == enclosing.size() && outlines > 1);
    if (alike && !hasSeam(largest)) {
      int agreement = outlines == 0 ? 1 : -1;
      List<TracedLoop> whole = wholeSurface(largest, agreement * sense);
      if (!whole.isEmpty()) {
        return region(agreement, true, whole, true);
      }
    }
    int agreement = largest.signedArea() > 0 ? 1 : -1;
    boolean consistent = outlines == (agreement > 0 ? 1 : enclosing.size() - 1);
    return region(agreement, consistent, List.of(enclosing.remove(0)), false);
  }

  private FaceRegion withoutEnclosingLoops() {
    if (all.isEmpty() && surface.u().isBounded() && surface.v().isBounded()) {
      ParameterRange v = surface.v();
      return region(1, true, List.of(rectangle(ParameterAxis.U, v.min(), v.max(), sense)), false);
    }
    for (TracedLoop loop : thin) {
      if (loop.gaps().length() > 0 && !loop.boundary().isAllSeams()) {
        return FaceRegion.none(LoopSense.UNDECIDED);
      }
    }
    List<TracedLoop> whole = all.isEmpty() ? List.of() : wholeSurface(all.get(0), sense);
    return whole.isEmpty() ? FaceRegion.none(LoopSense.UNDECIDED) : region(1, true, whole, false);
  }

  private FaceRegion betweenWindingLoops(ParameterAxis around) {
    int turns = 0;
    for (TracedLoop loop : winding) {
      turns += loop.turns(around);
      if (Math.abs(loop.turns(around)) != 1) {
        return FaceRegion.none(LoopSense.INCONSISTENT);
      }
    }
    if (winding.size() > 2 || Math.abs(turns) > 1) {
      return FaceRegion.none(LoopSense.INCONSISTENT);
    }
    // Where the winding loops allow both normals, as on a torus, the holes decide.
    int likely = !enclosing.isEmpty() && outlines == enclosing.size() ? -1 : 1;
    for (int agreement : new int[] {likely, -likely}) {
      List<TracedLoop> band = band(around, agreement * sense);
      if (!band.isEmpty()) {
        return region(agreement, outlines == (agreement > 0 ? 0 : enclosing.size()), band, false);
      }
    }
    return FaceRegion.none(LoopSense.UNDECIDED);
  }

  /**
   * The first winding loop and what ends the face to its left, or nothing if the face has no end
   * there.
   */
  private List<TracedLoop> band(ParameterAxis around, int normal) {
    TracedLoop first = winding.get(0);
    ParameterAxis across = around.other();
    int side = first.turns(around) * normal * around.left();
    double level = first.level(around);
    double pole = nextPole(around, level, side);
    if (winding.size() == 1) {
      if (Double.isNaN(pole) || hasVertexBehind(across, level, side)) {
        return List.of();
      }
      double start = first.at(around, first.size() - 1);
      ParameterPath line = line(around, start, pole, first.at(around, 0), pole);
      return List.of(first, TracedLoop.implied(List.of(line), -first.uTurns(), -first.vTurns()));
    }
    TracedLoop second = winding.get(1);
    double otherLevel = next(across.of(surface), second.level(around), level, side);
    if (!((otherLevel - level) * side > 0)
        || (across.of(surface).isClosed() && (otherLevel - pole) * side > 0)) {
      return List.of();
    }
    second.shift(across, otherLevel - second.level(around));
    return List.of(first, second);
  }

  /**
   * A vertex loop lies in its face, so it shows on which side of a circle on a sphere the face is.
   */
  private boolean hasVertexBehind(ParameterAxis across, double level, int side) {
    double height = winding.get(0).max(across) - winding.get(0).min(across);
    for (TracedLoop loop : thin) {
      if (!across.of(surface).isClosed() && (level - loop.middle(across)) * side > height) {
        return true;
      }
    }
    return false;
  }

  /** The outline of the closed sheet on which a loop lies, or nothing if the sheet is open. */
  private List<TracedLoop> wholeSurface(TracedLoop loop, int normal) {
    for (ParameterAxis around : ParameterAxis.values()) {
      ParameterRange across = around.other().of(surface);
      if (!around.of(surface).isClosed()) {
        continue;
      }
      boolean vertex = loop.gaps().length() == 0;
      double inside = across.isClosed() ? across.min() : (across.min() + across.max()) / 2;
      double level = vertex ? inside : loop.middle(around.other());
      double low = nextPole(around, level, -1);
      double high = nextPole(around, level, 1);
      if (high > low) {
        return List.of(rectangle(around, low, high, normal));
      }
    }
    ParameterRange v = surface.v();
    return surface.u().isClosed() && v.isClosed()
        ? List.of(rectangle(ParameterAxis.U, v.min(), v.max(), normal))
        : List.of();
  }

  /** The level of the first pole to one side of a level, or not a number. */
  private double nextPole(ParameterAxis around, double level, int side) {
    double nearest = Double.NaN;
    for (Pole pole : surface.poles()) {
      double value = next(around.other().of(surface), pole.value(), level, side);
      if (ParameterAxis.along(pole) == around
          && (value - level) * side > 0
          && !((value - nearest) * side > 0)) {
        nearest = value;
      }
    }
    return nearest;
  }

  /** Of the values that give the same points, the first to one side of a level. */
  private static double next(ParameterRange range, double value, double level, int side) {
    return range.near(value, level + side * (0.5 + SAME_LEVEL) * range.period());
  }

  /** The outline round the whole range of one parameter, between two levels of the other. */
  private TracedLoop rectangle(ParameterAxis along, double low, double high, int normal) {
    ParameterRange range = along.of(surface);
    boolean rising = normal * along.left() > 0;
    double from = rising ? range.min() : range.max();
    double to = rising ? range.max() : range.min();
    List<ParameterPath> lines =
        List.of(
            line(along, from, low, to, low),
            line(along, to, low, to, high),
            line(along, to, high, from, high),
            line(along, from, high, from, low));
    return TracedLoop.implied(lines, 0, 0);
  }

  private ParameterPath line(
      ParameterAxis along, double from, double fromLevel, double to, double toLevel) {
    return along == ParameterAxis.U
        ? ParameterPath.bridge(surface, from, fromLevel, to, toLevel)
        : ParameterPath.bridge(surface, fromLevel, from, toLevel, to);
  }

  /**
   * Adds the other loops to the outer ones, and moves them into the same period.
   *
   * @param agreement 1 if the loops run round the face's normal, or -1 if round the opposite one
   */
  private FaceRegion region(
      int agreement, boolean consistent, List<TracedLoop> outer, boolean remainder) {
    List<TracedLoop> loops = new ArrayList<>(outer);
    loops.addAll(enclosing);
    loops.addAll(thin);
    TracedLoop first = outer.get(0);
    TracedLoop last = outer.get(outer.size() - 1);
    for (int i = outer.size(); i < loops.size(); i++) {
      for (ParameterAxis axis : ParameterAxis.values()) {
        TracedLoop other = first.turns(axis) != 0 ? first : last;
        double middle = loops.get(i).middle(axis);
        double target = (first.middle(axis) + other.middle(axis)) / 2;
        loops.get(i).shift(axis, axis.of(surface).near(middle, target) - middle);
      }
    }
    LoopSense verdict = agreement > 0 ? LoopSense.AGREES : LoopSense.REVERSED;
    return new FaceRegion(
        consistent ? verdict : LoopSense.INCONSISTENT, agreement * sense, loops, remainder);
  }

  /** Whether the gaps of a loop, or rounding, could account for all of its area. */
  private boolean isThin(TracedLoop loop) {
    SurfacePoint at = new SurfacePoint();
    surface.evaluate(loop.middle(ParameterAxis.U), loop.middle(ParameterAxis.V), at);
    double length = loop.gaps().length();
    double area = Math.abs(loop.signedArea()) * at.normal().length();
    return area <= loop.gaps().area() + THINNEST * length * length;
  }

  /** A loop that runs along both sides of a seam is cut open to be an outline, and is no hole. */
  private boolean hasSeam(TracedLoop loop) {
    for (ParameterAxis axis : ParameterAxis.values()) {
      double period = axis.of(surface).period();
      if (period > 0 && loop.max(axis) - loop.min(axis) > 0.99 * period) {
        return loop.boundary().hasSeam();
      }
    }
    return false;
  }
}
