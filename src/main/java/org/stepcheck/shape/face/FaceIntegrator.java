package org.stepcheck.shape.face;

import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.CurvePoint;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.SurfacePoint;
import org.stepcheck.geometry.Vector;

/**
 * Integrates over a face: its area, and its shares of a solid's volume and centroid.
 *
 * <p>Green's theorem turns the integral over the region into one along its loops. The value at a
 * point of a loop is the integral over a <em>strip</em>, which runs from a base line to that point.
 * Strips to the far side of a loop count positive and those to the near side negative, so what lies
 * outside the face cancels, and so do holes:
 *
 * <pre>
 *        .---&lt;---.
 *       /  |+|    \
 *       \  |+|    /
 *        '-|&gt;|---'
 *          |0|          + and - cancel
 *    ------+-+------    base line
 * </pre>
 *
 * <p>{@link StripIntegrator} does the strips. Along a loop, each arc is halved until Simpson's rule
 * and Lobatto's five-point rule agree on it, as in adaptive quadrature. New points are projected
 * from the edge in space, so the result is not limited by the trace. Each arc is the polynomial
 * through its projected points, so the loop is closed whatever its gaps.
 *
 * <p>The normal is the one that fits the loops, so the area is positive. An arc that runs along the
 * strips adds nothing and is skipped. A pole needs no care, since the area element vanishes there.
 * The halving stops at a fixed depth without a word; callers test the sums for convergence.
 */
public final class FaceIntegrator {
  /** The share of the face's area by which the two rules may differ on one arc. */
  private static final double TOLERANCE = 1e-5;

  private static final double QUICK_TOLERANCE = 1e-4;

  private static final int MOST_HALVINGS = 8;

  /** An arc that moves by less than this share of the face's width sweeps nothing. */
  private static final double ROUGHLY_STILL = 1e-5;

  private static final double STILL = 1e-11;

  /** A point of a loop, with the integrals over its strip. */
  private static final class Node {
    final SurfaceIntegrals strip;
    double t;
    double u;
    double v;

    /** The next spare one. Nodes are used again, as they would be most of all garbage. */
    @Nullable Node next;

    Node(Vector origin) {
      strip = new SurfaceIntegrals(origin);
    }
  }

  private final Surface surface;
  private final FaceRegion region;
  private final StripIntegrator strips;
  private final ParameterAxis along;
  private final double width;
  private final Vector origin;
  private final SurfacePoint foot = new SurfacePoint();
  private final CurvePoint onEdge = new CurvePoint();
  private final SurfaceIntegrals fine;
  private final SurfaceIntegrals coarse;
  private final boolean quick;
  private @Nullable Node spare;
  private int effort;
  private double tolerance;

  private FaceIntegrator(TracedFace face, Vector origin, boolean quick) {
    this.quick = quick;
    surface = face.surface();
    region = face.region();
    strips = new StripIntegrator(surface, region);
    along = strips.across().other();
    width = region.max(along) - region.min(along);
    this.origin = origin;
    fine = new SurfaceIntegrals(origin);
    coarse = new SurfaceIntegrals(origin);
  }

  /** From the traced points alone: quick, and good to about a percent. The face must be bounded. */
  public static SurfaceIntegrals rough(TracedFace face, Vector origin) {
    SurfaceIntegrals sums = new FaceIntegrator(face, origin, true).roughSums();
    face.roughArea = sums.area();
    return sums;
  }

  /**
   * Refines until the result settles. The face must be bounded.
   *
   * @param effort from 0; each step doubles the nodes of the strips and tightens the tolerance
   */
  public static SurfaceIntegrals exact(TracedFace face, Vector origin, int effort) {
    return new FaceIntegrator(face, origin, false).exactSums(effort, roughArea(face));
  }

  /** Like {@link #exact} at effort 0, but twice as quick and good to about five digits. */
  public static SurfaceIntegrals quick(TracedFace face, Vector origin) {
    return new FaceIntegrator(face, origin, true).exactSums(0, roughArea(face));
  }

  /** The area that {@link #rough} gives. It is worked out once for a trace. */
  public static double roughArea(TracedFace face) {
    return Double.isNaN(face.roughArea) ? rough(face, Vector.ZERO).area() : face.roughArea;
  }

  private SurfaceIntegrals roughSums() {
    SurfaceIntegrals sums = new SurfaceIntegrals(origin);
    for (TracedLoop loop : region.loops()) {
      strips.start(loop);
      double carried = 0;
      for (int i = 0; i < loop.size(); i += 2) {
        double start = 0;
        double middle = 0;
        double end = 0;
        for (int j = 0; j < 3 && i + 2 < loop.size(); j++) {
          double place = loop.at(along, i + j) - loop.at(along, i);
          start += ArcRules.SIMPSON[0][j] * place;
          middle += ArcRules.SIMPSON[1][j] * place;
          end += ArcRules.SIMPSON[2][j] * place;
        }
        addRough(loop, i, carried + start, sums);
        addRough(loop, i + 1, middle, sums);
        carried = end;
      }
    }
    return sums;
  }

  private void addRough(TracedLoop loop, int index, double weight, SurfaceIntegrals sums) {
    if (Math.abs(weight) > ROUGHLY_STILL * width / loop.size()) {
      strips.addRough(loop.u(index), loop.v(index), weight, sums);
    }
  }

  private SurfaceIntegrals exactSums(int wanted, double roughArea) {
    effort = wanted;
    tolerance = (quick ? QUICK_TOLERANCE : TOLERANCE) * Math.abs(roughArea) / Math.pow(30, effort);
    SurfaceIntegrals sums = new SurfaceIntegrals(origin);
    for (TracedLoop loop : region.loops()) {
      strips.start(loop);
      for (ParameterPath path : loop.paths()) {
        if (moves(path)) {
          addPath(path, sums);
        }
      }
      GapSeals.add(surface, loop, effort, quick, sums);
    }
    return sums;
  }

  /** Only the nodes of the next two arcs are held at a time. */
  private void addPath(ParameterPath path, SurfaceIntegrals sums) {
    Node[] nodes = new Node[path.size()];
    int made = 0;
    int first = 0;
    while (first + 2 < nodes.length) {
      for (; made <= first + 4 && made < nodes.length; made++) {
        nodes[made] = node(path, made);
      }
      int next = first + 4;
      if (!addTwoArcs(nodes, first, sums)) {
        addArc(path, nodes[first], nodes[first + 1], nodes[first + 2], 0, sums);
        next = first + 2;
      }
      for (; first < next; first++) {
        release(nodes[first]);
      }
    }
    release(nodes[first]);
  }

  /** Two smooth arcs of equal length need no further points. Returns whether these are such. */
  private boolean addTwoArcs(Node[] nodes, int first, SurfaceIntegrals sums) {
    if (!quick || first + 4 >= nodes.length) {
      return false;
    }
    double length = nodes[first + 4].t - nodes[first].t;
    if (!(Math.abs(2 * (nodes[first + 2].t - nodes[first].t) - length) < 1e-9 * Math.abs(length))) {
      return false;
    }
    apply(ArcRules.BOOLE, nodes, first, fine.clear());
    apply(ArcRules.SIMPSON, nodes, first, coarse.clear());
    apply(ArcRules.SIMPSON, nodes, first + 2, coarse);
    boolean settled = fine.difference(coarse) <= tolerance;
    if (settled) {
      sums.add(fine, 1);
    }
    return settled;
  }

  private boolean moves(ParameterPath path) {
    for (int i = 1; i < path.size(); i++) {
      if (Math.abs(path.at(along, i) - path.first(along)) > STILL * width) {
        return true;
      }
    }
    return false;
  }

  private void addArc(
      ParameterPath path, Node start, Node middle, Node end, int halvings, SurfaceIntegrals sums) {
    Node[] three = {start, middle, end};
    Node[] five = {
      start,
      node(path, three, ArcRules.LOBATTO_NODES[1]),
      middle,
      node(path, three, ArcRules.LOBATTO_NODES[3]),
      end
    };
    apply(ArcRules.LOBATTO, five, 0, fine.clear());
    apply(ArcRules.SIMPSON, three, 0, coarse.clear());
    release(five[1]);
    release(five[3]);
    if (halvings < MOST_HALVINGS && fine.difference(coarse) > tolerance) {
      addArc(path, start, node(path, three, 0.25), middle, halvings + 1, sums);
      addArc(path, middle, node(path, three, 0.75), end, halvings + 1, sums);
    } else {
      sums.add(fine, 1);
    }
  }

  /** Adds what a rule of three or five nodes gives. */
  private void apply(double[][] rule, Node[] nodes, int first, SurfaceIntegrals sums) {
    boolean five = rule.length > 3;
    double start = place(nodes[first]);
    double a = place(nodes[first + 1]) - start;
    double b = place(nodes[first + 2]) - start;
    double c = five ? place(nodes[first + 3]) - start : 0;
    double d = five ? place(nodes[first + 4]) - start : 0;
    for (int i = 0; i < rule.length; i++) {
      double[] row = rule[i];
      double weight = row[1] * a + row[2] * b;
      sums.add(nodes[first + i].strip, five ? weight + row[3] * c + row[4] * d : weight);
    }
  }

  private double place(Node node) {
    return along == ParameterAxis.U ? node.u : node.v;
  }

  private Node node(ParameterPath path, int index) {
    return node(path.t(index), path.u(index), path.v(index));
  }

  /** The point at a share of an arc. The arc's parabola is the guess from which it is projected. */
  private Node node(ParameterPath path, Node[] arc, double share) {
    double first = (1 - share) * (1 - 2 * share);
    double last = share * (2 * share - 1);
    double u = arc[1].u + first * (arc[0].u - arc[1].u) + last * (arc[2].u - arc[1].u);
    double v = arc[1].v + first * (arc[0].v - arc[1].v) + last * (arc[2].v - arc[1].v);
    double t = arc[0].t + share * (arc[2].t - arc[0].t);
    CurveSegment edge = path.edge;
    if (edge == null) {
      return node(t, u, v);
    }
    edge.evaluate(t, onEdge);
    surface.projectFrom(onEdge.point(), u, v, foot);
    return node(t, foot.u(), foot.v());
  }

  private Node node(double t, double u, double v) {
    Node node = spare != null ? spare : new Node(origin);
    spare = node.next;
    node.t = t;
    node.u = u;
    node.v = v;
    strips.addExact(u, v, effort, node.strip.clear());
    return node;
  }

  private void release(Node node) {
    node.next = spare;
    spare = node;
  }
}
