package org.stepcheck.info.read;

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
import org.stepcheck.geometry.Vector;
import org.stepcheck.info.Figures;
import org.stepcheck.info.ProductInfo;
import org.stepcheck.model.Model;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.shape.product.Component;
import org.stepcheck.shape.product.Product;
import org.stepcheck.shape.product.ProductShape;
import org.stepcheck.shape.product.Products;
import org.stepcheck.typing.Population;

/** Adds to each product where its components and mapped copies stand. */
final class PlacementEntries {
  private PlacementEntries() {}

  static List<ProductInfo> addedTo(List<ProductInfo> products, Model model) {
    Map<Long, List<ProductInfo.Placement>> byProduct = new HashMap<>();
    for (Population population : model.populations()) {
      for (Product product : Products.of(population).all()) {
        Long id = idOf(product, population);
        if (id != null) {
          add(product, population, byProduct.computeIfAbsent(id, key -> new ArrayList<>()));
        }
      }
    }
    return products.stream()
        .map(one -> one.withPlacements(byProduct.getOrDefault(one.instance(), List.of())))
        .toList();
  }

  /** A copy of a copy is given in the frame of the copy that holds it, and only once. */
  private static void add(Product product, Population population, List<ProductInfo.Placement> all) {
    Set<ProductShape> seen = new HashSet<>();
    Deque<ProductShape> shapes = new ArrayDeque<>(List.of(product.shape()));
    while (!shapes.isEmpty()) {
      for (Component component : shapes.remove().components()) {
        Transform place = component.transform();
        if (place != null && place.isFinite()) {
          Long placed = idOf(component.product(), population);
          all.add(
              new ProductInfo.Placement(
                  placed,
                  point(place.origin()),
                  point(place.x()),
                  point(place.y()),
                  point(place.z())));
        }
        if (component.product() == null && seen.add(component.shape())) {
          shapes.add(component.shape());
        }
      }
    }
  }

  private static @Nullable Long idOf(@Nullable Product product, Population population) {
    return product == null || product.product() == EntityView.NONE
        ? null
        : population.graph().id(product.product());
  }

  private static Figures.Point point(Vector at) {
    return new Figures.Point(at.x(), at.y(), at.z());
  }
}
