package org.stepcheck.shape.product;

import static org.stepcheck.model.view.EntityView.NONE;

import org.stepcheck.geometry.Transform;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.shape.brep.UnreadablePart;
import org.stepcheck.shape.brep.UnreadablePart.Cause;
import org.stepcheck.shape.product.Placement.Side;
import org.stepcheck.typing.Population;

/** Turns relationships and mapped items into placements. For one thread. */
final class PlacementSolver {
  private final Population population;
  private final AxisReader axes;
  private final EntityView itemDefined;
  private final AttributeView relation;
  private final AttributeView firstEnd;
  private final AttributeView secondEnd;
  private final AttributeView operator;
  private final AttributeView firstAxis;
  private final AttributeView secondAxis;
  private final AttributeView source;
  private final AttributeView target;
  private final AttributeView origin;
  private final AttributeView mapped;
  private final ListedItems items;

  PlacementSolver(Population population) {
    this.population = population;
    axes = new AxisReader(population);
    itemDefined = view("item_defined_transformation");
    relation = view("context_dependent_shape_representation").attribute("representation_relation");
    firstEnd = view("representation_relationship").attribute("rep_1");
    secondEnd = view("representation_relationship").attribute("rep_2");
    operator =
        view("representation_relationship_with_transformation")
            .attribute("transformation_operator");
    firstAxis = itemDefined.attribute("transform_item_1");
    secondAxis = itemDefined.attribute("transform_item_2");
    source = view("mapped_item").attribute("mapping_source");
    target = view("mapped_item").attribute("mapping_target");
    origin = view("representation_map").attribute("mapping_origin");
    mapped = view("representation_map").attribute("mapped_representation");
    items = new ListedItems(population);
  }

  /** For a representation that is already in the parent's frame. */
  static Placement inPlace(int representation) {
    Side side = new Side(representation, NONE);
    return new Placement(representation, side, side, false, Transform.IDENTITY, null);
  }

  /** The link is a context-dependent shape representation. */
  Placement ofOccurrence(int link, ProductShape child, ProductShape parent) {
    int relationship = relation.target(link);
    int first = firstEnd.target(relationship);
    int second = secondEnd.target(relationship);
    boolean childFirst =
        fit(first, child) + fit(second, parent) >= fit(second, child) + fit(first, parent);
    return related(link, relationship, childFirst);
  }

  Placement ofRelationship(int relationship, int parentRepresentation) {
    return related(
        relationship, relationship, secondEnd.target(relationship) == parentRepresentation);
  }

  Placement ofMappedItem(int item, int holder) {
    int map = source.target(item);
    Side child = new Side(mapped.target(map), origin.target(map));
    return axes.joining(item, child, new Side(holder, target.target(item)), false);
  }

  private static int fit(int representation, ProductShape shape) {
    return shape.representations.contains(representation) ? 1 : 0;
  }

  private Placement related(int link, int relationship, boolean childFirst) {
    int child = (childFirst ? firstEnd : secondEnd).target(relationship);
    int parent = (childFirst ? secondEnd : firstEnd).target(relationship);
    int transformation = operator.target(relationship);
    if (itemDefined.has(transformation)) {
      int childAxis = (childFirst ? firstAxis : secondAxis).target(transformation);
      int parentAxis = (childFirst ? secondAxis : firstAxis).target(transformation);
      boolean swapped =
          !(items.lists(child, childAxis) && items.lists(parent, parentAxis))
              && items.lists(child, parentAxis)
              && items.lists(parent, childAxis);
      return axes.joining(
          link,
          new Side(child, swapped ? parentAxis : childAxis),
          new Side(parent, swapped ? childAxis : parentAxis),
          swapped);
    }
    Side from = new Side(child, NONE);
    Side to = new Side(parent, NONE);
    if (child != NONE && parent != NONE && operator.slot(relationship) < 0) {
      return new Placement(link, from, to, false, Transform.IDENTITY, null);
    }
    if (operator.kind(relationship) == ValueKind.TYPED) {
      String reason = "it has several transformations";
      return new Placement(
          link, from, to, false, null, new UnreadablePart(relationship, Cause.UNSUPPORTED, reason));
    }
    return axes.applying(link, transformation, from, to, !childFirst);
  }

  private EntityView view(String entity) {
    return new EntityView(population, entity);
  }
}
