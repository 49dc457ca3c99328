package org.stepcheck.info.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.stepcheck.info.Figures;
import org.stepcheck.info.ProductInfo;
import org.stepcheck.model.Instance;
import org.stepcheck.model.Model;
import org.stepcheck.model.ProductStructure;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.shape.external.ExternalReference;
import org.stepcheck.shape.external.ExternalReferences;
import org.stepcheck.shape.external.FollowedProduct;
import org.stepcheck.shape.external.FollowedProducts;
import org.stepcheck.shape.measure.Measurement;
import org.stepcheck.shape.measure.Measures;
import org.stepcheck.shape.product.Component;
import org.stepcheck.shape.product.MeasureScope;
import org.stepcheck.shape.product.Product;
import org.stepcheck.shape.product.ProductMeasures;
import org.stepcheck.shape.product.ProductShape;
import org.stepcheck.shape.product.Products;
import org.stepcheck.shape.product.ShapeItem;
import org.stepcheck.typing.Population;

/** Describes a file's products. Each may have several definitions, which hold its shapes. */
final class ProductEntries {
  private final ProductStructure structure;
  private final Materials materials;
  private final Map<Integer, List<Product>> definitions = new HashMap<>();
  private final Set<Product> roots = new HashSet<>();

  private ProductEntries(Model model) {
    structure = new ProductStructure(model);
    materials = new Materials(model);
    for (Population population : model.populations()) {
      roots.addAll(Products.of(population).roots());
      for (Product definition : Products.of(population).all()) {
        definitions.computeIfAbsent(definition.product(), key -> new ArrayList<>()).add(definition);
      }
    }
  }

  static List<ProductInfo> of(Model model) {
    ProductEntries entries = new ProductEntries(model);
    return entries.structure.products().stream().map(entries::describe).toList();
  }

  private ProductInfo describe(Instance product) {
    Population population = product.population();
    List<Product> defined = definitions.getOrDefault(product.index(), List.of());
    List<ProductInfo.Component> components = new ArrayList<>();
    structure
        .components(product)
        .forEach((part, count) -> components.add(new ProductInfo.Component(part.id(), count)));
    return new ProductInfo(
        product.id(),
        OptionalAttributes.text(product, product.has("globalid") ? "globalid" : "id"),
        OptionalAttributes.text(product, "name"),
        ownShapes(population, defined).stream().map(population.graph()::id).toList(),
        components,
        product.isA("product")
            ? figures(population, defined)
            : Figures.unknown("IFC shapes are not measured"),
        materials.of(product),
        external(population, defined),
        List.of(),
        isAlsoOnItsOwn(defined));
  }

  private boolean isAlsoOnItsOwn(List<Product> defined) {
    return !roots.containsAll(defined)
        && defined.stream().anyMatch(one -> roots.contains(one) && !one.shape().isEmpty());
  }

  /** Mapped copies count as the product's own, unless they copy another product. */
  private static NavigableSet<Integer> ownShapes(Population population, List<Product> defined) {
    NavigableSet<Integer> items = new TreeSet<>();
    Set<ProductShape> seen = new HashSet<>();
    Deque<ProductShape> shapes = new ArrayDeque<>();
    defined.stream().map(Product::shape).filter(seen::add).forEach(shapes::add);
    while (!shapes.isEmpty()) {
      ProductShape shape = shapes.remove();
      shape.items().stream()
          .filter(item -> ShapeEntries.isListed(population, item))
          .map(ShapeItem::instance)
          .forEach(items::add);
      for (Component component : shape.components()) {
        if (component.product() == null && seen.add(component.shape())) {
          shapes.add(component.shape());
        }
      }
    }
    return items;
  }

  private Figures figures(Population population, List<Product> defined) {
    if (defined.isEmpty()) {
      return Figures.unknown("it has no shape");
    }
    ProductMeasures measures = ProductMeasures.of(population);
    Measurement sum = Measures.NONE;
    boolean tight = true;
    for (ProductShape shape : wholeShapes(defined)) {
      sum = sum.plus(measures.of(shape, MeasureScope.SOLIDS));
      tight &= measures.hasTightBox(shape, MeasureScope.SOLIDS);
    }
    return FigureReader.of(sum, tight, "it has no solid");
  }

  /**
   * The shapes that a receiver builds for a product, each once. If some of its definitions are
   * components and others are not, it builds the others, and the components as part of their
   * assemblies.
   */
  private Collection<ProductShape> wholeShapes(List<Product> defined) {
    List<Product> shaped = defined.stream().filter(one -> !one.shape().isEmpty()).toList();
    List<Product> tops = shaped.stream().filter(roots::contains).toList();
    Map<Set<Integer>, ProductShape> shapes = new LinkedHashMap<>();
    for (Product definition : !tops.isEmpty() ? tops : !shaped.isEmpty() ? shaped : defined) {
      shapes.putIfAbsent(definition.shape().representations(), definition.shape());
    }
    return shapes.values();
  }

  private static ProductInfo.@Nullable External external(
      Population population, List<Product> defined) {
    ExternalReferences references = ExternalReferences.of(population);
    for (Product definition : defined) {
      ExternalReference reference = references.referenceOf(definition.definition());
      FollowedProduct followed = FollowedProducts.of(population).get(definition.definition());
      if (reference != null) {
        return followed == null
            ? new ProductInfo.External(reference.name(), null, null)
            : new ProductInfo.External(reference.name(), followed.file(), productOf(followed));
      }
    }
    return null;
  }

  private static @Nullable Long productOf(FollowedProduct followed) {
    Product there = Products.of(followed.population()).get(followed.definition());
    return there == null || there.product() == EntityView.NONE
        ? null
        : followed.population().graph().id(there.product());
  }
}
