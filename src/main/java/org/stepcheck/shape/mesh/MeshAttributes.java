package org.stepcheck.shape.mesh;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.support.IntList;
import org.stepcheck.typing.Population;

/** Reads the attributes that many tessellated entities have under one name. For one thread. */
final class MeshAttributes {
  private static final String[] PLAIN = {"triangulated_face", "triangulated_surface_set"};
  private static final String[] COMPLEX = {
    "complex_triangulated_face", "complex_triangulated_surface_set"
  };

  private final Population population;
  private final InstanceGraph graph;
  private final List<AttributeView> members;
  private final List<AttributeView> coordinates;
  private final List<AttributeView> pnindex;
  private final List<AttributeView> triangles;
  private final List<AttributeView> strips;
  private final List<AttributeView> fans;
  private final AttributeView lineStrips;
  private final AttributeView lineStrip;
  private final AttributeView positions;
  private final List<EntityView> points;

  MeshAttributes(Population population) {
    this.population = population;
    graph = population.graph();
    members = views("items", "tessellated_solid", "tessellated_shell", "tessellated_wire");
    members.addAll(views("children", "tessellated_geometric_set"));
    coordinates = views("coordinates", "tessellated_face", "tessellated_surface_set");
    coordinates.addAll(views("coordinates", "tessellated_curve_set", "tessellated_edge"));
    pnindex = views("pnindex", PLAIN);
    pnindex.addAll(views("pnindex", COMPLEX));
    triangles = views("triangles", PLAIN);
    strips = views("triangle_strips", COMPLEX);
    fans = views("triangle_fans", COMPLEX);
    lineStrips = view("tessellated_curve_set").attribute("line_strips");
    lineStrip = view("tessellated_edge").attribute("line_strip");
    positions = view("coordinates_list").attribute("position_coords");
    points =
        List.of(
            view("tessellated_vertex"), view("tessellated_point_set"), view("coordinates_list"));
  }

  /**
   * The three corners of each triangle, strips and fans unrolled, as places in the coordinates list
   * that count from 1. A corner that pnindex does not reach is 0. Null if a value is faulty.
   */
  int @Nullable [] corners(int item) {
    List<int[]> stripRows = rows(held(strips, item), item);
    List<int[]> fanRows = rows(held(fans, item), item);
    List<int[]> triangleRows = rows(held(triangles, item), item);
    AttributeView through = held(pnindex, item);
    if (stripRows == null
        || fanRows == null
        || triangleRows == null
        || through == null
        || through.kind(item) != ValueKind.LIST) {
      return null;
    }
    IntList unrolled = new IntList();
    unrollFans(triangleRows, unrolled);
    unrollStrips(stripRows, unrolled);
    unrollFans(fanRows, unrolled);
    int[] corners = unrolled.toArray();
    int[] places = integers(through.value(item));
    for (int i = 0; places.length > 0 && i < corners.length; i++) {
      corners[i] = corners[i] >= 1 && corners[i] <= places.length ? places[corners[i] - 1] : 0;
    }
    return corners;
  }

  /** The attribute that lists what a solid, shell, wire or set is made of; else null. */
  @Nullable AttributeView members(int item) {
    return held(members, item);
  }

  int coordinates(int item) {
    AttributeView attribute = held(coordinates, item);
    return attribute == null ? EntityView.NONE : attribute.target(item);
  }

  boolean isTriangulated(int item) {
    return held(pnindex, item) != null;
  }

  boolean holdsOnlyPoints(int item) {
    for (EntityView entity : points) {
      if (entity.has(item)) {
        return true;
      }
    }
    return false;
  }

  /** Null unless the item is an edge or a curve set. A faulty one has no strips. */
  @Nullable List<int[]> lineStrips(int item) {
    if (lineStrip.slot(item) >= 0) {
      return lineStrip.size(item) > 0 ? List.of(integers(lineStrip.value(item))) : List.of();
    }
    if (lineStrips.slot(item) < 0) {
      return null;
    }
    List<int[]> rows = rows(lineStrips, item);
    return rows == null ? List.of() : rows;
  }

  /** The x, y and z of each point of a coordinates list; none if it is faulty. */
  double[] positions(int list) {
    double[] all = new double[3 * positions.size(list)];
    long rows = all.length == 0 ? 0 : positions.value(list);
    for (int i = 0; i < all.length / 3; i++) {
      long row = graph.item(rows, i);
      if (InstanceGraph.kind(row) != ValueKind.LIST || graph.size(row) != 3) {
        return new double[0];
      }
      for (int axis = 0; axis < 3; axis++) {
        all[3 * i + axis] = number(graph.item(row, axis));
      }
    }
    return all;
  }

  /** Every second triangle of a strip is turned, so that all face the same way. */
  private static void unrollStrips(List<int[]> rows, IntList corners) {
    for (int[] strip : rows) {
      for (int i = 2; i < strip.length; i++) {
        corners.add(strip[i - 2 + i % 2]);
        corners.add(strip[i - 1 - i % 2]);
        corners.add(strip[i]);
      }
    }
  }

  private static void unrollFans(List<int[]> rows, IntList corners) {
    for (int[] fan : rows) {
      for (int i = 2; i < fan.length; i++) {
        corners.add(fan[0]);
        corners.add(fan[i - 1]);
        corners.add(fan[i]);
      }
    }
  }

  /** No rows where the item lacks the attribute, and null where its value is faulty. */
  private @Nullable List<int[]> rows(@Nullable AttributeView attribute, int item) {
    if (attribute == null) {
      return List.of();
    }
    if (attribute.kind(item) != ValueKind.LIST) {
      return null;
    }
    long list = attribute.value(item);
    List<int[]> rows = new ArrayList<>(graph.size(list));
    for (int i = 0; i < graph.size(list); i++) {
      rows.add(integers(graph.item(list, i)));
    }
    return rows;
  }

  private int[] integers(long list) {
    int[] values = new int[InstanceGraph.kind(list) == ValueKind.LIST ? graph.size(list) : 0];
    for (int i = 0; i < values.length; i++) {
      values[i] = (int) number(graph.item(list, i));
    }
    return values;
  }

  private double number(long value) {
    ValueKind kind = InstanceGraph.kind(value);
    return kind == ValueKind.REAL || kind == ValueKind.INTEGER ? graph.real(value) : Double.NaN;
  }

  private static @Nullable AttributeView held(List<AttributeView> choices, int item) {
    for (AttributeView attribute : choices) {
      if (attribute.slot(item) >= 0) {
        return attribute;
      }
    }
    return null;
  }

  private List<AttributeView> views(String attribute, String... entities) {
    List<AttributeView> views = new ArrayList<>();
    for (String entity : entities) {
      views.add(view(entity).attribute(attribute));
    }
    return views;
  }

  private EntityView view(String entity) {
    return new EntityView(population, entity);
  }
}
