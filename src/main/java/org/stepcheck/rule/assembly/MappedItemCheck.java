package org.stepcheck.rule.assembly;

import static org.stepcheck.model.view.EntityView.NONE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stepcheck.finding.Related;
import org.stepcheck.finding.Severity;
import org.stepcheck.geometry.Transform;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.shape.product.Component;
import org.stepcheck.shape.product.ListedItems;
import org.stepcheck.shape.product.Placement;
import org.stepcheck.shape.product.ProductShape;
import org.stepcheck.shape.product.ShapeItem;

/**
 * A mapped item copies a representation that holds the geometry itself. It moves an origin in that
 * representation onto a target in its own.
 */
final class MappedItemCheck implements PlacementCheck {
  private final AssemblyContext assemblies;
  private final EntityView mappedItems;
  private final AttributeView source;
  private final ListedItems items;

  /** For each representation that is mapped, what a copy of it leaves behind, or NONE. */
  private final Map<Integer, Integer> leftBehind = new HashMap<>();

  MappedItemCheck(AssemblyContext assemblies) {
    this.assemblies = assemblies;
    mappedItems = assemblies.view("mapped_item");
    source = mappedItems.attribute("mapping_source");
    items = new ListedItems(assemblies.population);
  }

  @Override
  public void check(Component component, Placement placement, Transform transform) {
    if (mappedItems.has(placement.link())) {
      checkContent(component, placement);
      checkAxes(component, placement, transform);
    }
  }

  private void checkContent(Component component, Placement placement) {
    int mapped = placement.child().representation();
    int lost = leftBehind.computeIfAbsent(mapped, key -> findLeftBehind(component.shape(), key));
    if (lost != NONE) {
      String message =
          "the copy of "
              + AssemblyContext.titleOf(component)
              + " leaves out "
              + assemblies.graph.label(lost)
              + ", which is not among the items of the mapped "
              + assemblies.graph.label(mapped);
      report("incomplete_copy", component, placement, message, lost, "what is left out");
    }
  }

  /** A body in a related representation, or a component that a relationship places. */
  private int findLeftBehind(ProductShape shape, int mapped) {
    for (ShapeItem item : shape.items()) {
      boolean isBody =
          item.kind() == ShapeItem.Kind.SOLID || item.kind() == ShapeItem.Kind.SURFACES;
      if (isBody && !items.lists(mapped, item.instance())) {
        return item.instance();
      }
    }
    for (Component part : shape.components()) {
      if (part.repeat() == null
          && !part.placements().isEmpty()
          && !mappedItems.has(part.placements().get(0).link())
          && assemblies.hasGeometry(part.shape())) {
        return part.instance();
      }
    }
    return NONE;
  }

  private void checkAxes(Component component, Placement placement, Transform transform) {
    Placement.Side origin = placement.child();
    Placement.Side target = placement.parent();
    // Where the two axes coincide, it does not matter whose they are.
    if (assemblies.isReported(component)
        || TransformCheck.areEqual(transform, Transform.IDENTITY)) {
      return;
    }
    boolean foreignOrigin = belongsToOtherSide(origin, target);
    boolean foreignTarget = belongsToOtherSide(target, origin);
    String subject = "the copy of " + AssemblyContext.titleOf(component);
    if (foreignTarget && !items.lists(origin.representation(), origin.axis())) {
      if (!TransformCheck.areEqual(transform, transform.inverse())) {
        String message = subject + " has its origin and its target the wrong way round";
        report("swapped_axes", component, placement, message, origin.axis(), "the origin");
      }
    } else if (foreignOrigin && assemblies.isMoved(origin.axis())) {
      String message = subject + " takes its origin from the shape that it is placed in";
      report("foreign_axis", component, placement, message, origin.axis(), "the origin");
    } else if (foreignTarget && assemblies.isMoved(target.axis())) {
      String message = subject + " takes its target from the shape that it copies";
      report("foreign_axis", component, placement, message, target.axis(), "the target");
    }
  }

  private boolean belongsToOtherSide(Placement.Side side, Placement.Side other) {
    return !items.lists(side.representation(), side.axis())
        && items.lists(other.representation(), side.axis());
  }

  private void report(
      String rule, Component component, Placement placement, String message, int see, String role) {
    List<Related> related =
        List.of(
            assemblies.related(source.target(placement.link()), "its map"),
            assemblies.related(see, role));
    assemblies.report(Severity.ERROR, rule, placement.link(), message, related);
    assemblies.markReported(component);
  }
}
