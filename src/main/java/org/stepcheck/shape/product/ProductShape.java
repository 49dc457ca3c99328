package org.stepcheck.shape.product;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Representations that share one frame, with their geometry and the other shapes placed in them.
 * Each product has one, and so has each representation that a mapped item copies. Shapes are
 * compared by identity.
 */
public final class ProductShape {
  final Set<Integer> representations = new LinkedHashSet<>();
  final List<ShapeItem> items = new ArrayList<>();
  final List<Component> components = new ArrayList<>();
  boolean inDoubt;

  ProductShape() {}

  /** Those that the product names come first, then those related to them. */
  public Set<Integer> representations() {
    return Collections.unmodifiableSet(representations);
  }

  /** The shape's own geometry, each item once. */
  public List<ShapeItem> items() {
    return Collections.unmodifiableList(items);
  }

  /**
   * The occurrences and mapped copies directly in this shape. Those that would close a cycle are
   * left out, so every walk down ends; but it may be thousands of levels deep.
   */
  public List<Component> components() {
    return Collections.unmodifiableList(components);
  }

  /** Whether a fault or an unknown entity may hide some of what the shape holds. */
  public boolean isInDoubt() {
    return inDoubt;
  }

  /** Whether one of its own items is a solid. */
  public boolean hasSolid() {
    for (ShapeItem item : items) {
      if (item.kind() == ShapeItem.Kind.SOLID) {
        return true;
      }
    }
    return false;
  }

  /** Whether it has neither geometry nor components. */
  public boolean isEmpty() {
    return items.isEmpty() && components.isEmpty();
  }
}
