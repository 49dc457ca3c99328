package org.stepcheck.rule.quality;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Spot;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Vector;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.rule.solid.body.BodyRule;
import org.stepcheck.shape.product.Product;
import org.stepcheck.shape.product.ProductShape;
import org.stepcheck.shape.product.Products;
import org.stepcheck.shape.product.ShapeItem;
import org.stepcheck.support.IntList;
import org.stepcheck.typing.Population;

/** Finds bodies that a receiver gets, and counts in the mass, but does not see. */
final class InvisibleRule implements Rule {
  private static final String RULE = "quality.invisible";

  /** From a body over its shells to their faces. */
  private static final int LEVELS = 2;

  @Override
  public String name() {
    return RULE;
  }

  @Override
  public void check(RuleContext context) {
    Population population = context.population();
    if (!QualityPack.isOn(RULE, context)) {
      return;
    }
    Visibility visibility = new Visibility(population);
    if (visibility.showsAll()) {
      return;
    }
    Search search = new Search(visibility, new BodyParts(population));
    BitSet seen = new BitSet();
    for (Product product : Products.of(population).all()) {
      for (ShapeItem item : bodiesOf(product.shape())) {
        String how = seen.get(item.instance()) ? null : search.whyUnseen(item);
        seen.set(item.instance());
        if (how != null) {
          String message = "this body of " + product.title() + how;
          BodyRule.afterBodies(context, task -> report(item, message, task));
        }
      }
    }
  }

  /** Surfaces beside a solid are aids to its construction, and are hidden on purpose. */
  private static List<ShapeItem> bodiesOf(ProductShape shape) {
    boolean hasSolid = shape.hasSolid();
    List<ShapeItem> bodies = new ArrayList<>();
    for (ShapeItem item : shape.items()) {
      ShapeItem.Kind kind = item.kind();
      if (hasSolid
          ? kind == ShapeItem.Kind.SOLID
          : kind == ShapeItem.Kind.SURFACES || kind == ShapeItem.Kind.MESH) {
        bodies.add(item);
      }
    }
    return bodies;
  }

  private static void report(ShapeItem item, String message, RuleContext context) {
    InstanceGraph graph = context.population().graph();
    Finding finding = graph.at(QualityPack.warning(RULE, message), item.instance());
    Box box = ItemBoxes.of(item, context.population());
    if (box != null) {
      Vector centre = box.centre();
      long owner = graph.id(item.instance());
      finding = finding.withSpots(List.of(new Spot(owner, centre.x(), centre.y(), centre.z())));
    }
    context.report(finding);
  }

  private record Search(Visibility visibility, BodyParts parts) {
    /** The end of the message, or null if some of the body can be seen. */
    @Nullable String whyUnseen(ShapeItem item) {
      if (visibility.isHidden(item.representation()) || isUnseen(item.instance(), null, LEVELS)) {
        return " is hidden";
      }
      boolean inherited = visibility.isTransparent(item.representation(), false);
      return isUnseen(item.instance(), inherited, LEVELS) ? " is wholly transparent" : null;
    }

    /** Whether the item is transparent by inheritance is null if only hiding is to count. */
    private boolean isUnseen(int item, @Nullable Boolean inherited, int levels) {
      if (visibility.isHidden(item)) {
        return true;
      }
      Boolean transparent = inherited == null ? null : visibility.isTransparent(item, inherited);
      int[] below = levels > 0 ? parts.of(item) : IntList.NONE;
      for (int part : below) {
        if (!isUnseen(part, transparent, levels - 1)) {
          return false;
        }
      }
      return below.length > 0 || Boolean.TRUE.equals(transparent);
    }
  }
}
