package org.stepcheck.info;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stepcheck.info.ProductInfo.Component;
import org.stepcheck.info.ProductInfo.External;
import org.stepcheck.info.ProductInfo.Material;
import org.stepcheck.info.ProductInfo.Placement;

/** Makes {@link FileInfo#stable}. Everything is sorted by its content, never by its #id. */
final class StableInfo {
  /** The true reason names an #id, and which of several faults it names depends on file order. */
  private static final String UNMEASURED = "not measured";

  private static final long NO_NUMBER = 0;

  /** A turn that is too small to show moves nothing within a metre by more than a micrometre. */
  private static final int AXIS_DECIMALS = 6;

  private final FileInfo file;
  private final Map<Long, ShapeInfo> shapes = new HashMap<>();
  private final Map<Long, Long> shapeNumbers = new HashMap<>();
  private final Map<Long, Long> productNumbers = new HashMap<>();

  private StableInfo(FileInfo file) {
    this.file = file;
    for (ShapeInfo shape : file.shapes()) {
      shapes.put(shape.instance(), numbered(shape, NO_NUMBER));
    }
  }

  static FileInfo of(FileInfo file) {
    return new StableInfo(file).build();
  }

  private FileInfo build() {
    List<ProductInfo> products = productsInOrder();
    Set<Long> shapeOrder = new LinkedHashSet<>();
    for (ProductInfo product : products) {
      productNumbers.put(product.instance(), productNumbers.size() + 1L);
      shapeOrder.addAll(sortedBy(product.shapes(), shapes::get));
    }
    shapeOrder.addAll(sortedBy(List.copyOf(shapes.keySet()), shapes::get));
    shapeOrder.forEach(shape -> shapeNumbers.put(shape, shapeNumbers.size() + 1L));
    return new FileInfo(
        "",
        file.read(),
        file.schema(),
        "",
        sortedBy(file.lengthUnits(), unit -> unit),
        sortedBy(file.angleUnits(), unit -> unit),
        // Entity counts differ between exporters, so they are kept only if there is nothing else.
        products.isEmpty() && shapes.isEmpty() ? file.entities() : new TreeMap<>(),
        products.stream().map(this::renumbered).toList(),
        file.shapes().stream()
            .map(shape -> numbered(shape, shapeNumbers.getOrDefault(shape.instance(), NO_NUMBER)))
            .sorted(Comparator.comparingLong(ShapeInfo::instance))
            .toList(),
        pmi(),
        file.validation(),
        sortedBy(
            file.notes().stream().map(note -> note.replaceAll(" ?#\\d+", "")).toList(),
            note -> note));
  }

  /**
   * Sorts the products by name and content. Ties are broken by their components, by the assemblies
   * that use them, and by where they stand.
   */
  private List<ProductInfo> productsInOrder() {
    Map<Long, String> own = new HashMap<>();
    for (ProductInfo product : file.products()) {
      List<String> content =
          product.shapes().stream().map(id -> "" + shapes.get(id)).sorted().toList();
      own.put(
          product.instance(),
          String.join(
              "\t",
              product.id(),
              product.name(),
              rounded(product.figures()).toString(),
              content.toString(),
              materials(product).toString()));
    }
    Map<Long, List<String>> relatives = new HashMap<>();
    for (ProductInfo whole : file.products()) {
      for (Placement place : whole.placements()) {
        String where = " " + rounded(place, null).hashCode();
        relatives.computeIfAbsent(whole.instance(), key -> new ArrayList<>()).add("places" + where);
        if (place.product() != null) {
          relatives.computeIfAbsent(place.product(), key -> new ArrayList<>()).add("at" + where);
        }
      }
      for (Component part : whole.components()) {
        relatives
            .computeIfAbsent(whole.instance(), key -> new ArrayList<>())
            .add("has " + part.count() + " " + own.getOrDefault(part.product(), "").hashCode());
        relatives
            .computeIfAbsent(part.product(), key -> new ArrayList<>())
            .add("in " + part.count() + " " + own.getOrDefault(whole.instance(), "").hashCode());
      }
    }
    return sortedBy(
        file.products(),
        product ->
            own.get(product.instance())
                + sortedBy(relatives.getOrDefault(product.instance(), List.of()), text -> text));
  }

  private ProductInfo renumbered(ProductInfo product) {
    List<Component> components = new ArrayList<>();
    for (Component part : product.components()) {
      components.add(
          new Component(productNumbers.getOrDefault(part.product(), NO_NUMBER), part.count()));
    }
    components.sort(Comparator.comparingLong(Component::product));
    External external = product.external();
    return new ProductInfo(
        productNumbers.getOrDefault(product.instance(), NO_NUMBER),
        product.id(),
        product.name(),
        product.shapes().stream()
            .map(id -> shapeNumbers.getOrDefault(id, NO_NUMBER))
            .sorted()
            .toList(),
        components,
        rounded(product.figures()),
        materials(product),
        external == null ? null : new External(external.name(), null, null),
        sortedBy(
            product.placements().stream()
                .map(one -> rounded(one, productNumbers.get(one.product())))
                .toList(),
            one -> one),
        product.alsoOnItsOwn());
  }

  private static Placement rounded(Placement place, @Nullable Long product) {
    return new Placement(
        product,
        Rounding.point(place.origin(), Rounding.decimalsFor(null)),
        Rounding.point(place.x(), AXIS_DECIMALS),
        Rounding.point(place.y(), AXIS_DECIMALS),
        Rounding.point(place.z(), AXIS_DECIMALS));
  }

  private List<PmiInfo> pmi() {
    List<PmiInfo> entries = new ArrayList<>();
    for (PmiInfo entry : sortedBy(file.pmi(), one -> numbered(one, NO_NUMBER))) {
      entries.add(numbered(entry, entries.size() + 1L));
    }
    return entries;
  }

  private PmiInfo numbered(PmiInfo entry, long number) {
    Long product = productNumbers.get(entry.product());
    return new PmiInfo(entry.kind(), number, entry.type(), entry.text(), product, List.of());
  }

  private static List<Material> materials(ProductInfo product) {
    List<Material> materials = new ArrayList<>();
    for (Material material : product.materials()) {
      materials.add(new Material(material.name(), Rounding.amount(material.density())));
    }
    return sortedBy(materials, material -> material);
  }

  private static ShapeInfo numbered(ShapeInfo shape, long number) {
    return new ShapeInfo(
        shape.kind(),
        number,
        shape.name(),
        shape.faces(),
        rounded(shape.figures()),
        sortedBy(shape.colours(), colour -> colour),
        shape.fingerprint());
  }

  private static Figures rounded(Figures exact) {
    Figures figures = exact.rounded();
    String reason = figures.reason() == null ? null : UNMEASURED;
    return new Figures(figures.volume(), figures.area(), figures.centroid(), figures.box(), reason);
  }

  /** Sorts by the text of each item's key, which is computed only once. */
  private static <T> List<T> sortedBy(List<T> items, Function<T, ?> key) {
    return items.stream()
        .map(item -> Map.entry(String.valueOf(key.apply(item)), item))
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .toList();
  }
}
