package org.stepcheck.shape.proximity.crossing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.mesh.Mesh;
import org.stepcheck.shape.proximity.BoxTree;
import org.stepcheck.shape.proximity.Boxes;
import org.stepcheck.shape.proximity.Triangle;
import org.stepcheck.support.IntList;

/**
 * Finds the triangles of a mesh that cross each other. Here the triangles are the exact shape.
 *
 * <p>Two triangles cross if each has corners on both sides of the other's plane, and the two
 * stretches that they cut from the line of the planes overlap (Möller, "A fast triangle-triangle
 * intersection test", 1997). Heights and overlaps within the noise do not count, so triangles that
 * touch or lie in one plane do not cross. A triangle that is narrower than the noise has no plane.
 *
 * <p>The depth is the least of four heights, as in {@link CrossingGauge}. Each is found by climbing
 * from corner to corner of the mesh, away from the other triangle's plane, so that it does not
 * depend on how fine the mesh is.
 */
public final class MeshCrossings {
  /** The steps that any mesh may take, and those that each triangle adds. */
  private static final long BASE_STEPS = 40_000_000;

  private static final long STEPS_PER_TRIANGLE = 300;

  private final Mesh mesh;
  private final double[] points;
  private final int[] corners;
  private final double noise;
  private final double gapLimit;
  private final WorkLimit work;

  /** The unit normal of each triangle, or zero if it is too narrow to have one. */
  private final double[] normals;

  private final Map<Long, Crossing> deepest = new LinkedHashMap<>();

  /** For each point one of its places in the corners, and for each such place the next, or -1. */
  private int[] firstUses = IntList.NONE;

  private int[] nextUses = IntList.NONE;

  private MeshCrossings(Mesh mesh, double noise, double gapLimit) {
    this.mesh = mesh;
    this.noise = noise;
    this.gapLimit = gapLimit;
    points = mesh.points();
    corners = mesh.triangles();
    normals = new double[corners.length];
    work = new WorkLimit(BASE_STEPS + STEPS_PER_TRIANGLE * mesh.triangleCount(), null);
  }

  /**
   * The crossings are between the mesh's faces. All faces are undecided if the work ran out.
   *
   * @param gapLimit any crossing that is deeper than this will do for a pair of faces
   */
  public static CrossingSearch.Result find(Mesh mesh, double noise, double gapLimit) {
    MeshCrossings search = new MeshCrossings(mesh, noise, gapLimit);
    IntList undecided = new IntList();
    try {
      search.tree().pairs(0, search::tryPair);
    } catch (WorkLimit.Exceeded tooMuch) {
      for (Mesh.Patch patch : mesh.patches()) {
        undecided.add(patch.instance());
      }
    }
    return new CrossingSearch.Result(new ArrayList<>(search.deepest.values()), undecided.toArray());
  }

  private BoxTree tree() {
    double[] boxes = Boxes.empty(mesh.triangleCount());
    for (int at = 0; at < corners.length; at += 3) {
      Triangle triangle = new Triangle(point(at), point(at + 1), point(at + 2));
      for (int corner = at; corner < at + 3; corner++) {
        int place = 3 * corners[corner];
        Boxes.include(boxes, 2 * at, points[place], points[place + 1], points[place + 2]);
      }
      Vector normal = triangle.normal();
      if (normal.length() > noise * Boxes.size(boxes, 2 * at) / 2) {
        PointNet.putUnit(normal.x(), normal.y(), normal.z(), 0, normals, at);
      } else {
        Boxes.clear(boxes, 2 * at);
      }
    }
    return new BoxTree(boxes);
  }

  private boolean tryPair(int first, int second) {
    work.spend(1);
    if (!straddles(3 * first, 3 * second) || !straddles(3 * second, 3 * first)) {
      return true;
    }
    Vector along = Vector.at(normals, first).cross(Vector.at(normals, second)).unit();
    Vector[] one = cut(3 * first, 3 * second, along);
    Vector[] other = cut(3 * second, 3 * first, along);
    Vector start = one[0].dot(along) > other[0].dot(along) ? one[0] : other[0];
    Vector end = one[1].dot(along) < other[1].dot(along) ? one[1] : other[1];
    if (end.minus(start).dot(along) > 2 * noise) {
      keep(3 * first, 3 * second, start.plus(end).times(0.5));
    }
    return true;
  }

  /** Triangles are given by the place of their first corner. */
  private boolean straddles(int triangle, int plane) {
    double a = height(corners[triangle], plane);
    double b = height(corners[triangle + 1], plane);
    double c = height(corners[triangle + 2], plane);
    return (a > noise || b > noise || c > noise) && (a < -noise || b < -noise || c < -noise);
  }

  private double height(int point, int plane) {
    int origin = 3 * corners[plane];
    return (points[3 * point] - points[origin]) * normals[plane]
        + (points[3 * point + 1] - points[origin + 1]) * normals[plane + 1]
        + (points[3 * point + 2] - points[origin + 2]) * normals[plane + 2];
  }

  /**
   * The two points at which the sides of a triangle pass through a plane, in order along a line.
   */
  private Vector[] cut(int triangle, int plane, Vector along) {
    Vector[] ends = new Vector[2];
    int count = 0;
    for (int side = 0; side < 3; side++) {
      int next = triangle + (side + 1) % 3;
      double from = height(corners[triangle + side], plane);
      double to = height(corners[next], plane);
      if ((from > 0) != (to > 0)) {
        Vector start = point(triangle + side);
        ends[count++] = start.plus(point(next).minus(start).times(from / (from - to)));
      }
    }
    return ends[0].dot(along) <= ends[1].dot(along) ? ends : new Vector[] {ends[1], ends[0]};
  }

  private void keep(int first, int second, Vector place) {
    int face = Math.min(mesh.patchAt(first), mesh.patchAt(second));
    int other = Math.max(mesh.patchAt(first), mesh.patchAt(second));
    long key = (long) face * Integer.MAX_VALUE + other;
    Crossing known = deepest.get(key);
    if (known == null || known.depth() <= gapLimit) {
      double depth =
          Math.min(
              Math.min(climb(first, second, 1), climb(first, second, -1)),
              Math.min(climb(second, first, 1), climb(second, first, -1)));
      if (known == null || depth > known.depth()) {
        deepest.put(key, new Crossing(face, other, place, depth));
      }
    }
  }

  /** How high the mesh gets on one side of a plane, going uphill from a triangle. */
  private double climb(int triangle, int plane, int side) {
    listUses();
    int top = highest(triangle, corners[triangle], plane, side);
    for (int from = -1; top != from; ) {
      from = top;
      for (int use = firstUses[from]; use >= 0; use = nextUses[use]) {
        work.spend(1);
        top = highest(use - use % 3, top, plane, side);
      }
    }
    return side * height(top, plane);
  }

  private int highest(int triangle, int known, int plane, int side) {
    int top = known;
    for (int corner = triangle; corner < triangle + 3; corner++) {
      top =
          side * (height(corners[corner], plane) - height(top, plane)) > 0 ? corners[corner] : top;
    }
    return top;
  }

  private void listUses() {
    if (nextUses.length == 0) {
      firstUses = new int[points.length / 3];
      Arrays.fill(firstUses, -1);
      nextUses = new int[corners.length];
      for (int use = 0; use < corners.length; use++) {
        nextUses[use] = firstUses[corners[use]];
        firstUses[corners[use]] = use;
      }
    }
  }

  private Vector point(int corner) {
    return Vector.at(points, corners[corner]);
  }
}
