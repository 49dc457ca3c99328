package org.stepcheck.compare.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Transform;
import org.stepcheck.info.read.ShapeEntries;
import org.stepcheck.shape.external.ExternalReference;
import org.stepcheck.shape.external.ExternalReferences;
import org.stepcheck.shape.external.FollowedProduct;
import org.stepcheck.shape.external.FollowedProducts;
import org.stepcheck.shape.product.Component;
import org.stepcheck.shape.product.Product;
import org.stepcheck.shape.product.ProductShape;
import org.stepcheck.shape.product.Products;
import org.stepcheck.shape.product.ShapeItem;
import org.stepcheck.typing.Population;
import org.stepcheck.typing.Users;

/** Reads the parts of one side, through the files that were followed. It recurses deeply. */
final class PartReader {
  private record Key(ProductShape shape, @Nullable Product product) {}

  private final Map<Population, SourceFile> files = new HashMap<>();
  private final Map<Key, Part> parts = new HashMap<>();
  private final Map<SourceFile, Map<Integer, Item>> items = new HashMap<>();
  private final Design design;

  PartReader(Design design) {
    this.design = design;
  }

  /** The top products of a file, and then any geometry that belongs to no product. */
  List<Part> roots(String path, Population population) {
    SourceFile file = file(path, population);
    List<Part> roots = new ArrayList<>();
    for (Product product : Products.of(population).roots()) {
      roots.add(part(file, product.shape(), product));
    }
    Part loose = new Part(file, null);
    Map<Integer, Item> listed = items.computeIfAbsent(file, key -> new HashMap<>());
    for (ShapeItem item : ShapeEntries.items(population)) {
      if (!listed.containsKey(item.instance())) {
        loose.members.add(new Part.Member(new Item(file, item), Transform.IDENTITY, List.of()));
      }
    }
    if (!loose.members.isEmpty()) {
      roots.add(loose);
    }
    return roots;
  }

  private SourceFile file(String path, Population population) {
    SourceFile file = files.get(population);
    if (file == null) {
      file = new SourceFile(path, population);
      files.put(population, file);
      design.add(file);
      if (!Products.of(population).cycles().isEmpty()) {
        design.hides(path + ": an assembly contains itself");
      }
    }
    return file;
  }

  private Part part(SourceFile file, ProductShape shape, @Nullable Product product) {
    Key key = new Key(shape, product);
    Part part = parts.get(key);
    if (part == null) {
      part = product != null && shape.isEmpty() ? elsewhere(file, product) : null;
      part = part != null ? part : read(file, shape, product);
      parts.put(key, part);
      if (product != null) {
        design.add(file, product, part);
      }
    }
    return part;
  }

  /** Null unless the product's shape is in another file. */
  private @Nullable Part elsewhere(SourceFile file, Product stub) {
    Population population = file.population();
    ExternalReference reference = ExternalReferences.of(population).referenceOf(stub.definition());
    if (reference == null) {
      return null;
    }
    FollowedProduct followed = FollowedProducts.of(population).get(stub.definition());
    Product there =
        followed == null ? null : Products.of(followed.population()).get(followed.definition());
    if (followed != null && there != null) {
      return part(file(followed.file(), followed.population()), there.shape(), there);
    }
    Part part = new Part(file, stub);
    part.otherFile = reference.name().isEmpty() ? "a file with no name" : reference.name();
    return part;
  }

  private Part read(SourceFile file, ProductShape shape, @Nullable Product product) {
    Part part = new Part(file, product);
    part.representations.addAll(shape.representations());
    if (shape.isInDoubt()) {
      design.hides(file.path() + ": some of the shape of " + part.title() + " cannot be read");
    }
    Map<Integer, Item> known = items.computeIfAbsent(file, key -> new HashMap<>());
    for (ShapeItem item : shape.items()) {
      if (!Item.isEndless(file, item.instance()) && !Item.isText(file, item.instance())) {
        Item one = known.computeIfAbsent(item.instance(), key -> new Item(file, item));
        part.members.add(new Part.Member(one, Transform.IDENTITY, List.of()));
      }
    }
    ComponentLabels labels = new ComponentLabels(file, shape.components());
    for (Component component : shape.components()) {
      Part child = part(file, component.shape(), component.product());
      Transform transform = placement(file, component, child);
      if (component.product() != null || component.isOccurrence()) {
        part.uses.add(new Part.Use(file, component, child, transform, labels.of(component)));
      } else {
        takeCopy(part, component, child, transform);
      }
    }
    return part;
  }

  /** A component that the file does not place stands at the origin, as importers put it. */
  private Transform placement(SourceFile file, Component component, Part child) {
    Transform transform = component.transform();
    if (transform != null && transform.isFinite() && transform.inverse().isFinite()) {
      return transform;
    }
    if (component.isInDoubt() || !component.placements().isEmpty()) {
      String label = " (#" + file.id(component.instance()) + ")";
      design.hides(file.path() + ": the place of " + child.title() + label + " cannot be read");
    }
    return Transform.IDENTITY;
  }

  private void takeCopy(Part part, Component component, Part copy, Transform transform) {
    design.count(copy.members.size() + copy.uses.size());
    // A copy with no style has only its representation as a user. Copies may nest thousands deep.
    Users users = part.file().population().users();
    int instance = component.instance();
    List<Integer> styled =
        users.end(instance) - users.start(instance) > 1 ? List.of(instance) : List.of();
    for (Part.Member member : copy.members) {
      List<Integer> copies = new ArrayList<>(styled);
      copies.addAll(member.copies());
      part.members.add(new Part.Member(member.item(), member.transform().then(transform), copies));
    }
    for (Part.Use use : copy.uses) {
      Transform placed = use.transform().then(transform);
      part.uses.add(new Part.Use(use.file(), use.component(), use.part(), placed, use.label()));
    }
  }
}
