package org.stepcheck.shape.proximity.crossing;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Cone;
import org.stepcheck.geometry.ParameterRange;
import org.stepcheck.geometry.Plane;
import org.stepcheck.geometry.Pole;
import org.stepcheck.geometry.RoundSurface;
import org.stepcheck.geometry.SplineSurface;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.Torus;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.brep.Vertex;
import org.stepcheck.shape.face.FaceExtent;
import org.stepcheck.shape.face.TracedFace;
import org.stepcheck.shape.face.TracedLoop;
import org.stepcheck.shape.proximity.Boxes;
import org.stepcheck.shape.proximity.TrimmedFace;

/**
 * A face with what the search for crossings needs to know of it. Most faces are never asked for
 * more than their box, so all else is worked out on first use. It serves one thread.
 */
final class CrossingFace {
  /** Edges bulge out of their traced polygons by up to this share of the face's parameters. */
  private static final double BULGE = 0.01;

  /** The steps that any face may take, and those that each point of its data adds. */
  private static final long BASE_STEPS = 4_000_000;

  private static final long STEPS_PER_POINT_OF_DATA = 500;

  /** Loops with more points than this are quicker to ask through an index. */
  private static final int MOST_SCANNED = 300;

  /** A radius below this share of the profile's is the axis itself. */
  private static final double ON_AXIS = 1e-3;

  /** A direction along which no two points of a drawing lie equally far, to the last digit. */
  private static final Vector SKEW = new Vector(1, Math.E, Math.PI);

  final int number;
  final Face face;
  final double noise;
  final WorkLimit work;

  /** The least u and v of the region, and then the greatest. */
  final double[] bounds;

  private final TracedFace trace;
  private final Surface surface;
  private final int sense;
  private final int sheet;
  private final int stepsPerPoint;

  private @Nullable TrimmedFace trimmed;
  private @Nullable Heights heights;
  private @Nullable PointNet net;
  private @Nullable SampleGrid grid;
  private @Nullable Patches patches;
  private @Nullable NormalCone cone;
  private double @Nullable [] vertices;

  CrossingFace(
      int number, Face face, TracedFace trace, double noise, boolean inward, WorkLimit ofBody) {
    sense = inward ? -trace.normalSense() : trace.normalSense();
    this.number = number;
    this.face = face;
    this.trace = trace;
    this.noise = noise;
    surface = trace.surface();
    bounds = trace.parameterBounds();
    sheet = findSheet();
    stepsPerPoint =
        sheet != 0 ? 1 : 4 + (surface.u().degree() + 1) * (surface.v().degree() + 1) / 4;
    work = new WorkLimit(BASE_STEPS, ofBody);
  }

  /** 1 or -1 for the side of the axis on which the profile runs; 0 if no closed form serves. */
  private int findSheet() {
    double first;
    double last;
    if (surface instanceof Cone round) {
      first = round.radius() + round.slope() * bounds[1];
      last = round.radius() + round.slope() * bounds[3];
    } else if (surface instanceof Torus torus && Math.abs(torus.major()) < torus.minor()) {
      double middle = torus.major() + torus.minor() * Math.cos((bounds[1] + bounds[3]) / 2);
      first = torus.major() + torus.minor() * Math.cos(bounds[1]);
      last = torus.major() + torus.minor() * Math.cos(bounds[3]);
      double room = -ON_AXIS * torus.minor() * Math.abs(middle);
      return first * middle < room || last * middle < room ? 0 : (int) Math.signum(middle);
    } else if (surface instanceof Torus torus) {
      return (int) Math.signum(torus.major());
    } else {
      return surface instanceof Plane || surface instanceof RoundSurface ? 1 : 0;
    }
    return first * last < -ON_AXIS * (first * first + last * last)
        ? 0
        : (int) Math.signum(first + last);
  }

  Surface surface() {
    return surface;
  }

  TracedFace trace() {
    return trace;
  }

  /** 1 if the normal of the surface points out of the material, or else -1. */
  int sense() {
    return sense;
  }

  int sheet() {
    return sheet;
  }

  boolean isFreeForm() {
    return sheet == 0;
  }

  boolean isFlat() {
    return surface instanceof Plane;
  }

  /** Whether the surface is made of straight lines, so that it has no peak between its edges. */
  boolean isRuled() {
    return FaceExtent.isRuled(surface);
  }

  /** Keeps a free-form surface to the rectangle that the face uses. A closed one may go round. */
  double limitU(double u) {
    return limit(surface.u(), u, bounds[0], bounds[2]);
  }

  double limitV(double v) {
    return limit(surface.v(), v, bounds[1], bounds[3]);
  }

  private double limit(ParameterRange range, double value, double min, double max) {
    double room = BULGE * (max - min);
    if (sheet != 0 || (range.isClosed() && max - min + 2 * room >= range.period())) {
      return range.limit(value);
    }
    double near = range.near(value, (min + max) / 2);
    return range.limit(near < min - room ? min - room : near > max + room ? max + room : near);
  }

  /** A face may take longer for each point of its edges and of its surface. */
  void allowFor(int points) {
    work.allow(STEPS_PER_POINT_OF_DATA * points);
  }

  void spendOnPoints(long count) {
    work.spend(count * stepsPerPoint);
  }

  /** Widens a box that holds the edges, to hold all of the face. */
  void widen(double[] box) {
    if (!isRuled()) {
      net().widen(box);
    } else if (!isFlat()) {
      for (Pole pole : surface.poles()) {
        int across = pole.alongU() ? 1 : 0;
        double room = BULGE * (bounds[across + 2] - bounds[across]);
        if (pole.value() >= bounds[across] - room && pole.value() <= bounds[across + 2] + room) {
          Boxes.include(box, 0, pole.point().x(), pole.point().y(), pole.point().z());
        }
      }
    }
    Boxes.grow(box, 0, noise);
  }

  /** Vertices are told by their place, so that faces which are not sewn have them in common too. */
  boolean hasVertex(Vertex vertex) {
    if (vertices == null) {
      List<EdgeUse> uses = face.uses();
      vertices = new double[uses.size()];
      for (int i = 0; i < vertices.length; i++) {
        vertices[i] = uses.get(i).start().point().dot(SKEW);
      }
      Arrays.sort(vertices);
    }
    return Arrays.binarySearch(vertices, vertex.point().dot(SKEW)) >= 0;
  }

  /**
   * Whether a point is so far from the loops that their polygons decide on it. This spares a small
   * face the index of its region; for a large one it is false.
   */
  boolean isClearOfLoops(double u, double v, double uRoom, double vRoom) {
    int points = 0;
    for (TracedLoop loop : trace.loops()) {
      points += loop.size();
      for (int i = 2; i < loop.size() && points <= MOST_SCANNED; i += 2) {
        if (isOnArc(surface.u(), u, uRoom, loop.u(i - 2), loop.u(i - 1), loop.u(i))
            && isOnArc(surface.v(), v, vRoom, loop.v(i - 2), loop.v(i - 1), loop.v(i))) {
          return false;
        }
      }
      if (points > MOST_SCANNED) {
        return false;
      }
    }
    return true;
  }

  private static boolean isOnArc(
      ParameterRange range, double value, double room, double start, double middle, double end) {
    double centre = (start + end) / 2;
    return !(Math.abs(range.near(value, centre) - centre)
        > Math.abs(end - centre) + Math.abs(middle - centre) + room);
  }

  TrimmedFace trimmed() {
    if (trimmed == null) {
      trimmed = TrimmedFace.of(face, trace);
    }
    return trimmed;
  }

  Heights heights() {
    if (heights == null) {
      heights = Heights.of(this);
    }
    return heights;
  }

  /** The cheapest outline of the surface. */
  PointNet net() {
    if (net == null) {
      net = surface instanceof SplineSurface spline ? ControlNet.of(spline, bounds) : grid();
      allowFor(net.size());
    }
    return net;
  }

  Patches patches() {
    if (patches == null) {
      patches = new Patches(net(), noise);
    }
    return patches;
  }

  SampleGrid grid() {
    if (grid == null) {
      grid = SampleGrid.of(this);
    }
    return grid;
  }

  /** The normals of the face, which point out of its solid. */
  NormalCone cone() {
    if (cone == null) {
      cone =
          surface instanceof Plane plane
              ? new NormalCone(
                  new double[] {
                    plane.frame().z().x(), plane.frame().z().y(), plane.frame().z().z()
                  },
                  sense())
              : new NormalCone(net().normals(), sense());
    }
    return cone;
  }
}
