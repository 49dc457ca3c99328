package org.stepcheck.shape.triangles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.mesh.Mesh;
import org.stepcheck.support.IntList;

/** Triangles that share the corners that they have in common. None repeats a corner. */
public final class Triangles {
  /** A corner. Its normal is about a unit vector, or zero where the triangles are shaded flat. */
  public record Corner(Vector point, Vector normal) {}

  private final Map<Vector, Integer> numbers = new HashMap<>();
  private final List<Corner> corners = new ArrayList<>();
  private final IntList triples = new IntList();

  /** The triangles of a tessellated item, in their order. They are its exact shape. */
  public static Triangles of(Mesh mesh) {
    Triangles triangles = new Triangles();
    for (int i = 0; i < mesh.points().length / 3; i++) {
      triangles.corners.add(new Corner(Vector.at(mesh.points(), i), Vector.ZERO));
    }
    triangles.triples.addAll(mesh.triangles());
    return triangles;
  }

  /** Adds a triangle, unless two of its corners coincide, and says whether it did. */
  public boolean add(Corner a, Corner b, Corner c) {
    if (a.point.equals(b.point) || b.point.equals(c.point) || c.point.equals(a.point)) {
      return false;
    }
    triples.add(number(a));
    triples.add(number(b));
    triples.add(number(c));
    return true;
  }

  public List<Corner> corners() {
    return corners;
  }

  /** Three numbers of corners for each triangle. */
  public int[] triples() {
    return triples.toArray();
  }

  public int count() {
    return triples.size() / 3;
  }

  /** Corner 0, 1 or 2 of a triangle. */
  public Vector point(int triangle, int corner) {
    return corners.get(triples.get(3 * triangle + corner)).point;
  }

  private int number(Corner corner) {
    Integer known = numbers.putIfAbsent(corner.point, corners.size());
    if (known != null) {
      return known;
    }
    corners.add(corner);
    return corners.size() - 1;
  }
}
