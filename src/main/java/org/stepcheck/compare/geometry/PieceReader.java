package org.stepcheck.compare.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.compare.design.Item;
import org.stepcheck.compare.design.SourceFile;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.ParameterRange;
import org.stepcheck.geometry.Plane;
import org.stepcheck.geometry.SplineSurface;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.SurfacePoint;
import org.stepcheck.geometry.Vector;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.shape.brep.Bodies;
import org.stepcheck.shape.brep.Body;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.brep.Shell;
import org.stepcheck.shape.brep.UnreadablePart;
import org.stepcheck.shape.mesh.Mesh;
import org.stepcheck.shape.mesh.Meshes;
import org.stepcheck.shape.proximity.Triangle;

/** Reads the pieces of one item. */
final class PieceReader {
  /** In square millimetres. */
  private static final double NO_AREA = 1e-9;

  private final Item item;
  private final SourceFile file;
  private final List<Piece> pieces = new ArrayList<>();

  private PieceReader(Item item) {
    this.item = item;
    this.file = item.file();
  }

  static List<Piece> read(Item item) {
    PieceReader reader = new PieceReader(item);
    if (item.file().view("geometric_set").has(item.instance())) {
      item.elements().forEach(element -> reader.add(element.instance()));
    } else {
      reader.add(item.instance());
    }
    return reader.pieces;
  }

  private void add(int instance) {
    int point = file.view("vertex_point").attribute("vertex_geometry").target(instance);
    double[] xyz =
        file.view("cartesian_point")
            .attribute("coordinates")
            .numbers(point == EntityView.NONE ? instance : point);
    Vector place = Vector.at(Arrays.copyOf(xyz, 3), 0).times(item.space().millimetresPerUnit());
    if (xyz.length > 0 && place.isFinite()) {
      pieces.add(CurvePiece.straight(instance, place, place));
    } else if (file.view("tessellated_item").has(instance)) {
      addMesh(instance, Meshes.of(file.population()).mesh(instance));
    } else if (!Item.isEndless(file, instance) && !file.view("placement").has(instance)) {
      Bodies bodies = Bodies.of(file.population());
      addBody(bodies.withAngleUnit(instance, item.space(), item.space().radiansPerUnit()));
    }
  }

  private void addBody(Body body) {
    Set<Edge> borders = new HashSet<>();
    boolean isBlamed = false;
    for (Shell shell : body.shells()) {
      for (Face face : shell.faces()) {
        if (!isCollapsed(face)) {
          pieces.add(new FacePiece(item, face, borders));
        }
        isBlamed |= face.problem() != null;
        for (EdgeUse use : body.kind() == Body.Kind.SOLID ? List.<EdgeUse>of() : face.uses()) {
          if (!borders.add(use.edge())) {
            borders.remove(use.edge());
          }
        }
      }
    }
    for (Edge curve : body.curves()) {
      CurveSegment segment = curve.segment();
      if (segment != null) {
        pieces.add(new CurvePiece(curve.instance(), item.digestOf(curve.instance()), segment));
      }
    }
    if (!isBlamed) {
      addProblem(body.instance(), body.problem());
    }
  }

  /** A face that has shrunk to a line or a point adds nothing to its neighbours. */
  private static boolean isCollapsed(Face face) {
    Surface surface = face.problem() == null ? face.surface() : null;
    if (surface instanceof SplineSurface) {
      SurfacePoint at = new SurfacePoint();
      double width = surface.u().max() - surface.u().min();
      double height = surface.v().max() - surface.v().min();
      for (double u :
          ParameterRange.divide(surface.u().breaks(surface.u().min(), surface.u().max()), 3)) {
        for (double v :
            ParameterRange.divide(surface.v().breaks(surface.v().min(), surface.v().max()), 3)) {
          surface.evaluate(u, v, at);
          if (!(at.normal().length() * width * height < NO_AREA)) {
            return false;
          }
        }
      }
      return true;
    }
    List<EdgeUse> uses = surface instanceof Plane ? face.uses() : List.of();
    for (EdgeUse use : uses) {
      Vector first = uses.get(0).start().point();
      Vector fan = use.start().point().minus(first).cross(use.end().point().minus(first));
      if (!Objects.requireNonNull(use.edge().segment()).isStraight() || fan.length() >= NO_AREA) {
        return false;
      }
    }
    return !uses.isEmpty();
  }

  private void addMesh(int instance, Mesh mesh) {
    int[] corners = mesh.triangles();
    int at = 0;
    for (Mesh.Patch patch : mesh.patches()) {
      for (; at < patch.end(); at += 3) {
        Triangle triangle =
            new Triangle(
                Vector.at(mesh.points(), corners[at]),
                Vector.at(mesh.points(), corners[at + 1]),
                Vector.at(mesh.points(), corners[at + 2]));
        pieces.add(new TrianglePiece(patch.instance(), triangle));
      }
    }
    for (double[] line : corners.length == 0 ? mesh.edges() : List.<double[]>of()) {
      for (int i = 1; i < line.length / 3; i++) {
        pieces.add(CurvePiece.straight(instance, Vector.at(line, i - 1), Vector.at(line, i)));
      }
    }
    addProblem(instance, mesh.problem());
    if (pieces.isEmpty()) {
      addUnread(instance, "it has neither triangles nor lines");
    }
  }

  private void addProblem(int instance, @Nullable UnreadablePart problem) {
    if (problem != null) {
      addUnread(instance, problem.describe(file.population().graph()));
    }
  }

  private void addUnread(int instance, String reason) {
    pieces.add(new UnreadPiece(instance, Piece.Layer.of(item), item.digestOf(instance), reason));
  }
}
