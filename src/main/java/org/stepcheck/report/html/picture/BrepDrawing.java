package org.stepcheck.report.html.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Plane;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.Vector;
import org.stepcheck.info.read.Colours;
import org.stepcheck.report.html.picture.InstanceLocations.Kind;
import org.stepcheck.shape.brep.Body;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.brep.Loop;
import org.stepcheck.shape.brep.Shell;
import org.stepcheck.shape.brep.Vertex;
import org.stepcheck.shape.face.TracedFace;
import org.stepcheck.shape.triangles.FaceTriangles;
import org.stepcheck.shape.triangles.Outlines;
import org.stepcheck.shape.triangles.Triangles;

/** Draws the faces and curves of a solid, a surface model or a wireframe. */
final class BrepDrawing {
  private static final int NO_LINE = -1;
  private static final int SAMPLES = 4;

  private final PackedBody packed;
  private final LevelOfDetail detail;
  private final Map<Edge, Integer> lines = new HashMap<>();

  private BrepDrawing(PackedBody packed, LevelOfDetail detail) {
    this.packed = packed;
    this.detail = detail;
  }

  /**
   * Lists the faces and curves of a body.
   *
   * @param number the body's number in the picture
   */
  static List<Drawable> of(Body body, int number, LevelOfDetail detail, Colours colours) {
    List<Box> boxes = new ArrayList<>();
    body.shells().forEach(shell -> shell.faces().forEach(face -> boxes.add(roughBox(face))));
    body.curves().forEach(edge -> boxes.add(roughBox(edge)));
    BrepDrawing drawing =
        new BrepDrawing(
            new PackedBody(number, boxes.stream().reduce(Box.EMPTY, Box::join), detail), detail);
    List<Drawable> drawables = new ArrayList<>();
    for (Shell shell : body.shells()) {
      int colour = colours.of(shell.instance(), colours.of(body.instance(), Colours.NONE));
      for (Face face : shell.faces()) {
        double size = boxes.get(drawables.size()).diagonal();
        int own = colours.of(face.instance(), colour);
        drawables.add(drawing.new DrawnFace(face, own, size));
      }
    }
    for (Edge edge : body.curves()) {
      drawables.add(drawing.new DrawnCurve(edge, boxes.get(drawables.size()).diagonal()));
    }
    return drawables;
  }

  /** A face without edges, such as a whole sphere, is as large as its surface. */
  private static Box roughBox(Face face) {
    Box box = Box.EMPTY;
    List<EdgeUse> uses = face.uses();
    for (EdgeUse use : uses) {
      box = box.join(roughBox(use.edge()));
    }
    Surface surface = face.surface();
    if (uses.isEmpty() && surface != null && surface.u().isBounded() && surface.v().isBounded()) {
      for (int sample = 0; sample < SAMPLES * SAMPLES; sample++) {
        int row = sample / SAMPLES;
        double u =
            surface.u().min()
                + (surface.u().max() - surface.u().min()) * (sample % SAMPLES) / SAMPLES;
        double v =
            surface.v().min() + (surface.v().max() - surface.v().min()) * row / (SAMPLES - 1);
        box = including(box, surface.point(u, v));
      }
    }
    return box;
  }

  private static Box roughBox(Edge edge) {
    Box box = including(including(Box.EMPTY, edge.start().point()), edge.end().point());
    CurveSegment segment = edge.segment();
    return segment == null || segment.isStraight()
        ? box
        : including(
            box, segment.point((segment.parameter().min() + segment.parameter().max()) / 2));
  }

  private static Box including(Box box, Vector point) {
    return point.isFinite() ? box.including(point) : box;
  }

  /** An edge that has lost a vertex cannot be drawn, so a finding there leads on to its loops. */
  private static IntStream instancesOf(Edge edge, int use) {
    return edge.start().point().isFinite() && edge.end().point().isFinite()
        ? IntStream.of(use, edge.instance(), edge.start().instance(), edge.end().instance())
        : IntStream.empty();
  }

  /** Two faces share an edge, which is drawn once. One whose curve is faulty is drawn straight. */
  private int line(Edge edge, InstanceLocations places) {
    Integer known = lines.get(edge);
    if (known != null) {
      return known;
    }
    CurveSegment segment = edge.segment();
    Vector start = edge.start().point();
    Vector end = edge.end().point();
    double[] polyline =
        segment == null
            ? new double[] {start.x(), start.y(), start.z(), end.x(), end.y(), end.z()}
            : Outlines.ofEdge(
                segment, detail.fineness, detail.ofOutline(packed, roughBox(edge).diagonal()));
    int line = Arrays.stream(polyline).allMatch(Double::isFinite) ? packed.line(polyline) : NO_LINE;
    lines.put(edge, line);
    place(places, edge.instance(), Kind.LINE, line);
    dot(edge.start(), edge, places);
    dot(edge.end(), edge, places);
    return line;
  }

  private void dot(Vertex vertex, Edge edge, InstanceLocations places) {
    // A free curve stands in for its own ends.
    if (vertex.instance() != edge.instance()
        && places.wants(vertex.instance())
        && vertex.point().isFinite()
        && places.of(vertex.instance()).isEmpty()) {
      place(places, vertex.instance(), Kind.DOT, packed.dot(vertex.point()));
    }
  }

  private void place(InstanceLocations places, int instance, Kind kind, int piece) {
    if (piece != NO_LINE) {
      places.add(instance, kind, packed.number(), piece);
    }
  }

  private abstract class PartOfBody implements Drawable {
    private final double size;

    PartOfBody(double size) {
      this.size = size;
    }

    @Override
    public PackedBody body() {
      return packed;
    }

    @Override
    public double size() {
      return size;
    }
  }

  private final class DrawnCurve extends PartOfBody {
    private final Edge edge;

    DrawnCurve(Edge edge, double size) {
      super(size);
      this.edge = edge;
    }

    @Override
    public IntStream instances() {
      return instancesOf(edge, edge.instance());
    }

    @Override
    public void outline(InstanceLocations places) {
      line(edge, places);
    }
  }

  private final class DrawnFace extends PartOfBody {
    private final Face face;
    private final int colour;

    DrawnFace(Face face, int colour, double size) {
      super(size);
      this.face = face;
      this.colour = colour;
    }

    @Override
    public IntStream instances() {
      IntStream.Builder instances = IntStream.builder().add(face.instance());
      for (Loop loop : face.loops()) {
        if (!loop.uses().isEmpty()) {
          instances.add(loop.instance()).add(loop.bound());
        }
        loop.uses().forEach(use -> instancesOf(use.edge(), use.instance()).forEach(instances));
      }
      return instances.build();
    }

    @Override
    public void outline(InstanceLocations places) {
      for (Loop loop : face.loops()) {
        for (EdgeUse use : loop.uses()) {
          int line = line(use.edge(), places);
          place(places, face.instance(), Kind.OUTLINE, line);
          for (int instance : new int[] {use.instance(), loop.instance(), loop.bound()}) {
            place(places, instance, Kind.LINE, line);
          }
        }
      }
    }

    @Override
    public boolean shade(InstanceLocations places) {
      Triangles triangles = triangles();
      if (triangles != null) {
        int piece = packed.surface(triangles, !(face.surface() instanceof Plane), colour);
        place(places, face.instance(), Kind.SURFACE, piece);
      }
      return triangles != null;
    }

    private @Nullable Triangles triangles() {
      if (face.problem() != null || !(face.trace(detail.fineness) instanceof TracedFace traced)) {
        return null;
      }
      FaceTriangles filled =
          FaceTriangles.of(
              traced, detail.ofSurface(packed, size()), detail.ofOutline(packed, size()));
      return filled == null ? null : filled.triangles();
    }
  }
}
