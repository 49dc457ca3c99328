package org.stepcheck.rule.solid.body;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.shape.brep.Body;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.brep.Shell;
import org.stepcheck.shape.face.FaceTrace;
import org.stepcheck.shape.measure.FaceTraces;
import org.stepcheck.shape.measure.Measurement;
import org.stepcheck.shape.measure.ShapeMeasures;
import org.stepcheck.typing.Population;

/** A body whose faces are traced on their surfaces, with the limits for its gaps. */
public final class InspectedBody {
  private final Population population;
  private final Body body;
  private final GapTolerance tolerance;
  private final double size;
  private final boolean hasTopology;
  private final List<InspectedShell> shells = new ArrayList<>();
  private final List<InspectedFace> faces = new ArrayList<>();
  private final List<Edge> edges;

  private @Nullable FaceTraces faceTraces;

  InspectedBody(Population population, Body body) {
    this.population = population;
    this.body = body;

    hasTopology = !new EntityView(population, "geometric_set").has(body.instance());
    edges = hasTopology ? body.edges() : List.of();
    size = roughSize(edges);
    tolerance = GapTolerance.of(body.space(), size);
    for (Shell shell : hasTopology ? body.shells() : List.<Shell>of()) {
      InspectedShell inspected = new InspectedShell(shell, body.kind() == Body.Kind.SOLID);
      shells.add(inspected);
      faces.addAll(inspected.faces());
    }
  }

  private static double roughSize(List<Edge> edges) {
    Box box = Box.EMPTY;
    for (Edge edge : edges) {
      CurveSegment segment = edge.segment();
      if (segment != null) {
        box =
            box.including(
                segment.isStraight() ? segment.end() : segment.point(segment.sweep() / 2));
        box = box.including(segment.start());
      }
    }
    return box.diagonal();
  }

  /**
   * The body's figures, from the traces that are at hand. They are worked out once for the file.
   */
  public Measurement measures() {
    return ShapeMeasures.of(population).body(body, traces());
  }

  /** Gives the traces of this body's faces, and traces any other face anew. */
  public FaceTraces traces() {
    faceTraces = faceTraces != null ? faceTraces : indexTraces();
    return faceTraces;
  }

  private FaceTraces indexTraces() {
    IdentityHashMap<Face, FaceTrace> traces = new IdentityHashMap<>(faces.size());
    for (InspectedFace face : faces) {
      traces.put(face.face(), face.trace());
    }
    return face -> {
      FaceTrace trace = traces.get(face);
      return trace != null ? trace : face.trace(0);
    };
  }

  /** Traces a range of the {@link #faces}. Different ranges may be traced at once. */
  void trace(int from, int to) {
    for (InspectedFace face : faces.subList(from, to)) {
      face.inspect(tolerance);
    }
  }

  public Population population() {
    return population;
  }

  public Body body() {
    return body;
  }

  public GapTolerance tolerance() {
    return tolerance;
  }

  /** The diagonal of a box round the ends and middles of the edges, in millimetres. */
  public double size() {
    return size;
  }

  /** False for a geometric set, which then has no shells, faces or edges here. */
  public boolean hasTopology() {
    return hasTopology;
  }

  public List<InspectedShell> shells() {
    return shells;
  }

  /** Those of all shells. */
  public List<InspectedFace> faces() {
    return faces;
  }

  /** Each once. */
  public List<Edge> edges() {
    return edges;
  }
}
