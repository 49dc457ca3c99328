package org.stepcheck.info;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part or an assembly; in IFC, an object.
 *
 * @param instance its #id
 * @param shapes the #ids of its own solids, surface models and meshes
 * @param figures those of its own shapes and of its placed components together
 * @param external null unless its shape is in another file
 * @param placements of its components and mapped copies
 * @param alsoOnItsOwn whether one of its definitions is a component, and another, which has a
 *     shape, is none
 */
public record ProductInfo(
    long instance,
    String id,
    String name,
    List<Long> shapes,
    List<Component> components,
    Figures figures,
    List<Material> materials,
    @Nullable External external,
    List<Placement> placements,
    boolean alsoOnItsOwn) {

  /**
   * Where one component stands: its origin in millimetres, and where its unit axes point.
   *
   * @param product the #id of the product that is placed; null for a mapped copy
   */
  public record Placement(
      @Nullable Long product,
      Figures.Point origin,
      Figures.Point x,
      Figures.Point y,
      Figures.Point z) {}

  /** A product, by its #id, and how many times the assembly uses it. */
  public record Component(long product, int count) {}

  /**
   * What a product is made of.
   *
   * @param name empty if the file gives a density alone
   * @param density in kilograms to the cubic metre; null if the file gives none in a known unit
   */
  public record Material(String name, @Nullable Double density) {}

  /**
   * The file that holds a product's shape.
   *
   * @param name as the assembly writes it
   * @param path the {@link FileInfo#path} of that file; null if it was not followed
   * @param product the product's #id in that file; null if it was not followed
   */
  public record External(String name, @Nullable String path, @Nullable Long product) {}

  public ProductInfo {
    shapes = List.copyOf(shapes);
    components = List.copyOf(components);
    materials = List.copyOf(materials);
    placements = List.copyOf(placements);
  }

  /** A product without placements. */
  public ProductInfo(
      long instance,
      String id,
      String name,
      List<Long> shapes,
      List<Component> components,
      Figures figures,
      List<Material> materials,
      @Nullable External external) {
    this(instance, id, name, shapes, components, figures, materials, external, List.of(), false);
  }

  public ProductInfo withPlacements(List<Placement> all) {
    return new ProductInfo(
        instance, id, name, shapes, components, figures, materials, external, all, alsoOnItsOwn);
  }
}
