package org.stepcheck.compare.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.shape.brep.Bodies;
import org.stepcheck.shape.brep.ShapeContext;
import org.stepcheck.shape.product.ShapeItem;
import org.stepcheck.support.Hashes;

/**
 * A solid, a surface model, a mesh, or free curves or points, in the frame of its representation.
 * Its geometry is not read until it is needed. Items are compared by identity. Thread-safe.
 */
public final class Item {
  /** The entities that only hold faces, curves or points, each with the attribute that does. */
  private static final String[][] HOLDERS = {
    {"manifold_solid_brep", "outer"},
    {"brep_with_voids", "voids"},
    {"oriented_closed_shell", "closed_shell_element"},
    {"oriented_open_shell", "open_shell_element"},
    {"connected_face_set", "cfs_faces"},
    {"shell_based_surface_model", "sbsm_boundary"},
    {"face_based_surface_model", "fbsm_faces"},
    {"geometric_set", "elements"},
    {"tessellated_solid", "items"},
    {"tessellated_shell", "items"},
    {"tessellated_geometric_set", "children"}
  };

  /** A face, a curve, a point or a patch of a mesh, with the shell or set that lists it. */
  public record Element(int instance, int holder) {}

  private final SourceFile file;
  private final ShapeItem item;
  private final int shownBy;
  private volatile @Nullable ShapeContext space;
  private volatile long digest;

  public Item(SourceFile file, ShapeItem item) {
    this(file, item, item.instance());
  }

  /** For an item that no representation lists, but that has its units from one that shows it. */
  public Item(SourceFile file, ShapeItem item, int shownBy) {
    this.file = file;
    this.item = item;
    this.shownBy = shownBy;
  }

  public SourceFile file() {
    return file;
  }

  public ShapeItem shapeItem() {
    return item;
  }

  public int instance() {
    return item.instance();
  }

  public ShapeItem.Kind kind() {
    return item.kind();
  }

  public String name() {
    return file.text("representation_item", "name", instance());
  }

  /** Such as {@code surface model}. */
  public String noun() {
    return switch (kind()) {
      case SOLID -> "solid";
      case SURFACES -> "surface model";
      case MESH -> "mesh";
      case CURVES -> "wireframe";
      case POINTS -> "point set";
      case OTHER -> "drawn item";
    };
  }

  public ShapeContext space() {
    ShapeContext known = space;
    if (known == null) {
      known = Bodies.of(file.population()).spaceOf(shownBy);
      space = known;
    }
    return known;
  }

  /** Items with the same digest have the same geometry. */
  public long digest() {
    if (digest == 0) {
      digest = digestOf(instance());
    }
    return digest;
  }

  /** The digest of the item or a part of it, with its units. What is broken equals only itself. */
  public long digestOf(int part) {
    long written = (kind() == ShapeItem.Kind.OTHER ? file.content() : file.geometry()).of(part);
    if (written == Digests.BROKEN) {
      return Hashes.mix(System.identityHashCode(file), part);
    }
    long units =
        Hashes.mix(
            Hashes.of(space().millimetresPerUnit(), 1e-9),
            Hashes.of(space().radiansPerUnit(), 1e-9));
    return Hashes.mix(written, units);
  }

  /** Lists them without reading any geometry. */
  public List<Element> elements() {
    List<AttributeView> holders = new ArrayList<>();
    for (String[] holder : HOLDERS) {
      holders.add(file.view(holder[0]).attribute(holder[1]));
    }
    List<Element> elements = new ArrayList<>();
    collect(new Element(instance(), EntityView.NONE), holders, new HashSet<>(), elements);
    return elements;
  }

  private static void collect(
      Element element, List<AttributeView> holders, Set<Integer> entered, List<Element> found) {
    int instance = element.instance;
    boolean holds = false;
    for (AttributeView holder : holders) {
      if (holder.slot(instance) >= 0) {
        if (!holds && !entered.add(instance)) {
          return;
        }
        holds = true;
        int only = holder.target(instance);
        for (int member : only == EntityView.NONE ? holder.targets(instance) : new int[] {only}) {
          collect(new Element(member, instance), holders, entered, found);
        }
      }
    }
    if (!holds) {
      found.add(element);
    }
  }

  /** Drawn text is an annotation, even where a shape lists it. */
  public static boolean isText(SourceFile file, int instance) {
    return file.view("text_literal").has(instance) || file.view("composite_text").has(instance);
  }

  /** An endless line or surface only serves construction, and is no part of a shape. */
  public static boolean isEndless(SourceFile file, int instance) {
    for (String entity : List.of("line", "plane", "cylindrical_surface", "conical_surface")) {
      if (file.view(entity).has(instance)) {
        return true;
      }
    }
    return false;
  }
}
