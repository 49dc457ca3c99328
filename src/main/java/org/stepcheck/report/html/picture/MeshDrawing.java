package org.stepcheck.report.html.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Vector;
import org.stepcheck.info.read.Colours;
import org.stepcheck.shape.mesh.Mesh;
import org.stepcheck.shape.triangles.Triangles;
import org.stepcheck.shape.triangles.Triangles.Corner;

/** Draws a tessellated item: each of its faces, and its rims and creases. */
final class MeshDrawing {
  /** A finer mesh is drawn with about this many triangles. */
  static final int MAX_TRIANGLES = 150_000;

  private record Patch(
      PackedBody body, double size, int instance, int colour, Corner[] corners, int[] triples)
      implements Drawable {
    @Override
    public IntStream instances() {
      return IntStream.of(instance);
    }

    @Override
    public boolean shade(InstanceLocations places) {
      Triangles triangles = new Triangles();
      for (int at = 0; at < triples.length; at += 3) {
        triangles.add(corners[triples[at]], corners[triples[at + 1]], corners[triples[at + 2]]);
      }
      places.add(
          instance,
          InstanceLocations.Kind.SURFACE,
          body.number(),
          body.surface(triangles, false, colour));
      return true;
    }
  }

  private record Crease(PackedBody body, double size, double[] polyline) implements Drawable {
    @Override
    public IntStream instances() {
      return IntStream.empty();
    }

    @Override
    public void outline(InstanceLocations places) {
      body.line(polyline);
    }
  }

  private MeshDrawing() {}

  /**
   * Lists the faces and creases of a mesh.
   *
   * @param number the mesh's number among the bodies of the picture
   */
  static List<Drawable> of(Mesh mesh, int instance, int number, Colours colours) {
    boolean isCoarsened = mesh.triangleCount() > MAX_TRIANGLES;
    List<double[]> edges = isCoarsened ? List.of() : mesh.edges();
    Box box = edges.stream().map(Box::around).reduce(mesh.box(), Box::join);
    PackedBody body = new PackedBody(number, box, LevelOfDetail.FINE);
    Corner[] corners = corners(mesh, isCoarsened);
    List<Drawable> drawables = new ArrayList<>();
    int start = 0;
    for (Mesh.Patch patch : mesh.patches()) {
      int[] triples = Arrays.copyOfRange(mesh.triangles(), start, patch.end());
      int colour = colours.of(patch.instance(), colours.of(instance, Colours.NONE));
      drawables.add(new Patch(body, box.diagonal(), patch.instance(), colour, corners, triples));
      start = patch.end();
    }
    edges.forEach(edge -> drawables.add(new Crease(body, Box.around(edge).diagonal(), edge)));
    return drawables;
  }

  /** To coarsen a mesh, the first point in each cube of a grid stands for all points in it. */
  private static Corner[] corners(Mesh mesh, boolean isCoarsened) {
    double cube = isCoarsened ? Math.sqrt(2 * mesh.figures().area() / MAX_TRIANGLES) : 1;
    Map<Vector, Corner> byCube = new HashMap<>();
    Corner[] corners = new Corner[mesh.points().length / 3];
    for (int i = 0; i < corners.length; i++) {
      Vector point = Vector.at(mesh.points(), i);
      Corner own = new Corner(point, Vector.ZERO);
      Vector key =
          new Vector(
              Math.floor(point.x() / cube),
              Math.floor(point.y() / cube),
              Math.floor(point.z() / cube));
      corners[i] = isCoarsened ? byCube.computeIfAbsent(key, unused -> own) : own;
    }
    return corners;
  }
}
