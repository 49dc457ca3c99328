package org.stepcheck.shape.contents;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Transform;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.shape.brep.Bodies;
import org.stepcheck.shape.external.ExternalReferences;
import org.stepcheck.shape.external.FollowedProduct;
import org.stepcheck.shape.external.FollowedProducts;
import org.stepcheck.shape.product.Component;
import org.stepcheck.shape.product.ItemClassifier;
import org.stepcheck.shape.product.Product;
import org.stepcheck.shape.product.ProductShape;
import org.stepcheck.shape.product.Products;
import org.stepcheck.shape.product.ShapeItem;
import org.stepcheck.typing.Population;

/**
 * Adds counts and boxes up through assemblies, copies and the files that were followed. Each shape
 * is visited once, however often it is used. For one use.
 */
final class ContentsCounter {
  /** A shape in its file, and the product that it is the shape of, if any. */
  private record Visit(Population population, ProductShape shape, @Nullable Product product) {}

  private final Map<Population, ItemCounter> counters = new HashMap<>();
  private final Map<ProductShape, ShapeTotals> totals = new HashMap<>();

  /** The shapes that have geometry of their own, or stand for that in another file. */
  private final Set<ProductShape> withGeometry = new HashSet<>();

  private final Set<ProductShape> parts = new HashSet<>();
  private int partsElsewhere;
  private boolean isAssembly;

  @Nullable Contents count(List<Population> populations) {
    ShapeTotals sum = ShapeTotals.NONE;
    boolean hasShapes = false;
    for (Population population : populations) {
      ShapeTotals ofProducts = ShapeTotals.NONE;
      for (Product root : Products.of(population).roots()) {
        ofProducts = ofProducts.plus(walk(new Visit(population, root.shape(), root)));
        notePart(root.shape());
      }
      sum = sum.plus(ofProducts);
      if (!ofProducts.hasGeometry() && partsElsewhere == 0) {
        sum = sum.plus(counter(population).count(bodies(population)));
      }
      hasShapes |= new EntityView(population, "shape_representation").instances().length > 0;
    }
    return hasShapes || sum.hasGeometry() || partsElsewhere > 0
        ? new Contents(parts.size(), partsElsewhere, isAssembly, sum)
        : null;
  }

  /** All that a file has if its products lead to none of it. */
  private static List<ShapeItem> bodies(Population population) {
    ItemClassifier classifier = new ItemClassifier(population);
    List<ShapeItem> items = new ArrayList<>();
    for (int body : Bodies.of(population).instances()) {
      ShapeItem.Kind kind = classifier.kindOf(body);
      if (kind != null) {
        items.add(new ShapeItem(body, kind, EntityView.NONE));
      }
    }
    return items;
  }

  /** Works from a stack, because shapes and files may be nested thousands deep. */
  private ShapeTotals walk(Visit top) {
    Deque<Visit> pending = new ArrayDeque<>();
    pending.push(top);
    while (!pending.isEmpty()) {
      Visit visit = pending.element();
      if (totals.containsKey(visit.shape)) {
        pending.pop();
      } else if (!pushWhatItNeeds(visit, pending)) {
        totals.put(visit.shape, add(visit));
      }
    }
    return totalsOf(top.shape);
  }

  private boolean pushWhatItNeeds(Visit visit, Deque<Visit> pending) {
    int height = pending.size();
    Visit followed = followed(visit);
    if (followed != null && !totals.containsKey(followed.shape)) {
      pending.push(followed);
    }
    for (Component component : visit.shape.components()) {
      if (!totals.containsKey(component.shape())) {
        pending.push(new Visit(visit.population, component.shape(), component.product()));
      }
    }
    return pending.size() > height;
  }

  private ShapeTotals add(Visit visit) {
    Visit followed = followed(visit);
    if (followed != null) {
      notePart(followed.shape);
      return totalsOf(followed.shape);
    }
    if (visit.product != null
        && visit.shape.isEmpty()
        && ExternalReferences.of(visit.population).isStub(visit.product.definition())) {
      partsElsewhere++;
      withGeometry.add(visit.shape);
      return ShapeTotals.ONE_PART.plus(ShapeTotals.UNKNOWN);
    }
    ShapeTotals own = counter(visit.population).count(visit.shape.items());
    ShapeTotals below = visit.shape.isInDoubt() ? ShapeTotals.UNKNOWN : ShapeTotals.NONE;
    for (Component component : visit.shape.components()) {
      if (component.isOccurrence()) {
        isAssembly = true;
        notePart(component.shape());
        below = below.plus(placed(component));
      } else {
        own = own.plus(placed(component).asCopy());
      }
    }
    // The curves of an assembly are its construction lines, and make no part of it.
    if (own.hasBodies() || (own.hasGeometry() && below.components() == 0)) {
      withGeometry.add(visit.shape);
      own = own.plus(ShapeTotals.ONE_PART);
    }
    return own.plus(below);
  }

  private ShapeTotals placed(Component component) {
    ShapeTotals inner = totalsOf(component.shape());
    Transform transform = component.transform();
    if (transform != null) {
      return inner.transformed(transform);
    }
    return inner.hasGeometry() ? inner.plus(ShapeTotals.UNKNOWN) : inner;
  }

  private void notePart(ProductShape shape) {
    if (withGeometry.contains(shape)) {
      parts.add(shape);
    }
  }

  private static @Nullable Visit followed(Visit visit) {
    FollowedProduct followed =
        visit.product == null || !visit.shape.isEmpty()
            ? null
            : FollowedProducts.of(visit.population).get(visit.product.definition());
    if (followed == null) {
      return null;
    }
    Product product = Products.of(followed.population()).get(followed.definition());
    return product == null ? null : new Visit(followed.population(), product.shape(), product);
  }

  private ShapeTotals totalsOf(ProductShape shape) {
    return totals.getOrDefault(shape, ShapeTotals.NONE);
  }

  private ItemCounter counter(Population population) {
    return counters.computeIfAbsent(population, ItemCounter::new);
  }
}
