package org.stepcheck.rule.overlap;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.stepcheck.geometry.Transform;
import org.stepcheck.rule.NotCheckedCounter;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.shape.product.Component;
import org.stepcheck.shape.product.Product;
import org.stepcheck.shape.product.ProductShape;
import org.stepcheck.shape.product.Products;
import org.stepcheck.shape.product.ShapeItem;
import org.stepcheck.typing.Population;

/**
 * Lists the solids of each top product where they stand, and counts what it must leave out. Two top
 * products are two models, so their solids are never compared. For one thread.
 */
final class PlacedSolids {
  /** The solids of one top product; at least two. */
  record Model(Product top, List<PlacedSolid> solids) {}

  /** How many shapes and solids a shape has, with all that is below it. */
  private record Size(double placements, double solids) {}

  private final Population population;
  private final NotCheckedCounter products;
  private final Map<ProductShape, Size> sizes = new HashMap<>();
  private final BitSet unplaced = new BitSet();
  private final BitSet unfit = new BitSet();
  private final BitSet meshes = new BitSet();

  /** Top products that are too large are added to the counter. */
  PlacedSolids(Population population, NotCheckedCounter products) {
    this.population = population;
    this.products = products;
  }

  List<Model> models(SearchBounds bounds) {
    Products all = Products.of(population);
    for (ProductShape shape : all.shapes()) {
      sizes.put(shape, sizeOf(shape));
    }
    List<Model> models = new ArrayList<>();
    double room = bounds.mostPlacements(population);
    for (Product top : all.roots()) {
      Size size = known(top.shape());
      if (size.solids > 1 && size.placements > room) {
        products.add(top.definition(), "it places too many solids to compare them");
      } else if (size.solids > 1) {
        room -= size.placements;
        List<PlacedSolid> solids = solidsOf(top);
        if (solids.size() > 1) {
          models.add(new Model(top, solids));
        }
      }
    }
    return models;
  }

  /** Reports the components and bodies that {@link #models} has left out. */
  void reportOmissions(String pack, RuleContext context) {
    NotCheckedCounter components = new NotCheckedCounter(pack, "component");
    unplaced.stream().forEach(item -> components.add(item, "its place is not known"));
    components.report(context);
    NotCheckedCounter solids = new NotCheckedCounter(pack, "solid");
    unfit.stream().forEach(item -> solids.add(item, "it has a fault, or is no readable B-rep"));
    meshes.stream().forEach(item -> solids.add(item, "it is a mesh, with no exact surfaces"));
    solids.report(context);
  }

  private Size sizeOf(ProductShape shape) {
    double solids = 0;
    boolean hasExact = shape.hasSolid();
    for (ShapeItem item : shape.items()) {
      solids += item.kind() == (hasExact ? ShapeItem.Kind.SOLID : ShapeItem.Kind.MESH) ? 1 : 0;
    }
    double placements = 1 + solids;
    for (Component component : shape.components()) {
      Size below = known(component.shape());
      solids += below.solids;
      placements += below.solids > 0 ? below.placements : 0;
    }
    return new Size(placements, solids);
  }

  private Size known(ProductShape shape) {
    return Objects.requireNonNull(sizes.get(shape));
  }

  private List<PlacedSolid> solidsOf(Product top) {
    List<PlacedSolid> solids = new ArrayList<>();
    List<AssemblyPath> paths = new ArrayList<>();
    paths.add(new AssemblyPath(null, top, top.shape(), 0, Transform.IDENTITY));
    for (int i = 0; i < paths.size(); i++) {
      addSolids(paths.get(i), solids);
      addComponents(paths.get(i), paths);
    }
    return solids;
  }

  private void addSolids(AssemblyPath path, List<PlacedSolid> solids) {
    boolean hasExact = path.shape().hasSolid();
    for (ShapeItem item : path.shape().items()) {
      if (item.kind() == ShapeItem.Kind.SOLID) {
        BodySummaries.Summary summary = BodySummaries.of(population).get(item.instance());
        if (summary != null && summary.volume() > 0) {
          solids.add(new PlacedSolid(item.instance(), summary, path));
        } else {
          unfit.set(item.instance());
        }
      } else if (item.kind() == ShapeItem.Kind.MESH && !hasExact) {
        meshes.set(item.instance());
      }
    }
  }

  private void addComponents(AssemblyPath path, List<AssemblyPath> paths) {
    List<Component> components = path.shape().components();
    if (components.isEmpty()) {
      return;
    }
    // For each shape: how often it is used, and how many of those uses have been met.
    Map<ProductShape, int[]> uses = new HashMap<>();
    for (Component component : components) {
      uses.computeIfAbsent(component.shape(), shape -> new int[2])[0]++;
    }
    for (Component component : components) {
      int[] counts = Objects.requireNonNull(uses.get(component.shape()));
      int number = counts[0] > 1 ? ++counts[1] : 0;
      if (known(component.shape()).solids == 0) {
        continue;
      }
      Transform own = component.transform();
      Transform whole = own == null ? null : own.then(path.transform());
      if (whole != null && whole.isFinite() && whole.determinant() != 0) {
        paths.add(new AssemblyPath(path, component.product(), component.shape(), number, whole));
      } else {
        unplaced.set(component.instance());
      }
    }
  }
}
