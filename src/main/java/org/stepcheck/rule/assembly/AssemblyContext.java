package org.stepcheck.rule.assembly;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Related;
import org.stepcheck.finding.Severity;
import org.stepcheck.geometry.Transform;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.shape.brep.PlacementReader;
import org.stepcheck.shape.brep.UnreadableException;
import org.stepcheck.shape.external.ExternalReferences;
import org.stepcheck.shape.product.Component;
import org.stepcheck.shape.product.Placement;
import org.stepcheck.shape.product.Product;
import org.stepcheck.shape.product.ProductShape;
import org.stepcheck.shape.product.Products;
import org.stepcheck.typing.Population;

/** What the checks of one file share: its occurrences, and which of them are already reported. */
final class AssemblyContext {
  /** A usage with both of its products. */
  record Occurrence(Product parent, Product child, Component component) {
    int usage() {
      return component.instance();
    }

    /** Such as {@code 'nut' in 'bracket'}. */
    String title() {
      return child.title() + " in " + parent.title();
    }
  }

  final RuleContext context;
  final Population population;
  final InstanceGraph graph;
  final Products products;
  private final PlacementReader frames;
  private final AttributeView contextOf;
  private final AttributeView dimension;
  private final AttributeView relation;
  private final AttributeView firstEnd;
  private final List<Occurrence> occurrences = new ArrayList<>();
  private final Set<ProductShape> withGeometry = new HashSet<>();
  private final Set<Component> reported = new HashSet<>();

  AssemblyContext(RuleContext context) {
    this.context = context;
    population = context.population();
    graph = population.graph();
    products = Products.of(population);
    frames = new PlacementReader(population, 1);
    contextOf = view("representation").attribute("context_of_items");
    dimension = view("geometric_representation_context").attribute("coordinate_space_dimension");
    relation = view("context_dependent_shape_representation").attribute("representation_relation");
    firstEnd = view("representation_relationship").attribute("rep_1");
    ExternalReferences references = ExternalReferences.of(population);
    for (Product parent : products.all()) {
      if (references.isStub(parent.definition())) {
        withGeometry.add(parent.shape());
      }
      for (Component component : parent.occurrences()) {
        if (component.product() != null) {
          occurrences.add(new Occurrence(parent, component.product(), component));
        }
      }
    }
    for (ProductShape shape : products.shapes()) {
      boolean holds = !shape.items().isEmpty();
      for (Component component : shape.components()) {
        holds |= withGeometry.contains(component.shape());
      }
      if (holds) {
        withGeometry.add(shape);
      }
    }
  }

  List<Occurrence> occurrences() {
    return occurrences;
  }

  /** The occurrences in which no earlier check has found a fault. */
  List<Occurrence> unreported() {
    List<Occurrence> open = new ArrayList<>();
    for (Occurrence occurrence : occurrences) {
      if (!isReported(occurrence.component)) {
        open.add(occurrence);
      }
    }
    return open;
  }

  /** Keeps later checks from reporting what follows from the same fault. */
  void markReported(Component component) {
    reported.add(component);
    doubt(component.instance());
  }

  boolean isReported(Component component) {
    return reported.contains(component);
  }

  /** Whether the shape or one below it has geometry, here or in another file. */
  boolean hasGeometry(ProductShape shape) {
    return withGeometry.contains(shape);
  }

  boolean hasAnyGeometry() {
    return !withGeometry.isEmpty();
  }

  /** The relationship behind a placement; NONE if a mapped item gives it. */
  int relationshipOf(Placement placement) {
    return relation.target(placement.link());
  }

  /** Whether the relationship has the component as its {@code rep_1}, as is recommended. */
  boolean namesChildFirst(Placement placement) {
    return firstEnd.target(relationshipOf(placement)) == placement.child().representation();
  }

  /** Whether the item is an axis placement, and not the one of the origin. */
  boolean isMoved(int item) {
    try {
      return !TransformCheck.areEqual(Transform.of(frames.frame(item)), Transform.IDENTITY);
    } catch (UnreadableException notAnAxis) {
      return false;
    }
  }

  /** In the layout of a circuit board, layers share one place and the underside is mirrored. */
  boolean isInAPlane(Component component) {
    return isInAPlane(component.placements().get(0).parent());
  }

  boolean isInAPlane(Placement.Side side) {
    return dimension.number(contextOf.target(side.representation())) == 2;
  }

  /** Runs the check on each placement that could be worked out. */
  void checkEachPlacement(PlacementCheck check) {
    for (ProductShape shape : products.shapes()) {
      for (Component component : shape.components()) {
        for (Placement placement : component.placements()) {
          Transform transform = placement.transform();
          if (transform != null
              && hasGeometry(component.shape())
              && !isInAPlane(component)
              && !isReported(component)) {
            check.check(component, placement, transform);
          }
        }
      }
    }
  }

  /** The component's product, or else words for a plain copy, for a message. */
  static String titleOf(Component component) {
    Product product = component.product();
    return product == null ? "a mapped shape" : product.title();
  }

  /** How many references to the instance the file has. */
  int useCount(int instance) {
    return population.users().end(instance) - population.users().start(instance);
  }

  EntityView view(String entity) {
    return new EntityView(population, entity);
  }

  Related related(int instance, String message) {
    return graph.related(instance, message);
  }

  void report(Severity severity, String rule, int instance, String message, List<Related> related) {
    Finding finding =
        Finding.of(Category.PACK, "assembly-rule", message)
            .withRule(AssemblyPack.NAME + "." + rule)
            .withSeverity(severity)
            .withRelated(related);
    context.report(graph.at(finding, instance));
    if (severity == Severity.ERROR) {
      doubt(instance);
    }
  }

  /** Keeps a product, usage or placement from being confirmed. Every error does so by itself. */
  void doubt(int instance) {
    ConfirmedStructure.of(population).doubt(instance);
  }
}
