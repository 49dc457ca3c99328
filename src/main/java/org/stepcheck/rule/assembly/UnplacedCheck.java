package org.stepcheck.rule.assembly;

import static org.stepcheck.model.view.EntityView.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stepcheck.finding.Related;
import org.stepcheck.finding.Severity;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.rule.NotCheckedCounter;
import org.stepcheck.rule.assembly.AssemblyContext.Occurrence;
import org.stepcheck.shape.product.Component;
import org.stepcheck.shape.product.Product;
import org.stepcheck.shape.product.ProductShape;

/** Each component with a shape has a placement, and each placed shape a usage. */
final class UnplacedCheck {
  private final AssemblyContext assemblies;
  private final AttributeView shapeOf;

  /** For each assembly that places a component, the first such usage. */
  private final Map<Product, Integer> placing = new HashMap<>();

  /** The relationships that transform one product's shape into another's and serve no usage. */
  private final Map<List<Product>, Integer> loose = new LinkedHashMap<>();

  UnplacedCheck(AssemblyContext assemblies) {
    this.assemblies = assemblies;
    shapeOf = assemblies.view("product_definition_shape").attribute("definition");
  }

  void run() {
    for (Occurrence occurrence : assemblies.occurrences()) {
      if (!occurrence.component().placements().isEmpty()) {
        placing.putIfAbsent(occurrence.parent(), occurrence.usage());
      }
    }
    findLooseRelationships();
    NotCheckedCounter notChecked = new NotCheckedCounter(AssemblyPack.NAME, "component");
    Set<Integer> explained = new HashSet<>();

    for (Occurrence occurrence : assemblies.unreported()) {
      Component component = occurrence.component();
      if (!component.placements().isEmpty()) {
        continue;
      }
      explained.add(looseBetween(occurrence));
      if (!assemblies.hasGeometry(component.shape())) {
        continue;
      }
      if (component.isInDoubt() || occurrence.parent().shape().isInDoubt()) {
        notChecked.add(occurrence.usage(), "a link that may lead to its placement cannot be read");
      } else if (shouldBePlaced(occurrence)) {
        reportUnplaced(occurrence);
      } else if (!occurrence.parent().shape().representations().isEmpty()) {
        String message = occurrence.title() + " is listed but not placed";
        assemblies.report(Severity.WARNING, "unplaced", occurrence.usage(), message, List.of());
        assemblies.doubt(occurrence.usage());
      } else {
        notChecked.add(occurrence.usage(), "its assembly has no shape to give it a place in");
      }
    }

    reportLoose(explained);
    notChecked.report(assemblies.context);
  }

  /**
   * Whether the file means to place this component. A plain parts list needs no placements, but an
   * assembly whose shape is otherwise empty would arrive as nothing.
   */
  private boolean shouldBePlaced(Occurrence occurrence) {
    ProductShape parent = occurrence.parent().shape();
    return placing.containsKey(occurrence.parent())
        || (parent.items().isEmpty() && !parent.representations().isEmpty())
        || (shapeOf.users(occurrence.usage()).length > 0 && !parent.representations().isEmpty());
  }

  private void reportUnplaced(Occurrence occurrence) {
    List<Related> related = new ArrayList<>();
    Integer sibling = placing.get(occurrence.parent());
    if (looseBetween(occurrence) != NONE) {
      String role = "would place it, but no CONTEXT_DEPENDENT_SHAPE_REPRESENTATION names it";
      related.add(assemblies.related(looseBetween(occurrence), role));
    } else if (sibling != null) {
      related.add(assemblies.related(sibling, "a component that is placed"));
    }
    String message =
        occurrence.title()
            + " has no placement"
            + (sibling == null ? "" : ", though other components there have one");
    assemblies.report(Severity.ERROR, "unplaced", occurrence.usage(), message, related);
  }

  private void reportLoose(Set<Integer> explained) {
    for (Map.Entry<List<Product>, Integer> entry : loose.entrySet()) {
      Product child = entry.getKey().get(0);
      Product parent = entry.getKey().get(1);
      // Shapes are related for other ends too, such as a part and its stock.
      boolean isAssembly = placing.containsKey(parent) || !assemblies.hasGeometry(parent.shape());
      if (isAssembly && !explained.contains(entry.getValue()) && !parent.shape().isInDoubt()) {
        String message =
            "the shape of "
                + child.title()
                + " is placed in that of "
                + parent.title()
                + ", but no usage goes with this placement";
        assemblies.report(Severity.ERROR, "missing_usage", entry.getValue(), message, List.of());
      }
    }
  }

  private int looseBetween(Occurrence occurrence) {
    Integer found = loose.get(List.of(occurrence.child(), occurrence.parent()));
    return found != null
        ? found
        : loose.getOrDefault(List.of(occurrence.parent(), occurrence.child()), NONE);
  }

  private void findLooseRelationships() {
    EntityView relationships = assemblies.view("representation_relationship_with_transformation");
    AttributeView first = relationships.attribute("rep_1");
    AttributeView second = relationships.attribute("rep_2");
    for (int relationship : relationships.instances()) {
      if (assemblies.useCount(relationship) == 0
          && !assemblies.population.mayLackUsers(relationship)) {
        Product child = assemblies.products.ownerOf(first.target(relationship));
        Product parent = assemblies.products.ownerOf(second.target(relationship));
        if (child != null && parent != null && child != parent) {
          loose.putIfAbsent(List.of(child, parent), relationship);
        }
      }
    }
  }
}
