package org.stepcheck.rule.assembly;

import static org.stepcheck.model.view.EntityView.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stepcheck.finding.Related;
import org.stepcheck.finding.Severity;
import org.stepcheck.geometry.Transform;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.rule.assembly.AssemblyContext.Occurrence;
import org.stepcheck.shape.product.Placement;
import org.stepcheck.shape.product.Product;
import org.stepcheck.shape.product.ProductShape;
import org.stepcheck.typing.Users;

/** Of a placement's two axes, one belongs to the component and the other to the assembly. */
final class AxisCheck {
  /** An occurrence with one of its placements. */
  private record Placed(Occurrence occurrence, Placement placement) {}

  /**
   * The items that a product's representations list, whether one is an axis, and whether one is an
   * unused axis.
   */
  private record Listed(Set<Integer> items, boolean hasAxis, boolean hasSpareAxis) {}

  private static final Listed NOTHING = new Listed(Set.of(), false, false);

  private final AssemblyContext assemblies;

  private final AttributeView items;
  private final AttributeView contextOf;
  private final EntityView shapes;
  private final EntityView geometry;
  private final EntityView placements;
  private final Map<Product, Listed> listed = new HashMap<>();
  private final Map<Integer, Product> listers = new HashMap<>();

  AxisCheck(AssemblyContext assemblies) {
    this.assemblies = assemblies;

    items = assemblies.view("representation").attribute("items");
    shapes = assemblies.view("shape_representation");
    contextOf = shapes.attribute("context_of_items");
    placements = assemblies.view("placement");
    geometry = assemblies.view("geometric_representation_item");
  }

  void run() {
    for (Product product : assemblies.products.all()) {
      listed.put(product, listedBy(product));
    }
    List<Placed> swapped = new ArrayList<>();
    int swappedMajority = 0;
    for (Occurrence occurrence : assemblies.unreported()) {
      for (Placement placement : occurrence.component().placements()) {
        Transform transform = placement.transform();
        if (transform == null || assemblies.relationshipOf(placement) == NONE) {
          continue;
        }
        Placed placed = new Placed(occurrence, placement);
        if (checkOwners(placed)) {
          continue;
        }
        if (placement.axesSwapped()) {
          swappedMajority++;
          // A placement that is its own inverse comes out the same in either order.
          if (!TransformCheck.areEqual(transform, transform.inverse())) {
            swapped.add(placed);
          }
        } else if (!lists(occurrence.child(), placement.parent().axis())) {
          swappedMajority--;
        }
      }
    }
    reportSwapped(swapped, swappedMajority > 0);
  }

  /**
   * Reports swapped axes. If an exporter swaps all of them, importers swap them back, so that is a
   * warning. A single swapped pair looks like an inverted placement, so that is an error.
   */
  private void reportSwapped(List<Placed> swapped, boolean isExporterWide) {
    for (Placed placed : swapped) {
      boolean tolerated = isExporterWide && !isReversedAndAmbiguous(placed);
      String message =
          "the placement of "
              + placed.occurrence.title()
              + " has its axes the other way round than its representations";
      report(tolerated ? Severity.WARNING : Severity.ERROR, "swapped_axes", placed, message, NONE);
    }
  }

  /** The assembly is written first and lists both axes, so an importer has nothing to go by. */
  private boolean isReversedAndAmbiguous(Placed placed) {
    Placement placement = placed.placement;
    return !assemblies.namesChildFirst(placement)
        && lists(placed.occurrence.parent(), placement.child().axis());
  }

  /** Returns whether it reported an axis. */
  private boolean checkOwners(Placed placed) {
    Product child = placed.occurrence.child();
    Product parent = placed.occurrence.parent();
    int childAxis = placed.placement.child().axis();
    int parentAxis = placed.placement.parent().axis();
    // An axis that the assembly holds and nothing uses shows where the component should be.
    boolean displaced = listed.getOrDefault(parent, NOTHING).hasSpareAxis;
    if ((displaced || assemblies.isMoved(parentAxis)) && isForeign(parentAxis, parent, displaced)) {
      reportForeign(placed, parentAxis, parent);
      return true;
    }
    if (assemblies.isMoved(childAxis)
        && isForeign(childAxis, child, listed.getOrDefault(child, NOTHING).hasAxis)) {
      reportForeign(placed, childAxis, child);
      return true;
    }
    return false;
  }

  /**
   * Whether the axis belongs to a shape in another frame. Some exporters list their axes nowhere,
   * so one that other geometry uses counts only if the rightful product has one of its own to use.
   */
  private boolean isForeign(int axis, Product rightful, boolean hasOwnAxis) {
    ProductShape shape = rightful.shape();
    if (axis == NONE
        || shape.isInDoubt()
        || shape.representations().isEmpty()
        || lists(rightful, axis)) {
      return false;
    }
    if (listers.containsKey(axis)) {
      return true;
    }
    int context = contextOf.target(shape.representations().iterator().next());
    Users users = assemblies.population.users();
    for (int use = users.start(axis); use < users.end(axis); use++) {
      int user = users.user(use);
      if (shapes.has(user) ? contextOf.target(user) != context : hasOwnAxis && geometry.has(user)) {
        return true;
      }
    }
    return false;
  }

  private boolean lists(Product product, int axis) {
    return listed.getOrDefault(product, NOTHING).items.contains(axis);
  }

  private void reportForeign(Placed placed, int axis, Product rightful) {
    Product foreign = listers.get(axis);
    String message =
        "the placement of "
            + placed.occurrence.title()
            + " uses an axis of "
            + (foreign == null ? "other geometry" : foreign.title())
            + " where it needs one of "
            + rightful.title();
    report(Severity.ERROR, "foreign_axis", placed, message, axis);
    assemblies.markReported(placed.occurrence.component());
  }

  private void report(Severity severity, String rule, Placed placed, String message, int axis) {
    List<Related> related = new ArrayList<>();
    related.add(assemblies.related(placed.occurrence.usage(), "the occurrence"));
    if (axis != NONE) {
      related.add(assemblies.related(axis, "the axis"));
    }
    assemblies.report(
        severity, rule, assemblies.relationshipOf(placed.placement), message, related);
  }

  private Listed listedBy(Product product) {
    Set<Integer> all = new HashSet<>();
    boolean axis = false;
    boolean spare = false;
    for (int representation : product.shape().representations()) {
      for (int item : items.targets(representation)) {
        all.add(item);
        listers.putIfAbsent(item, product);
        axis |= placements.has(item);
        spare |=
            !product.occurrences().isEmpty()
                && assemblies.useCount(item) == 1
                && assemblies.isMoved(item);
      }
    }
    return new Listed(all, axis, spare);
  }
}
