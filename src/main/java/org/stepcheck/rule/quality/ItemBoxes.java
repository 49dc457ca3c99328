package org.stepcheck.rule.quality;

import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Box;
import org.stepcheck.rule.overlap.BodySummaries;
import org.stepcheck.shape.measure.BodyBoxes;
import org.stepcheck.shape.mesh.Meshes;
import org.stepcheck.shape.product.ShapeItem;
import org.stepcheck.shape.unit.Units;
import org.stepcheck.typing.Population;

/** The boxes of a shape's solids, surfaces and meshes. Ask after the bodies are checked. */
final class ItemBoxes {
  private ItemBoxes() {}

  /** Null if the item is of another kind, has a fault, or has no unit of length. */
  static @Nullable Box of(ShapeItem item, Population population) {
    if (!(Units.of(population).ofRepresentation(item.representation()).millimetresPerUnit() > 0)) {
      return null;
    }
    if (item.kind() == ShapeItem.Kind.MESH) {
      Box known = BodyBoxes.of(population).get(item.instance());
      Box box = known != null ? known : Meshes.of(population).mesh(item.instance()).box();
      return box.isEmpty() || !Double.isFinite(box.diagonal()) ? null : box;
    }
    BodySummaries.Summary summary =
        item.kind() == ShapeItem.Kind.SOLID || item.kind() == ShapeItem.Kind.SURFACES
            ? BodySummaries.of(population).get(item.instance())
            : null;
    return summary == null ? null : summary.box();
  }
}
