package org.stepcheck.rule.solid.content;

import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Severity;
import org.stepcheck.geometry.Vector;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.rule.solid.SolidPack;
import org.stepcheck.shape.mesh.Meshes;
import org.stepcheck.support.IntList;
import org.stepcheck.typing.Population;

/** The points of a mesh are finite, its normals have length 1 and its triangles three corners. */
final class MeshNumberRule implements Rule {
  private static final double NORMAL_TOLERANCE = 0.01;

  @Override
  public String name() {
    return "solid.mesh_point";
  }

  @Override
  public void check(RuleContext context) {
    Population population = context.population();
    InstanceGraph graph = population.graph();
    for (int list : new EntityView(population, "coordinates_list").instances()) {
      int point = Meshes.of(population).firstOverflow(list);
      if (point > 0) {
        String message =
            "point " + point + " of " + graph.label(list) + " is too far away to compute with";
        MeshRules.report(context, graph.at(SolidPack.fault(name(), message), list));
      }
    }
    IntList badNormals = new IntList();
    IntList badTriangles = new IntList();
    for (String name : MeshCountRule.TRIANGULATED) {
      EntityView entity = new EntityView(population, name);
      AttributeView normals = entity.attribute("normals");
      AttributeView triangles = entity.attribute("triangles");
      for (int item : entity.instances()) {
        if (hasBadNormal(graph, normals, item)) {
          badNormals.add(item);
        }
        if (repeatsACorner(graph, triangles, item)) {
          badTriangles.add(item);
        }
      }
    }
    warn(context, "solid.mesh_normal", badNormals, "a normal whose length is not 1");
    warn(context, "solid.mesh_triangle", badTriangles, "a triangle that repeats a corner");
  }

  private static boolean hasBadNormal(InstanceGraph graph, AttributeView normals, int item) {
    for (int i = 0, size = normals.size(item); i < size; i++) {
      Vector normal = triple(graph, graph.item(normals.value(item), i));
      if (Math.abs(normal.length() - 1) > NORMAL_TOLERANCE) {
        return true;
      }
    }
    return false;
  }

  /** Strips are not looked at: they repeat corners on purpose, to turn or to join. */
  private static boolean repeatsACorner(InstanceGraph graph, AttributeView triangles, int item) {
    for (int i = 0, size = triangles.size(item); i < size; i++) {
      Vector corners = triple(graph, graph.item(triangles.value(item), i));
      if (corners.x() == corners.y() || corners.y() == corners.z() || corners.z() == corners.x()) {
        return true;
      }
    }
    return false;
  }

  private static Vector triple(InstanceGraph graph, long row) {
    return new Vector(number(graph, row, 0), number(graph, row, 1), number(graph, row, 2));
  }

  private static double number(InstanceGraph graph, long row, int place) {
    if (InstanceGraph.kind(row) != ValueKind.LIST || place >= graph.size(row)) {
      return Double.NaN;
    }
    long value = graph.item(row, place);
    ValueKind kind = InstanceGraph.kind(value);
    return kind == ValueKind.REAL || kind == ValueKind.INTEGER ? graph.real(value) : Double.NaN;
  }

  private static void warn(RuleContext context, String rule, IntList items, String what) {
    if (items.size() > 0) {
      InstanceGraph graph = context.population().graph();
      int first = items.toSortedSet()[0];
      String message =
          graph.label(first)
              + " has "
              + what
              + (items.size() > 1 ? "; " + items.size() + " tessellated items have one" : "");
      Finding finding = SolidPack.fault(rule, message).withSeverity(Severity.WARNING);
      MeshRules.report(context, graph.at(finding, first));
    }
  }
}
