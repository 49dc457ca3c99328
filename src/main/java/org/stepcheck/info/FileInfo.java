package org.stepcheck.info;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A description of what one file holds. It has no findings, and it keeps none of the file in
 * memory. Lengths are in millimetres, whatever the file's unit.
 *
 * @param read false if the file could not be opened or is no STEP file; the notes say why
 * @param schema null if the file names none
 * @param entities how many instances there are of each entity, as the file names it
 * @param shapes every solid, surface model and mesh, in file order
 * @param notes why the description may lack something
 */
public record FileInfo(
    String path,
    boolean read,
    @Nullable SchemaName schema,
    String exporter,
    List<String> lengthUnits,
    List<String> angleUnits,
    SortedMap<String, Integer> entities,
    List<ProductInfo> products,
    List<ShapeInfo> shapes,
    List<PmiInfo> pmi,
    Validation validation,
    List<String> notes) {

  /** The schema that the file declares, with its edition where that is known. */
  public record SchemaName(String name, @Nullable String edition) {}

  /**
   * The validation properties: figures that the exporter stated, for the receiver to compare.
   *
   * @param confirmed those that agree with the figures worked out from the geometry
   * @param contradicted those that do not; the rest could not be compared
   */
  public record Validation(int stated, int confirmed, int contradicted) {}

  public FileInfo {
    lengthUnits = List.copyOf(lengthUnits);
    angleUnits = List.copyOf(angleUnits);
    entities = Collections.unmodifiableSortedMap(new TreeMap<>(entities));
    products = List.copyOf(products);
    shapes = List.copyOf(shapes);
    pmi = List.copyOf(pmi);
    notes = List.copyOf(notes);
  }

  /**
   * Returns this description without what differs between two exports of one model. It has no path,
   * exporter or file order, numbers from 1 in place of #ids, and rounded figures.
   */
  public FileInfo stable() {
    return StableInfo.of(this);
  }

  /** The products that no other one uses, or that are {@link ProductInfo#alsoOnItsOwn}. */
  public List<ProductInfo> roots() {
    Set<Long> used = new HashSet<>();
    for (ProductInfo product : products) {
      product.components().forEach(component -> used.add(component.product()));
    }
    return products.stream()
        .filter(product -> product.alsoOnItsOwn() || !used.contains(product.instance()))
        .toList();
  }

  public List<ShapeInfo> shapes(ShapeInfo.Kind kind) {
    return shapes.stream().filter(shape -> shape.kind() == kind).toList();
  }

  /** A new map, for looking up the {@link ProductInfo#shapes}. */
  public Map<Long, ShapeInfo> shapesByInstance() {
    Map<Long, ShapeInfo> map = new HashMap<>();
    shapes.forEach(shape -> map.put(shape.instance(), shape));
    return map;
  }

  public List<PmiInfo> pmi(PmiInfo.Kind kind) {
    return pmi.stream().filter(entry -> entry.kind() == kind).toList();
  }
}
