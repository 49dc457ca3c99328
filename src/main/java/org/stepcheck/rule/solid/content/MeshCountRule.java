package org.stepcheck.rule.solid.content;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Severity;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.rule.solid.SolidPack;
import org.stepcheck.shape.product.Products;
import org.stepcheck.support.IntList;
import org.stepcheck.typing.Population;
import org.stepcheck.typing.Users;

/** The counts that a tessellated item states are those of its lists, so that nothing is lost. */
final class MeshCountRule implements Rule {
  static final List<String> TRIANGULATED =
      List.of(
          "triangulated_face",
          "complex_triangulated_face",
          "triangulated_surface_set",
          "complex_triangulated_surface_set");

  @Override
  public String name() {
    return "solid.mesh_count";
  }

  @Override
  public void check(RuleContext context) {
    Population population = context.population();
    EntityView lists = new EntityView(population, "coordinates_list");
    AttributeView npoints = lists.attribute("npoints");
    AttributeView points = lists.attribute("position_coords");
    for (int list : lists.instances()) {
      if (points.size(list) > 0 && differs(npoints.number(list), points.size(list))) {
        String stated = text(population, npoints, list);
        report(context, list, "npoints is " + stated + ", but it has " + points(points.size(list)));
      }
    }
    for (String name : TRIANGULATED) {
      EntityView entity = new EntityView(population, name);
      for (int item : entity.instances()) {
        String problem = problemOf(population, entity, item, points, npoints);
        if (problem != null) {
          report(context, item, problem);
        }
      }
    }
  }

  private static @Nullable String problemOf(
      Population population,
      EntityView entity,
      int item,
      AttributeView points,
      AttributeView npoints) {
    AttributeView pnindex = entity.attribute("pnindex");
    AttributeView pnmax = entity.attribute("pnmax");
    int list = entity.attribute("coordinates").target(item);
    boolean direct = pnindex.size(item) == 0;
    int count = direct ? points.size(list) : pnindex.size(item);
    if (pnindex.kind(item) != ValueKind.LIST || count == 0) {
      return null;
    }
    // A pnmax that only repeats a wrong npoints is the same fault.
    if (differs(pnmax.number(item), count)
        && !(direct && pnmax.number(item) == npoints.number(list))) {
      String holder = direct ? population.graph().label(list) : "its pnindex";
      return "pnmax is "
          + text(population, pnmax, item)
          + ", but "
          + holder
          + " has "
          + points(count);
    }
    int normals = entity.attribute("normals").size(item);
    return normals > 1 && normals != count
        ? "there are " + normals + " normals for " + points(count)
        : null;
  }

  private static boolean differs(double stated, int count) {
    return !Double.isNaN(stated) && stated != count;
  }

  private static String text(Population population, AttributeView attribute, int instance) {
    return population.graph().text(instance, attribute.value(instance), 24);
  }

  private static String points(int count) {
    return count == 1 ? "1 point" : count + " points";
  }

  private void report(RuleContext context, int instance, String problem) {
    InstanceGraph graph = context.population().graph();
    Finding finding = SolidPack.fault(name(), "in " + graph.label(instance) + ", " + problem);
    boolean matters = isPartOfShape(context.population(), instance);
    MeshRules.report(
        context, graph.at(matters ? finding : finding.withSeverity(Severity.WARNING), instance));
  }

  /** False for the meshes of drawn annotation, which no product's shape leads to. */
  private static boolean isPartOfShape(Population population, int item) {
    EntityView tessellated = new EntityView(population, "tessellated_item");
    Users users = population.users();
    Set<Integer> seen = new HashSet<>();
    IntList pending = new IntList();
    pending.add(item);
    while (pending.size() > 0) {
      int at = pending.removeLast();
      for (int use = users.start(at); use < users.end(at); use++) {
        int user = users.user(use);
        if (Products.of(population).ownerOf(user) != null) {
          return true;
        }
        if (tessellated.has(user) && seen.add(user)) {
          pending.add(user);
        }
      }
    }
    return false;
  }
}
