package org.stepcheck.shape.face;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.CurvePoint;
import org.stepcheck.geometry.CurveSamples;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.ParameterRange;
import org.stepcheck.geometry.Pole;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.Vector;

/**
 * Follows edges in the parameters of one surface, by continuation: each sample of an edge is
 * projected by Newton's method, from where the feet before it point to.
 *
 * <p>An arc is halved until it is gentle in the parameters too, since an edge that passes near a
 * pole swings fast there. Neighbouring points of a path never differ by a period. An end on a pole
 * takes its free parameter from the direction in which the edge comes in. The halving is bounded;
 * feet that are still far apart then count as a {@linkplain #leaps leap}.
 */
final class EdgeTracer {
  /** An arc may cross this many spans of the surface, so that each span has about one sample. */
  private static final double MOST_SPANS = 2.01;

  /** The share of a span by which the middle of an arc may lie off its chord. */
  private static final double MOST_BEND = 0.1;

  /** Enough to follow the swing of an edge that just misses a pole. */
  private static final int MOST_HALVINGS = 16;

  /** Bounds the work for an edge whose feet are scattered, as it lies far off the surface. */
  private static final int MOST_EXTRA_ARCS = 4096;

  /** A point of an edge, by the edge's parameter and by those of the surface. */
  private record Foot(double t, double u, double v) {}

  private final ParameterRange uRange;
  private final ParameterRange vRange;
  private final Projector projector;
  private final int fineness;
  private final CurvePoint onEdge = new CurvePoint();
  private int spareArcs;
  private boolean leaps;

  EdgeTracer(Surface surface, Projector projector, int fineness) {
    this.uRange = surface.u();
    this.vRange = surface.v();
    this.projector = projector;
    this.fineness = fineness;
  }

  /** Whether the feet of some edge leapt from one part of the surface to another. */
  boolean leaps() {
    return leaps;
  }

  /**
   * Traces an edge that meets no pole between its ends.
   *
   * @param before the path that ends where this one starts, if any
   */
  ParameterPath trace(
      int side,
      CurveSegment edge,
      CurveSamples samples,
      boolean forward,
      List<Pole> poles,
      @Nullable ParameterPath before) {
    int last = samples.size() - 1;
    ParameterPath path = new ParameterPath(side, edge, samples.size());
    path.startPole = PoleContacts.at(poles, samples, forward ? 0 : last);
    path.endPole = PoleContacts.at(poles, samples, forward ? last : 0);
    Foot[] feet = new Foot[last + 1];
    int from = path.startPole == null ? 0 : 1;
    int to = path.endPole == null ? last : last - 1;
    for (int i = from; i <= to; i++) {
      int sample = forward ? i : last - i;
      Vector point = samples.point(sample);
      double t = samples.parameter(sample);
      if (i > from + 1) {
        projectAhead(point, t, feet[i - 2], feet[i - 1]);
      } else if (i > from) {
        projector.projectFrom(point, feet[i - 1].u, feet[i - 1].v);
      } else if (i == 0 && before != null && before.endPole == null) {
        projector.projectFrom(point, before.last(ParameterAxis.U), before.last(ParameterAxis.V));
      } else {
        projector.project(point);
      }
      feet[i] = new Foot(t, projector.u(), projector.v());
    }
    if (path.startPole != null) {
      feet[0] = onPole(edge, path.startPole, samples.parameter(forward ? 0 : last), feet[1]);
    }
    if (path.endPole != null) {
      feet[last] =
          onPole(edge, path.endPole, samples.parameter(forward ? last : 0), feet[last - 1]);
    }
    spareArcs = MOST_EXTRA_ARCS + (last << fineness);
    path.add(feet[0].t, feet[0].u, feet[0].v);
    for (int i = 2; i <= last; i += 2) {
      addArcs(path, edge, feet[i - 1], feet[i], 0);
    }
    return path;
  }

  /** Starts from where the last two feet point to, unless that is too bold a guess. */
  private void projectAhead(Vector point, double t, Foot older, Foot newer) {
    double share = (t - newer.t) / (newer.t - older.t);
    double du = (newer.u - older.u) * share;
    double dv = (newer.v - older.v) * share;
    if (share <= 4 && isModest(uRange, du) && isModest(vRange, dv)) {
      projector.projectFrom(point, newer.u + du, newer.v + dv);
    } else {
      projector.projectFrom(point, newer.u, newer.v);
    }
  }

  private static boolean isModest(ParameterRange range, double step) {
    return !range.isClosed() || Math.abs(step) < range.period() / 8;
  }

  /** A pole is a whole line of parameters. The edge's approach says where it meets that line. */
  private Foot onPole(CurveSegment edge, Pole pole, double t, Foot neighbour) {
    projector.projectFrom(edge.point(t), neighbour.u, neighbour.v);
    Foot closer = between(edge, (t + neighbour.t) / 2, neighbour, neighbour);
    return pole.alongU()
        ? new Foot(t, uRange.limit(2 * closer.u - neighbour.u), vRange.near(pole.value(), closer.v))
        : new Foot(
            t, uRange.near(pole.value(), closer.u), vRange.limit(2 * closer.v - neighbour.v));
  }

  private Foot between(CurveSegment edge, double t, Foot first, Foot second) {
    edge.evaluate(t, onEdge);
    projector.projectFrom(onEdge.point(), (first.u + second.u) / 2, (first.v + second.v) / 2);
    return new Foot(t, projector.u(), projector.v());
  }

  /** Adds the arc from the path's last point, halved until it is gentle in the parameters too. */
  private void addArcs(ParameterPath path, CurveSegment edge, Foot middle, Foot end, int halvings) {
    double u = path.last(ParameterAxis.U);
    double v = path.last(ParameterAxis.V);
    double uMiddle = uRange.near(middle.u, u);
    double vMiddle = vRange.near(middle.v, v);
    double uEnd = uRange.near(end.u, uMiddle);
    double vEnd = vRange.near(end.v, vMiddle);
    boolean gentle = isGentle(uRange, u, uMiddle, uEnd) && isGentle(vRange, v, vMiddle, vEnd);
    if (!gentle || halvings < fineness) {
      Foot start = new Foot(path.t(path.size() - 1), u, v);
      Foot near = new Foot(middle.t, uMiddle, vMiddle);
      Foot far = new Foot(end.t, uEnd, vEnd);
      if (halvings < MOST_HALVINGS && spareArcs-- > 0) {
        addArcs(path, edge, between(edge, (start.t + near.t) / 2, start, near), near, halvings + 1);
        addArcs(path, edge, between(edge, (near.t + far.t) / 2, near, far), far, halvings + 1);
        return;
      }
      leaps |= isLeap(start, near) || isLeap(near, far);
    }
    path.add(middle.t, uMiddle, vMiddle);
    path.add(end.t, uEnd, vEnd);
  }

  private static boolean isGentle(ParameterRange range, double start, double middle, double end) {
    return range.isLinear()
        || (range.spansBetween(start, end) <= MOST_SPANS
            && range.spansBetween(middle, (start + end) / 2) <= MOST_BEND);
  }

  private boolean isLeap(Foot from, Foot to) {
    return projector.isLeap(from.u, from.v, to.u, to.v);
  }
}
