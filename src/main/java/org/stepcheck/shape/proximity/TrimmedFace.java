package org.stepcheck.shape.proximity;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Cone;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.ParameterRange;
import org.stepcheck.geometry.Plane;
import org.stepcheck.geometry.Pole;
import org.stepcheck.geometry.RoundSurface;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.SurfacePoint;
import org.stepcheck.geometry.Torus;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.face.FaceExtent;
import org.stepcheck.shape.face.TracedFace;
import org.stepcheck.shape.triangles.FaceTriangles;

/**
 * A face as a set of points: which points of its surface belong to it, and which of them is nearest
 * to a point in space.
 *
 * <p>The nearest point is a foot on the surface that lies in the region, or else lies on an edge. A
 * plane, cylinder, cone, sphere or torus has its feet in closed form. Any other surface may have
 * many, so Newton's method starts from the triangles that could be nearest.
 *
 * <p>An edge that lies off the surface counts as it is, so distances are as exact as the gaps of
 * the file. Each index is built on first use. Threads may share a face.
 */
public final class TrimmedFace {
  /** The tolerance of the triangles, as a share of the face's size. */
  private static final double COARSENESS = 0.005;

  /** Bounds the work for a point that is about as far from all of the face, as a centre is. */
  private static final int MOST_DESCENTS = 12;

  /** The share of a span by which a normal is taken beside a pole. */
  private static final double BESIDE_POLE = 1e-6;

  private static final int NORMALS_ROUND_POLE = 8;

  private record Edges(List<EdgeUse> uses, BoxTree tree) {}

  private record Seeds(@Nullable FaceTriangles filled, BoxTree tree, double deviation) {}

  private final Face face;
  private final TracedFace trace;
  private volatile @Nullable RegionIndex region;
  private volatile @Nullable Edges edges;
  private volatile @Nullable Seeds seeds;
  private volatile @Nullable Box box;

  private TrimmedFace(Face face, TracedFace trace) {
    this.face = face;
    this.trace = trace;
  }

  /** Null if the face cannot be traced, or its loops bound nothing. */
  public static @Nullable TrimmedFace of(Face face) {
    return face.trace(0) instanceof TracedFace trace && trace.isBounded() ? of(face, trace) : null;
  }

  /** For a face whose trace is at hand, of any fineness. */
  public static TrimmedFace of(Face face, TracedFace trace) {
    return new TrimmedFace(face, trace);
  }

  public Face face() {
    return face;
  }

  public TracedFace trace() {
    return trace;
  }

  /** The surface whose parameters {@link #contains} takes. */
  public Surface surface() {
    return trace.surface();
  }

  /** The tight box. */
  public Box box() {
    Box known = box;
    if (known == null) {
      known = FaceExtent.widen(edges().tree.box(), trace, Transform.IDENTITY);
      box = known;
    }
    return known;
  }

  /** Whether a point of the surface lies in the face. One on an edge may go either way. */
  public boolean contains(double u, double v) {
    RegionIndex known = region;
    if (known == null) {
      known = new RegionIndex(face, trace);
      region = known;
    }
    return known.contains(u, v);
  }

  /** The nearest point of the face, or null if it is further away than a limit. */
  public @Nullable Nearest nearest(Vector point, double limit) {
    if (surface() instanceof Plane || surface() instanceof RoundSurface) {
      SurfacePoint foot = new SurfacePoint();
      if (surface().project(point, 0, foot) > limit) {
        return null;
      }
      if (contains(foot.u(), foot.v())) {
        return at(foot.u(), foot.v(), point);
      }
      Nearest other = nearer(acrossAxis(point, foot.u(), limit), nearestPole(point, limit));
      return nearer(other, nearestOnEdges(point, limit));
    }
    Nearest inside = nearestInside(point, limit);
    double rest = inside == null ? limit : inside.distance();
    return nearer(nearer(inside, nearestPole(point, rest)), nearestOnEdges(point, rest));
  }

  /** Infinite if the face has no points. */
  public double distance(Vector point) {
    Nearest nearest = nearest(point, Double.POSITIVE_INFINITY);
    return nearest == null ? Double.POSITIVE_INFINITY : nearest.distance();
  }

  /** The nearest point of the edges, or null if it is further away than a limit. */
  public @Nullable Nearest nearestOnEdges(Vector point, double limit) {
    Edges known = edges();
    Edge[] best = new Edge[1];
    double[] least = {limit};
    known.tree.nearest(
        point,
        limit,
        index -> {
          Edge edge = known.uses.get(index).edge();
          double distance = foot(edge, point).distance(point);
          if (distance <= least[0]) {
            least[0] = distance;
            best[0] = edge;
          }
          return distance;
        });
    if (best[0] == null) {
      return null;
    }
    Vector foot = foot(best[0], point);
    return new Nearest(foot, least[0], normalNear(foot), face.instance(), best[0]);
  }

  /** The edges whose boxes come within a distance of a point. A seam is there twice. */
  List<Edge> edgesNear(Vector point, double distance) {
    Edges known = edges();
    List<Edge> near = new ArrayList<>();
    known.tree.visit(
        (boxes, at) -> Boxes.distance(boxes, at, point.x(), point.y(), point.z()) <= distance,
        index -> near.add(known.uses.get(index).edge()));
    return near;
  }

  /** The face's unit normal near a point that lies on it, or nearly. */
  Vector normalNear(Vector point) {
    SurfacePoint foot = new SurfacePoint();
    surface().project(point, trace.meanGap() + BESIDE_POLE, foot);
    return normal(foot.u(), foot.v());
  }

  static Vector foot(Edge edge, Vector point) {
    CurveSegment segment = Objects.requireNonNull(edge.segment());
    return segment.isStraight()
        ? Triangle.nearestOnSide(segment.point(0), segment.point(segment.sweep()), point)
        : segment.point(segment.project(point));
  }

  /** A cone, and a torus that crosses its axis, have a second foot half a turn from the first. */
  private @Nullable Nearest acrossAxis(Vector point, double first, double limit) {
    double u = first + Math.PI;
    SurfacePoint start = new SurfacePoint();
    surface().evaluate(u, 0, start);
    Vector way = point.minus(start.point());
    Vector along = start.alongV();
    double v = Double.NaN;
    if (surface() instanceof Cone) {
      v = way.dot(along) / along.dot(along);
    } else if (surface() instanceof Torus torus && !torus.poles().isEmpty()) {
      Vector outward = start.point().minus(torus.point(u, Math.PI)).unit();
      v = Math.atan2(way.dot(along.unit()), way.dot(outward) + torus.minor());
    }
    return surface().point(u, v).distance(point) <= limit && contains(u, v)
        ? at(u, v, point)
        : null;
  }

  private @Nullable Nearest nearestInside(Vector point, double limit) {
    Seeds known = seeds();
    FaceTriangles filled = known.filled;
    SurfacePoint foot = new SurfacePoint();
    if (filled == null) {
      boolean isNear = surface().project(point, 0, foot) <= limit;
      return isNear && contains(foot.u(), foot.v()) ? at(foot.u(), foot.v(), point) : null;
    }
    Nearest best = null;
    double rest = limit;
    for (Seed seed : nearestSeeds(known, filled, point, limit)) {
      if (seed.distance - known.deviation >= rest) {
        break;
      }
      filled.middle(seed.triangle, foot);
      if (surface().projectFrom(point, foot.u(), foot.v(), foot) < rest
          && contains(foot.u(), foot.v())) {
        best = at(foot.u(), foot.v(), point);
        rest = best.distance();
      }
    }
    return best;
  }

  private record Seed(int triangle, double distance) implements Comparable<Seed> {
    @Override
    public int compareTo(Seed other) {
      return Double.compare(distance, other.distance);
    }
  }

  /** The triangles under which the nearest point may lie, the nearest first. */
  private static List<Seed> nearestSeeds(
      Seeds known, FaceTriangles filled, Vector point, double limit) {
    List<Seed> found = new ArrayList<>();
    known.tree.nearest(
        point,
        limit,
        index -> {
          double distance = Triangle.of(filled.triangles(), index).nearest(point).distance(point);
          found.add(new Seed(index, distance));
          return distance + known.deviation;
        });
    found.sort(null);
    return found.subList(0, Math.min(MOST_DESCENTS, found.size()));
  }

  /**
   * A pole inside the face is on no edge, and is no foot either if the surface is pointed there.
   */
  private @Nullable Nearest nearestPole(Vector point, double limit) {
    Nearest best = null;
    for (Pole pole : surface().poles()) {
      double distance = pole.point().distance(point);
      if (distance <= limit && box().distance(pole.point()) == 0) {
        Vector normal = normalRound(pole);
        if (normal.isFinite()) {
          best = nearer(best, new Nearest(pole.point(), distance, normal, face.instance(), null));
        }
      }
    }
    return best;
  }

  /** The mean normal of the face round a pole. Not finite if the face does not reach it. */
  private Vector normalRound(Pole pole) {
    ParameterRange along = pole.alongU() ? surface().u() : surface().v();
    ParameterRange across = pole.alongU() ? surface().v() : surface().u();
    double step = BESIDE_POLE * (across.isBounded() ? across.max() - across.min() : 1);
    Vector sum = Vector.ZERO;
    for (int i = 0; i < 2 * NORMALS_ROUND_POLE; i++) {
      double share = (i % NORMALS_ROUND_POLE + 0.5) / NORMALS_ROUND_POLE;
      double place = along.min() + share * (along.max() - along.min());
      double level = pole.value() + (i < NORMALS_ROUND_POLE ? step : -step);
      double u = pole.alongU() ? place : level;
      double v = pole.alongU() ? level : place;
      sum = contains(u, v) ? sum.plus(trace.normal(u, v)) : sum;
    }
    return sum.unit();
  }

  private Vector normal(double u, double v) {
    for (Pole pole : surface().poles()) {
      if (Math.abs((pole.alongU() ? v : u) - pole.value()) < BESIDE_POLE * BESIDE_POLE) {
        return normalRound(pole);
      }
    }
    return trace.normal(u, v);
  }

  private Nearest at(double u, double v, Vector point) {
    Vector foot = surface().point(u, v);
    return new Nearest(foot, foot.distance(point), normal(u, v), face.instance(), null);
  }

  private static @Nullable Nearest nearer(@Nullable Nearest first, @Nullable Nearest second) {
    return second == null || (first != null && first.distance() <= second.distance())
        ? first
        : second;
  }

  private Edges edges() {
    Edges known = edges;
    if (known == null) {
      List<EdgeUse> uses = face.uses();
      List<Box> boxes = new ArrayList<>(uses.size());
      for (EdgeUse use : uses) {
        boxes.add(Objects.requireNonNull(use.edge().segment()).box());
      }
      known = new Edges(uses, BoxTree.of(boxes));
      edges = known;
    }
    return known;
  }

  private Seeds seeds() {
    Seeds known = seeds;
    if (known == null) {
      FaceTriangles filled = FaceTriangles.of(trace, COARSENESS * box().diagonal(), 0);
      double deviation = filled == null ? 0 : filled.deviation();
      BoxTree tree =
          filled == null ? BoxTree.of(List.of()) : Triangle.tree(filled.triangles(), deviation);
      known = new Seeds(filled, tree, deviation);
      seeds = known;
    }
    return known;
  }
}
