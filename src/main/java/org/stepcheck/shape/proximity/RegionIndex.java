package org.stepcheck.shape.proximity;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.CurvePoint;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.ParameterRange;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.SurfacePoint;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.face.TracedFace;
import org.stepcheck.shape.face.TracedLoop;

/**
 * Tells whether a point of a surface lies in the region of a face, as exactly as its edges allow.
 *
 * <p>The polygons of the trace give the answer, except between a chord and its curved edge. There
 * the point is on one side of the chord and on the other side of the edge, and the answer is turned
 * round. So a coarse trace gives the same answers as a fine one.
 *
 * <pre>
 *        . - ~ - .      edge
 *     .      x      .
 *   o-----------------o chord: x is in the face, though not in its polygon
 * </pre>
 *
 * <p>Closed parameters are tried in every period that the region reaches. A point on an edge may go
 * either way, but one on a seam is inside.
 */
final class RegionIndex {
  /** Moves a point off a seam, where rounding could leave it out on both sides. */
  private static final double NUDGE = 1e-10;

  /** A chord whose arc bends by less than this share of its length is the edge itself. */
  private static final double STRAIGHT = 1e-9;

  /** The step from a point of a loop to the next, with how far its edge may stray in u and v. */
  private record Chord(TracedLoop loop, int step, CurveSegment edge, double uRoom, double vRoom) {}

  private final Surface surface;
  private final PolygonIndex polygons;
  private final Box bounds;
  private final List<Chord> chords = new ArrayList<>();
  private final BoxTree chordTree;

  RegionIndex(Face face, TracedFace trace) {
    surface = trace.surface();
    polygons = new PolygonIndex(trace.polygons());
    bounds = polygons.tree().box();
    for (int i = 0; i < face.loops().size(); i++) {
      addCurvedChords(trace.loops().get(i), face.loops().get(i).uses());
    }
    double[] boxes = Boxes.empty(chords.size());
    for (int i = 0; i < chords.size(); i++) {
      Chord chord = chords.get(i);
      for (int end = chord.step; end <= chord.step + 1; end++) {
        double u = chord.loop.u(end);
        double v = chord.loop.v(end);
        Boxes.include(boxes, Boxes.SIZE * i, u - chord.uRoom, v - chord.vRoom, 0);
        Boxes.include(boxes, Boxes.SIZE * i, u + chord.uRoom, v + chord.vRoom, 0);
      }
    }
    chordTree = new BoxTree(boxes);
  }

  /** An arc of two chords sags four times as much as each, which leaves room to spare. */
  private void addCurvedChords(TracedLoop loop, List<EdgeUse> uses) {
    for (int i = 0; i + 2 < loop.size(); i += 2) {
      double uRoom = Math.abs(loop.u(i + 1) - (loop.u(i) + loop.u(i + 2)) / 2);
      double vRoom = Math.abs(loop.v(i + 1) - (loop.v(i) + loop.v(i + 2)) / 2);
      double du = Math.abs(loop.u(i + 2) - loop.u(i));
      double dv = Math.abs(loop.v(i + 2) - loop.v(i));
      if (loop.side(i) >= 0 && du * vRoom + dv * uRoom > STRAIGHT * (du * du + dv * dv)) {
        CurveSegment edge = Objects.requireNonNull(uses.get(loop.side(i)).edge().segment());
        chords.add(new Chord(loop, i, edge, uRoom, vRoom));
        chords.add(new Chord(loop, i + 1, edge, uRoom, vRoom));
      }
    }
  }

  boolean contains(double u, double v) {
    if (bounds.isEmpty() || !Double.isFinite(u + v)) {
      return false;
    }
    double nudgedU = nudged(surface.u(), u, bounds.min().x(), bounds.max().x());
    double nudgedV = nudged(surface.v(), v, bounds.min().y(), bounds.max().y());
    boolean[] inside = {isInPolygons(nudgedU, nudgedV)};
    if (!chords.isEmpty()) {
      chordTree.visit(
          (boxes, at) ->
              holds(surface.u(), boxes, at, nudgedU) && holds(surface.v(), boxes, at + 1, nudgedV),
          chord -> inside[0] ^= isBetween(chords.get(chord), nudgedU, nudgedV));
    }
    return inside[0];
  }

  /** Beside a seam the point is moved one way, and at the border of an open surface inwards. */
  private static double nudged(ParameterRange range, double value, double min, double max) {
    double step = NUDGE * (Math.abs(value) + max - min);
    return range.isClosed() || value < (min + max) / 2 ? value + step : value - step;
  }

  private boolean isInPolygons(double u, double v) {
    double uPeriod = surface.u().period();
    double vPeriod = surface.v().period();
    double uAt = firstFrom(bounds.min().x(), u, uPeriod);
    do {
      double vAt = firstFrom(bounds.min().y(), v, vPeriod);
      do {
        if (polygons.encloses(uAt, vAt)) {
          return true;
        }
        vAt += vPeriod;
      } while (vPeriod > 0 && vAt <= bounds.max().y());
      uAt += uPeriod;
    } while (uPeriod > 0 && uAt <= bounds.max().x());
    return false;
  }

  private static double firstFrom(double min, double value, double period) {
    return period > 0 ? value - Math.floor((value - min) / period) * period : value;
  }

  private static boolean holds(ParameterRange range, double[] boxes, int axis, double value) {
    double near = range.near(value, (boxes[axis] + boxes[axis + 3]) / 2);
    return boxes[axis] <= near && near <= boxes[axis + 3];
  }

  /** Whether a point lies between a chord and its edge. */
  private boolean isBetween(Chord chord, double u, double v) {
    double uStart = chord.loop.u(chord.step);
    double vStart = chord.loop.v(chord.step);
    double du = chord.loop.u(chord.step + 1) - uStart;
    double dv = chord.loop.v(chord.step + 1) - vStart;
    double uOff = surface.u().near(u, uStart) - uStart;
    double vOff = surface.v().near(v, vStart) - vStart;
    double left = du * vOff - dv * uOff;
    if (Math.abs(left) > Math.abs(du) * chord.vRoom + Math.abs(dv) * chord.uRoom) {
      return false;
    }
    SurfacePoint at = new SurfacePoint();
    surface.evaluate(u, v, at);
    Vector start = surface.point(uStart, vStart);
    Vector way = surface.point(uStart + du, vStart + dv).minus(start);
    double along = at.point().minus(start).dot(way);
    if (along <= 0 || along >= way.dot(way)) {
      return false;
    }
    CurvePoint foot = new CurvePoint();
    chord.edge.evaluate(chord.edge.project(at.point()), foot);
    Vector tangent = foot.derivative().times(Math.signum(foot.derivative().dot(way)));
    double leftOfEdge = at.normal().cross(tangent).dot(at.point().minus(foot.point()));
    return (left > 0) != (leftOfEdge > 0);
  }
}
