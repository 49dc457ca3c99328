package org.stepcheck.rule.solid;

import java.util.List;

/**
 * The faces of a shell, and every use that their bounds make of an edge or a vertex.
 *
 * @param faces as the shell lists them
 */
record Shell(int instance, int[] faces, List<Side> sides) {
  /**
   * One stretch of a face's boundary. A vertex loop is a stretch without an edge.
   *
   * @param face a place in {@link Shell#faces}
   * @param source the oriented edge, poly loop or vertex loop that the stretch comes from
   * @param start the edge's own first vertex; in a poly loop, the lesser of the two points
   * @param forward whether the face runs from start to end, all orientations counted
   */
  record Side(int face, int source, int edge, int start, int end, boolean forward) {
    static final int OF_POLYGON = -1;
    static final int OF_VERTEX = -2;

    /** The same for all uses of one edge. */
    long key() {
      return edge >= 0 ? -1L - edge : (long) start << 32 | end;
    }
  }
}
