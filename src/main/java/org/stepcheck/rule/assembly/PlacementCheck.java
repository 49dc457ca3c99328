package org.stepcheck.rule.assembly;

import org.stepcheck.geometry.Transform;
import org.stepcheck.shape.product.Component;
import org.stepcheck.shape.product.Placement;

/** A check of one placement at a time, be it of an occurrence or of a plain copy. */
interface PlacementCheck {
  /** The component has geometry and lies in space, and no earlier check has reported it. */
  void check(Component component, Placement placement, Transform transform);
}
