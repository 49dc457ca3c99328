package org.stepcheck.shape.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Vector;

/**
 * Whether the triangles of a mesh enclose a volume. They do if each edge is run through as often in
 * one direction as in the other.
 *
 * @param open the edges that lie on an odd number of triangles, or null if there are none
 * @param opposed the edges whose triangles face opposite ways, or null if there are none
 * @param hasHole whether open edges surround more than a hairline crack
 */
public record MeshClosure(@Nullable Edges open, @Nullable Edges opposed, boolean hasHole) {
  /** Faces that were meshed apart may round a point differently, by this share of the size. */
  private static final double SAME_POINT = 1e-6;

  /** A gap that is narrower than this share of the size is a crack. */
  private static final double CRACK = 1e-4;

  /**
   * Some edges that have the same fault.
   *
   * @param face the tessellated face that has the most of them
   * @param place the middle of one of that face's
   */
  public record Edges(int count, int face, Vector place) {}

  /** An edge between merged points, with its sides. The balance counts them from low to high. */
  private static final class Edge {
    final int low;
    final int high;
    final List<Integer> sides = new ArrayList<>(2);
    int balance;

    Edge(int low, int high) {
      this.low = low;
      this.high = high;
    }
  }

  public static MeshClosure of(Mesh mesh) {
    List<Edge> open = new ArrayList<>();
    List<Edge> opposed = new ArrayList<>();
    for (Edge edge : suspects(mesh)) {
      if (edge.balance != 0) {
        (edge.balance % 2 == 0 ? opposed : open).add(edge);
      }
    }
    boolean hasHole = !open.isEmpty() && widestGap(mesh, open) > CRACK * mesh.box().diagonal();
    return new MeshClosure(summary(mesh, open), summary(mesh, opposed), hasHole);
  }

  public boolean enclosesVolume() {
    return !hasHole && opposed == null;
  }

  /** The edges that do not balance by their exact points, merged where their points are close. */
  private static Iterable<Edge> suspects(Mesh mesh) {
    NearbyPoints nearby = new NearbyPoints(mesh, SAME_POINT * mesh.box().diagonal());
    Map<List<Integer>, Edge> edges = new LinkedHashMap<>();
    TriangleSides sides = new TriangleSides(mesh.triangles, mesh.points.length / 3);
    while (sides.nextEdge()) {
      int balance = 0;
      for (int i = 0; i < sides.count(); i++) {
        balance += Integer.compare(sides.to(sides.side(i)), sides.from(sides.side(i)));
      }
      for (int i = 0; balance != 0 && i < sides.count(); i++) {
        int from = nearby.representative(sides.from(sides.side(i)));
        int to = nearby.representative(sides.to(sides.side(i)));
        Edge edge =
            edges.computeIfAbsent(
                List.of(Math.min(from, to), Math.max(from, to)),
                ends -> new Edge(ends.get(0), ends.get(1)));
        edge.balance += Integer.compare(to, from);
        edge.sides.add(sides.side(i));
      }
    }
    return edges.values();
  }

  private static @Nullable Edges summary(Mesh mesh, List<Edge> edges) {
    Map<Integer, Integer> counts = new HashMap<>();
    Edges worst = null;
    int most = 0;
    for (Edge edge : edges) {
      for (int side : edge.sides) {
        int count = counts.merge(mesh.patchAt(side), 1, Integer::sum);
        if (count > most) {
          most = count;
          Vector middle = mesh.point(edge.low).plus(mesh.point(edge.high)).times(0.5);
          worst = new Edges(edges.size(), mesh.patchAt(side), middle);
        }
      }
    }
    return worst;
  }

  /**
   * Open edges that touch form the border of an opening. Its area over half its length is the width
   * of the gap, which is next to nothing where two faces only divide their common border
   * differently.
   */
  private static double widestGap(Mesh mesh, List<Edge> open) {
    int[] borderOf = new int[mesh.points.length / 3];
    for (int point = 0; point < borderOf.length; point++) {
      borderOf[point] = point;
    }
    for (Edge edge : open) {
      borderOf[root(borderOf, edge.low)] = root(borderOf, edge.high);
    }
    Map<Integer, Vector> areas = new HashMap<>();
    double[] lengths = new double[borderOf.length];
    for (Edge edge : open) {
      int border = root(borderOf, edge.low);
      Vector low = mesh.point(edge.low).minus(mesh.point(border));
      Vector high = mesh.point(edge.high).minus(mesh.point(border));
      areas.merge(border, low.cross(high).times(Integer.signum(edge.balance) / 2.0), Vector::plus);
      lengths[border] += low.distance(high);
    }
    double widest = 0;
    for (Map.Entry<Integer, Vector> border : areas.entrySet()) {
      widest = Math.max(widest, 2 * border.getValue().length() / lengths[border.getKey()]);
    }
    return widest;
  }

  private static int root(int[] parents, int start) {
    int at = start;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
