package org.stepcheck.rule.solid.content;

import java.util.List;
import org.stepcheck.finding.Finding;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.rule.solid.SolidPack;
import org.stepcheck.typing.Population;

/** Every index of a tessellated item names a point that exists. */
final class MeshIndexRule implements Rule {
  private static final String PNINDEX = "pnindex";

  /** An entity, and those of its attributes that hold indices. */
  private record Indexed(String entity, String... attributes) {}

  private static final List<Indexed> INDEXED =
      List.of(
          new Indexed("triangulated_face", PNINDEX, "triangles"),
          new Indexed("triangulated_surface_set", PNINDEX, "triangles"),
          new Indexed("complex_triangulated_face", PNINDEX, "triangle_strips", "triangle_fans"),
          new Indexed(
              "complex_triangulated_surface_set", PNINDEX, "triangle_strips", "triangle_fans"),
          new Indexed("cubic_bezier_triangulated_face", "ctriangles"),
          new Indexed("tessellated_curve_set", "line_strips"),
          new Indexed("tessellated_edge", "line_strip"),
          new Indexed("tessellated_point_set", "point_list"),
          new Indexed("tessellated_vertex", "point_index"));

  @Override
  public String name() {
    return "solid.mesh_index";
  }

  @Override
  public void check(RuleContext context) {
    for (Indexed indexed : INDEXED) {
      EntityView entity = new EntityView(context.population(), indexed.entity);
      for (String attribute : indexed.attributes) {
        check(context, entity, attribute);
      }
    }
  }

  private static void check(RuleContext context, EntityView entity, String name) {
    Population population = context.population();
    InstanceGraph graph = population.graph();
    AttributeView points =
        new EntityView(population, "coordinates_list").attribute("position_coords");
    AttributeView coordinates = entity.attribute("coordinates");
    AttributeView pnindex = entity.attribute(PNINDEX);
    AttributeView indices = entity.attribute(name);
    for (int item : entity.instances()) {
      // Triangles count through pnindex, unless that is empty.
      boolean indirect =
          !name.equals(PNINDEX)
              && pnindex.slot(item) >= 0
              && (pnindex.size(item) > 0 || pnindex.kind(item) != ValueKind.LIST);
      int list = coordinates.target(item);
      Strays strays = new Strays(graph, indirect ? pnindex.size(item) : points.size(list));
      if (strays.limit > 0 && indices.kind(item) != ValueKind.UNAVAILABLE) {
        strays.search(indices.value(item));
      }
      if (strays.count > 0) {
        String message =
            name
                + " of "
                + graph.label(item)
                + " holds the index "
                + graph.text(item, strays.first, 24)
                + ", but "
                + (indirect ? "its pnindex" : graph.label(list))
                + " runs from 1 to "
                + strays.limit
                + (strays.count > 1 ? "; " + strays.count + " indices are out of range" : "");
        Finding finding = graph.at(SolidPack.fault("solid.mesh_index", message), item);
        MeshRules.report(context, finding.withPosition(graph.position(item, strays.first)));
      }
    }
  }

  /** The indices of one value that are out of range. */
  private static final class Strays {
    private final InstanceGraph graph;
    private final int limit;
    private int count;
    private long first;

    Strays(InstanceGraph graph, int limit) {
      this.graph = graph;
      this.limit = limit;
    }

    void search(long value) {
      ValueKind kind = InstanceGraph.kind(value);
      if (kind == ValueKind.LIST) {
        for (int i = 0, size = graph.size(value); i < size; i++) {
          search(graph.item(value, i));
        }
      } else if (kind == ValueKind.INTEGER || kind == ValueKind.REAL) {
        double index = graph.real(value);
        if (index < 1 || index > limit) {
          first = count++ == 0 ? value : first;
        }
      }
    }
  }
}
