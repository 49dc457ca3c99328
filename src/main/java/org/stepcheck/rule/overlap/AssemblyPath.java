package org.stepcheck.rule.overlap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Transform;
import org.stepcheck.shape.product.Product;
import org.stepcheck.shape.product.ProductShape;

/**
 * The way from a top product down to one placed shape.
 *
 * @param parent null at the top
 * @param product null for a mapped copy that is no product
 * @param number which of its parent's uses of the same shape this is, from 1; 0 if it is the only
 *     one
 * @param transform from the shape's frame to that of the top product
 */
record AssemblyPath(
    @Nullable AssemblyPath parent,
    @Nullable Product product,
    ProductShape shape,
    int number,
    Transform transform) {
  /** The products from the top down, as in {@code frame/hinge[2]/pin}. */
  String text() {
    List<String> steps = new ArrayList<>();
    for (AssemblyPath at = this; at != null; at = at.parent) {
      Product used = at.product;
      String name = used == null ? "copy" : used.name().isBlank() ? used.id() : used.name();
      steps.add((name.isBlank() ? "unnamed" : name) + (at.number > 0 ? "[" + at.number + "]" : ""));
    }
    Collections.reverse(steps);
    return String.join("/", steps);
  }

  /** The product that the shape belongs to. */
  Product part() {
    AssemblyPath at = this;
    while (at.product == null) {
      at = Objects.requireNonNull(at.parent);
    }
    return at.product;
  }
}
