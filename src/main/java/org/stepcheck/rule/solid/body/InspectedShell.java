package org.stepcheck.rule.solid.body;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.brep.Loop;
import org.stepcheck.shape.brep.Shell;
import org.stepcheck.shape.brep.Vertex;
import org.stepcheck.shape.face.ShellVolume;

/** A shell with its traced faces, and which of them use each edge. */
public final class InspectedShell {
  /** One use of an edge by a face. */
  public record Side(InspectedFace inspected, EdgeUse use) {
    public Face face() {
      return inspected.face();
    }
  }

  private final Shell shell;
  private final List<InspectedFace> faces = new ArrayList<>();
  private final Map<Edge, List<Side>> sides = new LinkedHashMap<>();
  private final @Nullable ShellVolume volume;
  private boolean reversed;

  InspectedShell(Shell shell, boolean ofSolid) {
    this.shell = shell;
    volume = ofSolid ? new ShellVolume(anyPoint(shell)) : null;
    for (Face face : shell.faces()) {
      InspectedFace inspected = new InspectedFace(face, volume);
      faces.add(inspected);
      for (EdgeUse use : face.uses()) {
        sides.computeIfAbsent(use.edge(), edge -> new ArrayList<>(2)).add(new Side(inspected, use));
      }
    }
  }

  public Shell shell() {
    return shell;
  }

  public List<InspectedFace> faces() {
    return faces;
  }

  /** The uses of each edge, in the order in which the faces come to them. */
  public Map<Edge, List<Side>> sides() {
    return sides;
  }

  public List<Side> sidesOf(Edge edge) {
    return sides.getOrDefault(edge, List.of());
  }

  /** What the faces that were traced enclose. Null unless the shell is a solid's. */
  public @Nullable ShellVolume volume() {
    return volume;
  }

  /** Notes that this void's normals point into the material. */
  public void noteReversed() {
    reversed = true;
  }

  /** Whether the normals point into the material, which is tolerated in a void. */
  public boolean isReversed() {
    return reversed;
  }

  private static Vector anyPoint(Shell shell) {
    for (Face face : shell.faces()) {
      for (Loop loop : face.loops()) {
        Vertex vertex = loop.vertex() != null ? loop.vertex() : loop.uses().get(0).start();
        if (vertex.point().isFinite()) {
          return vertex.point();
        }
      }
    }
    return Vector.ZERO;
  }
}
