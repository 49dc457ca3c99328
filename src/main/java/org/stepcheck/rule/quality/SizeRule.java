package org.stepcheck.rule.quality;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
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
  private record Part(ShapeItem item, Box box, double size) {}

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
    Map<ProductShape, Double> scales = scales(products);
    Map<ProductShape, Part> parts = new LinkedHashMap<>();
    Map<ProductShape, Part> longest = new HashMap<>();
    for (ProductShape shape : products.shapes()) {
      Part best = ofOwnBodies(shape, scales.getOrDefault(shape, 1.0), context.population());
      if (best != null) {
        parts.put(shape, best);
      }
      for (Component component : shape.components()) {
        Part below = longest.get(component.shape());
        best = below != null && (best == null || below.size > best.size) ? below : best;
      }
      if (best != null) {
        longest.put(shape, best);
      }
    }
    BitSet longestOfModel = new BitSet();
    for (Product top : products.roots()) {
      Part part = longest.get(top.shape());
      if (part != null) {
        longestOfModel.set(part.item.instance());
      }
    }
    for (Part part : parts.values()) {
      double least = longestOfModel.get(part.item.instance()) ? smallest : PART_SHARE * smallest;
      if (part.size > largest || part.size < least) {
        report(part, part.size < least ? least : largest, context);
      }
    }
  }

  /** The greatest factor by which each shape is placed; a top shape has no entry. */
  private static Map<ProductShape, Double> scales(Products products) {
    Map<ProductShape, Double> scales = new HashMap<>();
    List<ProductShape> shapes = products.shapes();
    for (int i = shapes.size() - 1; i >= 0; i--) {
      double outer = scales.getOrDefault(shapes.get(i), 1.0);
      for (Component component : shapes.get(i).components()) {
        Transform transform = component.transform();
        double scale = outer * (transform == null ? 1 : transform.scale());
        scales.put(component.shape(), Math.max(scale, scales.getOrDefault(component.shape(), 0.0)));
      }
    }
    return scales;
  }

  /** Surfaces and meshes count only where there is no solid. */
  private static @Nullable Part ofOwnBodies(
      ProductShape shape, double scale, Population population) {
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
    return new Part(first, whole, scale * longestSide(whole));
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
