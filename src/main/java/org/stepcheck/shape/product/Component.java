package org.stepcheck.shape.product;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Transform;

/** One use of a shape in another: an occurrence in an assembly, or a mapped copy. */
public final class Component {
  private final int instance;
  private final boolean isOccurrence;
  private final @Nullable Product product;
  final List<Placement> placements = new ArrayList<>(1);
  ProductShape shape;
  boolean inDoubt;
  @Nullable Placement repeat;

  Component(int instance, boolean isOccurrence, @Nullable Product product, ProductShape shape) {
    this.instance = instance;
    this.isOccurrence = isOccurrence;
    this.product = product;
    this.shape = shape;
  }

  /** The usage of an occurrence; the mapped item or representation relationship of a copy. */
  public int instance() {
    return instance;
  }

  public boolean isOccurrence() {
    return isOccurrence;
  }

  /** The product that is used. A copy has one only if it copies a product's whole shape. */
  public @Nullable Product product() {
    return product;
  }

  /** What is placed: the product's shape, unless only the occurrence leads to one. */
  public ProductShape shape() {
    return shape;
  }

  /** All that the file says of where it is. A sound component has one placement. */
  public List<Placement> placements() {
    return Collections.unmodifiableList(placements);
  }

  /** A mapped item in the parent's shape that shows this occurrence, or a like one, again. */
  public @Nullable Placement repeat() {
    return repeat;
  }

  /** Whether a fault or an unknown entity may hide a placement. */
  public boolean isInDoubt() {
    return inDoubt;
  }

  /**
   * Takes the shape's millimetres to those of the parent. Null if the component has no placement,
   * or one that cannot be worked out.
   */
  public @Nullable Transform transform() {
    return placements.isEmpty() ? null : placements.get(0).transform();
  }
}
