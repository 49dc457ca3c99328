package org.stepcheck.info.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stepcheck.pmi.DatumTarget;
import org.stepcheck.pmi.Dimension;
import org.stepcheck.pmi.DimensionTolerance;
import org.stepcheck.pmi.DimensionValues;
import org.stepcheck.pmi.GeometricTolerance;
import org.stepcheck.pmi.PmiElement;
import org.stepcheck.pmi.PmiValue;
import org.stepcheck.pmi.ToleranceZone;
import org.stepcheck.shape.product.ProductShape;
import org.stepcheck.shape.product.Products;
import org.stepcheck.shape.product.ShapeItem;
import org.stepcheck.shape.unit.Quantity;
import org.stepcheck.shape.unit.Units;
import org.stepcheck.typing.Population;

/** Says which unit a piece of PMI is in, where a reader would take it for another. */
public final class PmiUnits {
  private PmiUnits() {}

  /** The sizes, in millimetres, of the length units of the products' geometry. */
  static Set<Double> ofModel(Population population) {
    Set<Double> sizes = new HashSet<>();
    for (ProductShape shape : Products.of(population).shapes()) {
      for (ShapeItem item : shape.items()) {
        sizes.add(
            Units.of(population).ofRepresentation(item.representation()).millimetresPerUnit());
      }
    }
    sizes.remove(Double.NaN);
    return sizes.isEmpty() ? Set.of(1.0) : sizes;
  }

  /**
   * The element as a drawing writes it. There millimetres and inches stand bare, so their name
   * follows, such as {@code .005 (inch)}, unless the model has that unit and no other.
   */
  public static String text(PmiElement element, Set<Double> modelUnits) {
    for (PmiValue value : values(element)) {
      double size = value == null ? Double.NaN : value.measure().unit().sizeAs(Quantity.LENGTH);
      if (value != null && !Double.isNaN(size)) {
        boolean isModels = modelUnits.stream().allMatch(unit -> Math.abs(unit / size - 1) < 1e-3);
        boolean isBare = value.isInInches() || size == 1;
        return element.text() + (isModels || !isBare ? "" : size == 1 ? " (mm)" : " (inch)");
      }
    }
    return element.text();
  }

  /** All its values, the leading one first. Each kind has its place, and null if it is absent. */
  public static List<@Nullable PmiValue> values(PmiElement element) {
    List<@Nullable PmiValue> values = new ArrayList<>();
    if (element instanceof Dimension dimension) {
      DimensionValues stated = dimension.values();
      DimensionTolerance.Bounds bounds = dimension.bounds();
      Collections.addAll(values, stated.lowerLimit(), stated.upperLimit(), stated.nominal());
      values.add(bounds == null ? null : bounds.lower());
      values.add(bounds == null ? null : bounds.upper());
    } else if (element instanceof GeometricTolerance tolerance) {
      GeometricTolerance.Refinements more = tolerance.refinements();
      ToleranceZone.Projection projection = tolerance.zone().projection();
      Collections.addAll(values, tolerance.magnitude(), more.maximum(), more.displacement());
      Collections.addAll(values, more.unitSize(), more.secondUnitSize());
      values.add(projection == null ? null : projection.length());
    } else if (element instanceof DatumTarget target && target.parameters() != null) {
      values.addAll(new TreeMap<>(target.parameters().sizes()).values());
    }
    return values;
  }
}
