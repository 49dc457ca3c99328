package org.stepcheck.rule.solid.body;

import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.brep.ShapeContext;
import org.stepcheck.shape.unit.NumberFormatter;

/**
 * How wide the gaps of a body may be, in millimetres.
 *
 * @param declared a gap above this draws a warning; infinite if the context declares none
 * @param ofVertex the widest gap between a vertex and a curve that is usual
 * @param ofStrayVertex the widest such gap that importers can close
 * @param ofEdge the widest gap between an edge and a surface that importers can close
 */
public record GapTolerance(double declared, double ofVertex, double ofStrayVertex, double ofEdge) {
  /**
   * Modelling kernels keep a tolerance for each vertex, but write one fixed uncertainty for the
   * file. Importers close the resulting gaps up to this many times the uncertainty, clamped to the
   * two widths in millimetres that follow.
   */
  private static final double SLACK = 10;

  private static final double LEAST_SLACK = 0.01;
  private static final double MOST_SLACK = 0.05;

  /**
   * An edge is fitted to two surfaces along all its length, so it strays further than a vertex. It
   * may stray by this share of its body's size, clamped to the two widths in millimetres that
   * follow.
   */
  private static final double EDGE_SHARE = 1.0 / 200;

  private static final double LEAST_EDGE_SLACK = 0.03;
  private static final double MOST_EDGE_SLACK = 0.1;

  /** Beyond a metre, the gaps of an edge may grow with its body again. */
  private static final double LARGE_BODY_SHARE = 1e-4;

  /** In a tiny body, a vertex that strays by more than this share of its size changes the shape. */
  private static final double TINY_BODY_SHARE = 0.15;

  /** The share of a small body's size up to which a declared uncertainty is believed. */
  private static final double DECLARED_SHARE = 1.0 / 100;

  /** Exporters fit splines to edges about this closely, whatever uncertainty they declare. */
  private static final double FITTING_ERROR = 0.001;

  /** The share of a coordinate that is lost where a file writes ten digits. */
  private static final double ROUNDING = 1e-9;

  /**
   * The size is that of the body, in millimetres. A wide uncertainty lifts the limits only so far,
   * because a gap changes the shape whatever the file declares.
   */
  public static GapTolerance of(ShapeContext space, double size) {
    double declared = space.uncertainty();
    double slack = Math.min(MOST_SLACK, Math.max(LEAST_SLACK, SLACK * declared));
    double edgeSlack = Math.min(MOST_EDGE_SLACK, Math.max(LEAST_EDGE_SLACK, EDGE_SHARE * size));
    double believed = Math.min(declared, mostBelieved(size));
    double ofVertex = Math.max(believed, slack);
    double ofStrayVertex =
        Math.max(ofVertex, Math.min(Math.max(MOST_SLACK, edgeSlack), TINY_BODY_SHARE * size));
    double ofEdge = Math.max(Math.max(2 * ofVertex, edgeSlack), LARGE_BODY_SHARE * size);
    return new GapTolerance(
        declared > 0 ? declared : Double.POSITIVE_INFINITY, ofVertex, ofStrayVertex, ofEdge);
  }

  private static double mostBelieved(double size) {
    double usual = Math.min(MOST_EDGE_SLACK, Math.max(MOST_SLACK, DECLARED_SHARE * size));
    return Math.max(usual, LARGE_BODY_SHARE * size);
  }

  /** An edge's gap above this draws a warning, or is an error. */
  public double leastOfEdge() {
    return Math.min(ofEdge, Math.max(declared, FITTING_ERROR));
  }

  /** Whether a gap is wider than a limit by more than the rounding of its coordinates. */
  public static boolean exceeds(double gap, double limit, Vector near) {
    return gap > limit + ROUNDING * near.length();
  }

  /** A gap beside its limit, to follow a verb such as "lies". */
  public static String gapText(double gap, String from, double limit) {
    return NumberFormatter.beside(gap, limit)
        + " mm away from "
        + from
        + " (tolerance "
        + NumberFormatter.beside(limit, gap)
        + " mm)";
  }
}
