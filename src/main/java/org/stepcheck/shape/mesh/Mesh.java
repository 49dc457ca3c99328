package org.stepcheck.shape.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.brep.UnreadablePart;

/** The triangles and lines of a tessellated item, in millimetres. Equal points are one point. */
public final class Mesh {
  /** Neighbours whose normals differ by more than 30 degrees meet in a visible edge. */
  private static final double CREASE_COSINE = Math.cos(Math.PI / 6);

  /** A tessellated face or surface set, whose corners end at this place in the triangle array. */
  public record Patch(int instance, int end) {}

  final double[] points;
  final int[] triangles;

  private final List<Patch> patches;
  private final int[] patchEnds;
  private final List<double[]> lines;
  private final @Nullable UnreadablePart problem;

  Mesh(
      double[] points,
      int[] triangles,
      List<Patch> patches,
      List<double[]> lines,
      @Nullable UnreadablePart problem) {
    this.points = points;
    this.triangles = triangles;
    this.lines = lines;
    this.problem = problem;
    this.patches = List.copyOf(patches);
    patchEnds = new int[patches.size()];
    for (int i = 0; i < patchEnds.length; i++) {
      patchEnds[i] = patches.get(i).end();
    }
  }

  /** Why some of it could not be read, or null. The rest is there all the same. */
  public @Nullable UnreadablePart problem() {
    return problem;
  }

  /** The x, y and z of each point in turn. The caller must not change the array. */
  public double[] points() {
    return points;
  }

  /**
   * Three points for each triangle; those that repeat a corner are left out. The caller must not
   * change the array.
   */
  public int[] triangles() {
    return triangles;
  }

  public List<Patch> patches() {
    return patches;
  }

  public int triangleCount() {
    return triangles.length / 3;
  }

  /** The box round the triangles. */
  public Box box() {
    return Box.around(points);
  }

  public MeshFigures figures() {
    return MeshFigures.of(this);
  }

  /**
   * What to draw: the item's own lines, then the rims, creases and borders between faces. Each is a
   * polyline of x, y and z in turn.
   */
  public List<double[]> edges() {
    List<double[]> edges = new ArrayList<>(lines);
    TriangleSides sides = new TriangleSides(triangles, points.length / 3);
    while (sides.nextEdge()) {
      int side = sides.side(0);
      if (sides.count() != 2 || isVisibleBetween(side, sides.side(1))) {
        double[] edge = new double[6];
        System.arraycopy(points, 3 * sides.from(side), edge, 0, 3);
        System.arraycopy(points, 3 * sides.to(side), edge, 3, 3);
        edges.add(edge);
      }
    }
    return edges;
  }

  /** The face or surface set that a place in the triangle array comes from. */
  public int patchAt(int corner) {
    int found = Arrays.binarySearch(patchEnds, corner);
    return patches.get(found < 0 ? -found - 1 : found + 1).instance();
  }

  Vector point(int number) {
    return Vector.at(points, number);
  }

  private boolean isVisibleBetween(int side, int other) {
    return patchAt(side) != patchAt(other) || normalAt(side).dot(normalAt(other)) < CREASE_COSINE;
  }

  private Vector normalAt(int corner) {
    int first = corner - corner % 3;
    Vector a = point(triangles[first]);
    return point(triangles[first + 1]).minus(a).cross(point(triangles[first + 2]).minus(a)).unit();
  }
}
