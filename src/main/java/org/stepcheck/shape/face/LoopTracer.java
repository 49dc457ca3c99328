package org.stepcheck.shape.face;

import java.util.ArrayList;
import java.util.List;
import org.stepcheck.geometry.CurveSamples;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.ParameterRange;
import org.stepcheck.geometry.Pole;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.Vector;

/**
 * Joins the paths of a loop's edges into one unbroken polygon in the parameters of a surface.
 *
 * <p>Each path is moved by whole periods to start where the one before it ends. What is left
 * between two ends, from a gap or at a pole, is bridged by a straight line. So the polygon ends
 * where it began, or whole periods away if the loop winds round the surface.
 *
 * <pre>
 *     pole     ......&lt;......    bridge, of no length in space
 *              |           |
 *              v   face    ^    the two sides of a seam
 *              |           |
 *              +-----&gt;-----+
 *             u = 0      u = 2 pi
 * </pre>
 *
 * <p>A pole is a whole line of parameters, so the loop could go either way along it. It takes the
 * way that keeps the face to its left. An edge that is no more than a pole is dropped, and one that
 * runs through a pole is split there.
 */
final class LoopTracer {
  /** Ends of paths that differ by this share of their values are one point. */
  private static final double ROUNDING = 1e-12;

  /** A bridge over more of a span than this is tested for being a leap. */
  private static final double LONG_BRIDGE = 0.1;

  /** A path along a pole that is shorter than this share of a turn is taken for a full turn. */
  private static final double NO_WAY = 1e-3;

  private final Surface surface;
  private final List<Pole> poles;
  private final int sense;
  private final Projector projector;
  private final EdgeTracer edges;
  private boolean leaps;

  /** The sense is 1 if the face has the normal of the surface, or else -1. */
  LoopTracer(Surface surface, int sense, int fineness) {
    this.surface = surface;
    this.poles = surface.poles();
    this.sense = sense;
    projector = new Projector(surface);
    edges = new EdgeTracer(surface, projector, fineness);
  }

  /** Whether some loop leapt from one part of the surface to another. */
  boolean leaps() {
    return leaps || edges.leaps();
  }

  TracedLoop trace(Boundary boundary) {
    List<Boundary.Side> sides = boundary.sides();
    EdgeGaps gaps = new EdgeGaps(Math.max(1, sides.size()));
    List<ParameterPath> paths = new ArrayList<>(sides.size());
    for (int side = 0; side < sides.size(); side++) {
      traceSide(side, sides.get(side), paths, gaps);
    }
    if (!paths.isEmpty()) {
      return join(boundary, paths, gaps);
    }
    Vector vertex = sides.isEmpty() ? boundary.vertex() : sides.get(0).edge().start();
    if (vertex == null) {
      throw new IllegalArgumentException("a loop has neither edges nor a vertex");
    }
    projector.startEdge(vertex, 0);
    projector.project(vertex);
    gaps.set(0, projector, 0);
    ParameterPath point =
        ParameterPath.bridge(surface, projector.u(), projector.v(), projector.u(), projector.v());
    return new TracedLoop(boundary, List.of(point), sense, 0, 0, gaps);
  }

  private void traceSide(int index, Boundary.Side side, List<ParameterPath> paths, EdgeGaps gaps) {
    CurveSamples samples = side.edge().samples();
    double length = samples.length();
    projector.startEdge(side.edge().start(), length);
    if (poles.isEmpty()) {
      addPath(index, side.edge(), samples, side.forward(), paths);
    } else if (!PoleContacts.isCollapsed(poles, samples)) {
      List<CurveSegment> parts = PoleContacts.split(poles, side.edge(), samples);
      for (int i = 0; i < parts.size(); i++) {
        CurveSegment part = parts.get(side.forward() ? i : parts.size() - 1 - i);
        addPath(index, part, parts.size() == 1 ? samples : part.samples(), side.forward(), paths);
      }
    }
    gaps.set(index, projector, length);
  }

  private void addPath(
      int side,
      CurveSegment edge,
      CurveSamples samples,
      boolean forward,
      List<ParameterPath> paths) {
    ParameterPath before = paths.isEmpty() ? null : paths.get(paths.size() - 1);
    ParameterPath path = edges.trace(side, edge, samples, forward, poles, before);
    if (before != null) {
      shiftToFollow(before, path, ParameterAxis.U);
      shiftToFollow(before, path, ParameterAxis.V);
    }
    paths.add(path);
  }

  /** Moves a path by whole periods. Along a pole the loop goes on with the face to its left. */
  private void shiftToFollow(ParameterPath before, ParameterPath path, ParameterAxis axis) {
    ParameterRange range = axis.of(surface);
    if (!range.isClosed()) {
      return;
    }
    double target = before.last(axis);
    Pole pole = before.endPole;
    if (pole != null && path.startPole != null && ParameterAxis.along(pole) == axis) {
      boolean rises = before.last(axis.other()) > before.at(axis.other(), before.size() - 2);
      target += (rises ? -1 : 1) * sense * axis.left() * (0.5 + NO_WAY) * range.period();
    }
    path.shift(axis, range.near(path.first(axis), target) - path.first(axis));
  }

  private TracedLoop join(Boundary boundary, List<ParameterPath> paths, EdgeGaps gaps) {
    int uTurns = turns(paths, ParameterAxis.U);
    int vTurns = turns(paths, ParameterAxis.V);
    projector.startEdge(Vector.ZERO, gaps.length());
    List<ParameterPath> joined = new ArrayList<>(2 * paths.size());
    for (int i = 0; i < paths.size(); i++) {
      ParameterPath path = paths.get(i);
      boolean closing = i + 1 == paths.size();
      ParameterPath next = paths.get(closing ? 0 : i + 1);
      double u1 = path.last(ParameterAxis.U);
      double v1 = path.last(ParameterAxis.V);
      double u2 = next.u(0) + (closing ? uTurns * surface.u().period() : 0);
      double v2 = next.v(0) + (closing ? vTurns * surface.v().period() : 0);
      joined.add(path);
      if (Math.abs(u2 - u1) + Math.abs(v2 - v1) > ROUNDING * (1 + Math.abs(u1) + Math.abs(v1))) {
        joined.add(ParameterPath.bridge(surface, u1, v1, u2, v2));
        double spans = surface.u().spansBetween(u1, u2) + surface.v().spansBetween(v1, v2);
        leaps |= spans > LONG_BRIDGE && projector.isLeap(u1, v1, u2, v2);
      }
    }
    return new TracedLoop(boundary, joined, sense, uTurns, vTurns, gaps);
  }

  /**
   * How often the loop winds round a closed parameter. A loop through a pole never does: going
   * round the pole has no length, so its last passage there undoes the turns.
   */
  private int turns(List<ParameterPath> paths, ParameterAxis axis) {
    double period = axis.of(surface).period();
    if (period == 0) {
      return 0;
    }
    int count = paths.size();
    int turns =
        (int) Math.rint((paths.get(count - 1).last(axis) - paths.get(0).first(axis)) / period);
    for (int i = count - 1; i >= 0; i--) {
      Pole pole = paths.get(i).endPole;
      if (pole == null) {
        pole = paths.get((i + 1) % count).startPole;
      }
      if (pole != null && ParameterAxis.along(pole) == axis) {
        for (ParameterPath later : paths.subList(i + 1, count)) {
          later.shift(axis, -turns * period);
        }
        return 0;
      }
    }
    return turns;
  }
}
