package org.stepcheck.shape.product;

import static org.stepcheck.model.view.EntityView.NONE;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.typing.Population;

/** Finds the placements of occurrences, and the mapped copies in shapes. For one thread. */
final class ComponentReader {
  private final Population population;
  private final RepresentationLinks links;
  private final ShapeReader shapes;
  private final PlacementSolver solver;
  private final EntityView mappedItems;
  private final EntityView quantified;
  private final AttributeView items;
  private final AttributeView subject;
  private final AttributeView placed;

  /** The mapped items that an occurrence names as its own. */
  private final Set<Integer> claimed = new HashSet<>();

  ComponentReader(Population population, RepresentationLinks links, ShapeReader shapes) {
    this.population = population;
    this.links = links;
    this.shapes = shapes;
    solver = new PlacementSolver(population);
    mappedItems = new EntityView(population, "mapped_item");
    quantified = new EntityView(population, "quantified_assembly_component_usage");
    items = new EntityView(population, "representation").attribute("items");
    subject = new EntityView(population, "product_definition_shape").attribute("definition");
    placed =
        new EntityView(population, "context_dependent_shape_representation")
            .attribute("represented_product_relation");
  }

  void addOccurrence(int usage, Product parent, Product child) {
    Component occurrence = new Component(usage, true, child, child.shape());
    occurrence.inDoubt = subject.mayLackUsers(usage) || links.isInDoubt(usage);
    for (int shape : subject.users(usage)) {
      occurrence.inDoubt |= placed.mayLackUsers(shape);
      for (int link : placed.users(shape)) {
        occurrence.placements.add(solver.ofOccurrence(link, child.shape(), parent.shape()));
      }
    }
    for (int representation : links.of(usage)) {
      if (!links.isNamed(representation)) {
        placeByOwnShape(occurrence, representation);
      }
    }
    if (occurrence.shape.representations.isEmpty() && !occurrence.placements.isEmpty()) {
      int representation = occurrence.placements.get(0).child().representation();
      Product owner = shapes.ownerOf(representation);
      if (owner == null && representation != NONE) {
        occurrence.shape = shapes.copyOf(representation);
      } else if (owner != null && owner != parent && owner.product() == child.product()) {
        // Another view of the same product holds the shape.
        occurrence.shape = owner.shape();
      }
    }
    add(parent, occurrence);
    // A usage with a quantity stands for several pieces, and may place each of them.
    if (quantified.has(usage) && occurrence.placements.size() > 1) {
      List<Placement> further = occurrence.placements.subList(1, occurrence.placements.size());
      for (Placement placement : further) {
        Component piece = new Component(usage, true, child, occurrence.shape);
        piece.placements.add(placement);
        add(parent, piece);
      }
      further.clear();
    }
  }

  private static void add(Product parent, Component occurrence) {
    parent.occurrences.add(occurrence);
    parent.shape().components.add(occurrence);
  }

  /** Adds the copies of every shape. All occurrences must have been added. */
  void addCopies() {
    List<ProductShape> all = shapes.shapes();
    // The list grows as copied representations are met, so that depth needs no recursion.
    for (int i = 0; i < all.size(); i++) {
      addCopies(all.get(i));
    }
  }

  /** An occurrence's own representation holds its mapped item, or its geometry in place. */
  private void placeByOwnShape(Component occurrence, int representation) {
    int mapped = NONE;
    int count = 0;
    for (int item : items.targets(representation)) {
      if (mappedItems.has(item)) {
        mapped = item;
        count++;
      }
    }
    if (count == 1) {
      claimed.add(mapped);
      occurrence.placements.add(solver.ofMappedItem(mapped, representation));
    } else if (occurrence.placements.isEmpty()) {
      ProductShape own = shapes.copyOf(representation);
      if (count > 0 || !own.items.isEmpty()) {
        occurrence.shape = own;
        occurrence.placements.add(PlacementSolver.inPlace(representation));
      } else {
        occurrence.inDoubt = true;
      }
    }
  }

  private void addCopies(ProductShape shape) {
    Map<Product, Deque<Component>> occurrences = null;
    Set<Integer> seen = new HashSet<>();
    for (int representation : shape.representations) {
      for (int item : items.targets(representation)) {
        if (mappedItems.has(item) && !claimed.contains(item) && seen.add(item)) {
          occurrences = occurrences == null ? unplacedFirst(shape) : occurrences;
          addCopy(shape, solver.ofMappedItem(item, representation), occurrences);
        }
      }
      for (int relationship : links.transformedInto(representation)) {
        Placement placement = solver.ofRelationship(relationship, representation);
        // What a usage shows through a relationship of its own is no further copy.
        if (shapes.ownerOf(placement.child().representation()) == null) {
          addCopy(shape, placement, Map.of());
        }
      }
    }
  }

  /**
   * A mapped item that shows a component's shape stands for one of its occurrences: it places one
   * that has no placement, or repeats one that has.
   */
  private void addCopy(
      ProductShape shape, Placement placement, Map<Product, Deque<Component>> occurrences) {
    int source = placement.child().representation();
    Product owner = shapes.ownerOf(source);
    Deque<Component> waiting = owner == null ? null : occurrences.get(owner);
    if (waiting == null || waiting.isEmpty()) {
      Component copy = copy(shape, placement.link(), source, owner);
      copy.placements.add(placement);
      shape.components.add(copy);
      return;
    }
    Component occurrence = waiting.remove();
    if (occurrence.placements.isEmpty()) {
      occurrence.placements.add(placement);
    } else {
      occurrence.repeat = placement;
    }
  }

  private Component copy(ProductShape parent, int link, int source, @Nullable Product owner) {
    if (source == NONE || population.typeOf(source) == null) {
      return new Component(link, false, null, shapes.unknown());
    }
    return owner != null && owner.shape() != parent && links.isNamed(source)
        ? new Component(link, false, owner, owner.shape())
        : new Component(link, false, null, shapes.copyOf(source));
  }

  /** The occurrences that a mapped item may still stand for, by product. */
  private Map<Product, Deque<Component>> unplacedFirst(ProductShape shape) {
    Map<Product, Deque<Component>> byProduct = new HashMap<>();
    for (boolean unplaced : new boolean[] {true, false}) {
      for (Component component : shape.components) {
        Product product = component.product();
        if (product != null
            && component.placements.isEmpty() == unplaced
            && (unplaced || !claimed.contains(component.placements.get(0).link()))) {
          byProduct.computeIfAbsent(product, key -> new ArrayDeque<>()).add(component);
        }
      }
    }
    return byProduct;
  }
}
