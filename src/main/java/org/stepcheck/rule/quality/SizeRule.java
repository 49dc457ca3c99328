package org.stepcheck.rule.quality;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Spot;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.rule.Limit;
import org.stepcheck.rule.PackSettings;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.rule.solid.body.BodyRule;
import org.stepcheck.shape.product.Component;
import org.stepcheck.shape.product.Product;
import org.stepcheck.shape.product.ProductShape;
import org.stepcheck.shape.product.Products;
import org.stepcheck.shape.product.ShapeItem;
import org.stepcheck.shape.unit.NumberFormatter;
import org.stepcheck.typing.Population;

/**
 * Finds sizes that suggest a wrong unit: a model whose parts are all tiny, a part that is far
 * smaller still, and a part that is huge. Curves and points do not count, since construction lines
 * may be of any length.
 */
final class SizeRule implements Rule {
  /** One part of a larger model may be this share of the smallest size. */
  static final double PART_SHARE = 0.1;

  private static final String RULE = "quality.size";

  /** The factor between metres and millimetres. */
  private static final int MIX_UP = 1000;

  /** The bodies of one shape: the first of them, their box, and its longest side as placed. */
  private record Part(ShapeItem item, Box box, double size) {
    Part scaled(double factor) {
      return new Part(item, box, size * factor);
    }
  }

  /** The extremes among a shape's own bodies and all below it. */
  private record Extremes(Part smallest, Part largest) {
    Extremes join(@Nullable Extremes other) {
      return other == null
          ? this
          : new Extremes(
              other.smallest.size < smallest.size ? other.smallest : smallest,
              other.largest.size > largest.size ? other.largest : largest);
    }
  }

  private final double smallest;
  private final double largest;

  SizeRule(PackSettings settings) {
    smallest = settings.get(Limit.SMALLEST_SIZE);
    largest = settings.get(Limit.LARGEST_SIZE);
  }

  static double longestSide(Box box) {
    Vector size = box.size();
    return Math.max(size.x(), Math.max(size.y(), size.z()));
  }

  @Override
  public String name() {
    return RULE;
  }

  @Override
  public void check(RuleContext context) {
    EntityView geometry = new EntityView(context.population(), "geometric_representation_item");
    if (geometry.instances().length > 0 && QualityPack.isOn(RULE, context)) {
      BodyRule.afterBodies(context, this::checkModels);
    }
  }

  private void checkModels(RuleContext context) {
    Products products = Products.of(context.population());
    Map<ProductShape, Extremes> known = new HashMap<>();
    for (ProductShape shape : products.shapes()) {
      Extremes all = ofOwnBodies(shape, context.population());
      for (Component component : shape.components()) {
        Extremes below = known.get(component.shape());
        Transform transform = component.transform();
        double scale = transform == null ? 1 : transform.scale();
        if (below != null) {
          all = new Extremes(below.smallest.scaled(scale), below.largest.scaled(scale)).join(all);
        }
      }
      if (all != null) {
        known.put(shape, all);
      }
    }
    for (Product top : products.roots()) {
      Extremes all = known.get(top.shape());
      if (all == null) {
        continue;
      }
      if (all.largest.size > largest) {
        report(all.largest, largest, context);
      } else if (all.largest.size < smallest) {
        report(all.largest, smallest, context);
      } else if (all.smallest.size < PART_SHARE * smallest) {
        report(all.smallest, PART_SHARE * smallest, context);
      }
    }
  }

  /** Surfaces and meshes count only where there is no solid. */
  private static @Nullable Extremes ofOwnBodies(ProductShape shape, Population population) {
    boolean hasSolid = shape.hasSolid();
    Box whole = Box.EMPTY;
    ShapeItem first = null;
    for (ShapeItem item : shape.items()) {
      boolean isSolid = item.kind() == ShapeItem.Kind.SOLID;
      Box box = isSolid || !hasSolid ? ItemBoxes.of(item, population) : null;
      if (box != null) {
        whole = whole.join(box);
        first = first == null ? item : first;
      }
    }
    if (first == null || whole.diagonal() == 0) {
      return null;
    }
    Part part = new Part(first, whole, longestSide(whole));
    return new Extremes(part, part);
  }

  private static void report(Part part, double limit, RuleContext context) {
    InstanceGraph graph = context.population().graph();
    Product owner = Products.of(context.population()).ownerOf(part.item.representation());
    boolean tiny = part.size < limit;
    String message =
        (owner == null ? "this shape" : owner.title())
            + (tiny ? " is only " : " is ")
            + NumberFormatter.beside(part.size, limit)
            + " mm long (limit "
            + NumberFormatter.beside(limit, part.size)
            + " mm); if its numbers are "
            + (tiny ? "metres and not millimetres" : "millimetres and not metres")
            + ", it should be "
            + NumberFormatter.millimetres(tiny ? part.size * MIX_UP : part.size / MIX_UP);
    Vector centre = part.box.centre();
    Spot spot = new Spot(graph.id(part.item.instance()), centre.x(), centre.y(), centre.z());
    Finding finding = QualityPack.warning(RULE, message).withValue(part.size);
    context.report(graph.at(finding, part.item.instance()).withSpots(List.of(spot)));
  }
}
