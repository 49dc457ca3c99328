package org.stepcheck.shape.brep;

import static org.stepcheck.shape.brep.RequiredValues.flag;
import static org.stepcheck.shape.brep.RequiredValues.target;
import static org.stepcheck.shape.brep.RequiredValues.targets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Curve;
import org.stepcheck.geometry.Vector;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.typing.Population;

/** Reads loops, edges and vertices, and gives the same object for each use of an edge. */
final class EdgeReader {
  private static final Vector NOWHERE = new Vector(Double.NaN, Double.NaN, Double.NaN);

  private final GeometryReader geometry;
  private final EntityView subedges;
  private final AttributeView edgeList;
  private final AttributeView edgeElement;
  private final AttributeView edgeOrientation;
  private final AttributeView edgeStart;
  private final AttributeView edgeEnd;
  private final AttributeView edgeCurve;
  private final AttributeView edgeSense;
  private final AttributeView polygon;
  private final AttributeView loopVertex;
  private final AttributeView vertexPoint;
  private final Map<Integer, Edge> edges = new HashMap<>();
  private final Map<Integer, Vertex> vertices = new HashMap<>();
  private final Map<Integer, UnreadablePart> vertexProblems = new HashMap<>();

  /** The vertices of poly loops, by position, since exporters may repeat a point for each face. */
  private final Map<Vector, Vertex> corners = new HashMap<>();

  private final Map<Long, Edge> polygonSides = new HashMap<>();

  EdgeReader(Population population, GeometryReader geometry) {
    this.geometry = geometry;
    subedges = new EntityView(population, "subedge");
    edgeList = geometry.attribute("edge_loop", "edge_list");
    edgeElement = geometry.attribute("oriented_edge", "edge_element");
    edgeOrientation = geometry.attribute("oriented_edge", "orientation");
    edgeStart = geometry.attribute("edge", "edge_start");
    edgeEnd = geometry.attribute("edge", "edge_end");
    edgeCurve = geometry.attribute("edge_curve", "edge_geometry");
    edgeSense = geometry.attribute("edge_curve", "same_sense");
    polygon = geometry.attribute("poly_loop", "polygon");
    loopVertex = geometry.attribute("vertex_loop", "loop_vertex");
    vertexPoint = geometry.attribute("vertex_point", "vertex_geometry");
  }

  /** In the loop's own direction. */
  Loop loop(int loop, int bound) throws UnreadableException {
    if (loopVertex.slot(loop) >= 0) {
      return new Loop(loop, bound, List.of(), vertex(target(loopVertex, loop)));
    }
    if (polygon.slot(loop) >= 0) {
      return polygon(loop, bound);
    }
    int[] listed = targets(edgeList, loop);
    List<EdgeUse> uses = new ArrayList<>(listed.length);
    for (int use : listed) {
      uses.add(new EdgeUse(use, edge(use), flag(edgeOrientation, use)));
    }
    return new Loop(loop, bound, uses, null);
  }

  /** An edge, or the one inside an oriented edge. It throws only if the vertices are unknown. */
  Edge edge(int listed) throws UnreadableException {
    int instance = edgeElement.slot(listed) >= 0 ? target(edgeElement, listed) : listed;
    Edge edge = edges.get(instance);
    if (edge == null) {
      if (subedges.has(instance)) {
        throw UnreadableException.unsupported(instance);
      }
      edge = read(instance, vertex(target(edgeStart, instance)), vertex(target(edgeEnd, instance)));
      edges.put(instance, edge);
    }
    return edge;
  }

  /** Why the vertex has no place, if it has none. */
  @Nullable UnreadablePart problem(Vertex vertex) {
    return vertexProblems.isEmpty() ? null : vertexProblems.get(vertex.instance());
  }

  private Edge read(int instance, Vertex start, Vertex end) {
    UnreadablePart problem = problem(start) != null ? problem(start) : problem(end);
    if (problem != null) {
      return Edge.unreadable(instance, start, end, problem);
    }
    try {
      if (edgeCurve.slot(instance) < 0) {
        throw UnreadableException.unsupported(instance);
      }
      CurveReader.Basis basis = geometry.curves().basis(target(edgeCurve, instance));
      boolean sameSense = flag(edgeSense, instance) == basis.sameSense();
      Curve curve = geometry.curve(basis.instance());
      Edge edge = Edge.onCurve(instance, start, end, basis.instance(), curve, sameSense);
      if (basis.trimmed() != EntityView.NONE) {
        edge.setTrim(new Edge.Trim(basis.trimmed(), geometry.curves().asImported(basis.trimmed())));
      }
      return edge;
    } catch (UnreadableException failure) {
      return Edge.unreadable(instance, start, end, failure.problem());
    }
  }

  private Vertex vertex(int instance) {
    Vertex vertex = vertices.get(instance);
    if (vertex == null) {
      try {
        vertex = new Vertex(instance, geometry.point(target(vertexPoint, instance)));
      } catch (UnreadableException failure) {
        vertex = new Vertex(instance, NOWHERE);
        vertexProblems.put(instance, failure.problem());
      }
      vertices.put(instance, vertex);
    }
    return vertex;
  }

  private Loop polygon(int loop, int bound) throws UnreadableException {
    int[] points = targets(polygon, loop);
    List<EdgeUse> uses = new ArrayList<>(points.length);
    Vertex first = corner(points[0]);
    Vertex from = first;
    for (int i = 1; i <= points.length; i++) {
      Vertex to = i < points.length ? corner(points[i]) : first;
      if (from.instance() != to.instance()) {
        boolean forward = from.instance() < to.instance();
        uses.add(new EdgeUse(loop, forward ? side(loop, from, to) : side(loop, to, from), forward));
      }
      from = to;
    }
    return new Loop(loop, bound, uses, uses.isEmpty() ? first : null);
  }

  private Vertex corner(int point) throws UnreadableException {
    Vertex corner = new Vertex(point, geometry.point(point));
    Vertex known = corners.putIfAbsent(corner.point(), corner);
    return known == null ? corner : known;
  }

  private Edge side(int loop, Vertex start, Vertex end) {
    // Multiplying by an odd number keeps keys distinct, and spreads those of neighbouring points.
    long key = ((long) start.instance() << 32 | end.instance()) * 0x9E3779B97F4A7C15L;
    Edge side = polygonSides.get(key);
    if (side == null) {
      side = Edge.polygonSide(loop, start, end);
      polygonSides.put(key, side);
    }
    return side;
  }
}
