package org.stepcheck.rule.solid.loops;

import org.stepcheck.support.IntList;

/**
 * Finds the rectangles that overlap a window. They are nested in the order given, so it is quick
 * only if those that follow each other lie close together, as the steps of a loop do.
 */
final class RectangleTree {
  private static final int LEAF_SIZE = 4;

  /** The least x and y and the greatest x and y of each rectangle in turn. */
  private final double[] rectangles;

  /** The same for the nodes. Node 1 is the root, and node n holds nodes 2n and 2n + 1. */
  private final double[] nodes;

  private final int count;
  private final int leaves;
  private long visits;

  RectangleTree(double[] rectangles) {
    this.rectangles = rectangles;
    count = rectangles.length / 4;
    leaves = Integer.highestOneBit(Math.max(1, 2 * ((count + LEAF_SIZE - 1) / LEAF_SIZE) - 1));
    nodes = new double[8 * leaves];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = (i & 3) < 2 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
    for (int i = 0; i < count; i++) {
      include(leaves + i / LEAF_SIZE, rectangles, i);
    }
    for (int node = 2 * leaves - 1; node > 1; node--) {
      include(node / 2, nodes, node);
    }
  }

  /** Of all rectangles: 0 and 1 ask for the least x and y, 2 and 3 for the greatest. */
  double bound(int which) {
    return nodes[4 + which];
  }

  /** How many nodes all searches so far have looked at. */
  long visits() {
    return visits;
  }

  /** Adds the numbers of the rectangles that overlap the window, from a number on, to a list. */
  void search(double minX, double minY, double maxX, double maxY, int first, IntList found) {
    visits++;
    if (first >= count || !overlaps(nodes, 1, minX, minY, maxX, maxY)) {
      return;
    }
    // Starting at the first leaf spares the way down to it.
    int node = first == 0 ? 1 : leaves + first / LEAF_SIZE;
    int width = first == 0 ? leaves : 1;
    while (node > 0) {
      visits++;
      boolean hit = overlaps(nodes, node, minX, minY, maxX, maxY);
      if (hit && width > 1) {
        node *= 2;
        width /= 2;
        continue;
      }
      if (hit) {
        int start = (node - leaves) * LEAF_SIZE;
        for (int i = Math.max(first, start); i < start + LEAF_SIZE && i < count; i++) {
          if (overlaps(rectangles, i, minX, minY, maxX, maxY)) {
            found.add(i);
          }
        }
      }
      // Climbs out of the right-hand children, and goes on to the next node on the right.
      for (; (node & 1) == 1; node >>= 1) {
        width *= 2;
      }
      node += node > 0 ? 1 : 0;
    }
  }

  private void include(int node, double[] source, int index) {
    double[] all = nodes;
    for (int to = 4 * node, from = 4 * index, end = to + 2; to < end; to++, from++) {
      if (source[from] < all[to]) {
        all[to] = source[from];
      }
      if (source[from + 2] > all[to + 2]) {
        all[to + 2] = source[from + 2];
      }
    }
  }

  private static boolean overlaps(
      double[] all, int index, double minX, double minY, double maxX, double maxY) {
    int at = 4 * index;
    return all[at] <= maxX && all[at + 1] <= maxY && all[at + 2] >= minX && all[at + 3] >= minY;
  }
}
