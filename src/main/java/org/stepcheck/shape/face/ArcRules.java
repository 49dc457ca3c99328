package org.stepcheck.shape.face;

import org.stepcheck.geometry.Quadrature;

/** Quadrature rules along an arc that is the polynomial through its nodes. */
final class ArcRules {
  /** Simpson's rule for the slope of a parabola: row i gives the weight of the strip at node i. */
  static final double[][] SIMPSON = {
    {-1.0 / 2, 2.0 / 3, -1.0 / 6}, {-2.0 / 3, 0, 2.0 / 3}, {1.0 / 6, -2.0 / 3, 1.0 / 2}
  };

  /** Lobatto's rule of five nodes. It shares three with Simpson's, and is exact to degree 7. */
  static final double[] LOBATTO_NODES = {
    0, (1 - Math.sqrt(3.0 / 7)) / 2, 0.5, (1 + Math.sqrt(3.0 / 7)) / 2, 1
  };

  static final double[][] LOBATTO = weights(LOBATTO_NODES);

  /** Boole's rule, on the five points that two equal arcs have between them. */
  static final double[][] BOOLE = weights(new double[] {0, 0.25, 0.5, 0.75, 1});

  private ArcRules() {}

  /** Entry i, j is the integral of Lagrange's polynomial i times the slope of polynomial j. */
  private static double[][] weights(double[] nodes) {
    Quadrature gauss = Quadrature.gauss(nodes.length);
    double[][] rows = new double[nodes.length][nodes.length];
    for (int k = 0; k < gauss.size(); k++) {
      for (int j = 0; j < nodes.length; j++) {
        double slope = 0;
        for (int other = 0; other < nodes.length; other++) {
          slope +=
              other == j ? 0 : lagrange(nodes, j, other, gauss.node(k)) / (nodes[j] - nodes[other]);
        }
        for (int i = 0; i < nodes.length; i++) {
          rows[i][j] += gauss.weight(k) * lagrange(nodes, i, i, gauss.node(k)) * slope;
        }
      }
    }
    return rows;
  }

  /** Lagrange's polynomial for one node, with the factor for the node {@code without} left out. */
  private static double lagrange(double[] nodes, int node, int without, double at) {
    double product = 1;
    for (int other = 0; other < nodes.length; other++) {
      if (other != node && other != without) {
        product *= (at - nodes[other]) / (nodes[node] - nodes[other]);
      }
    }
    return product;
  }
}
