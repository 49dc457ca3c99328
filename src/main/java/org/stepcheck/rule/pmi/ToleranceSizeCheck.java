package org.stepcheck.rule.pmi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Vector;
import org.stepcheck.pmi.Dimension;
import org.stepcheck.pmi.DimensionTolerance;
import org.stepcheck.pmi.GeometricTolerance;
import org.stepcheck.pmi.PmiElement;
import org.stepcheck.pmi.PmiValue;
import org.stepcheck.shape.brep.Bodies;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.measure.Measures;
import org.stepcheck.shape.product.MeasureScope;
import org.stepcheck.shape.product.Product;
import org.stepcheck.shape.product.ProductMeasures;
import org.stepcheck.shape.product.Products;
import org.stepcheck.shape.unit.NumberFormatter;

/** No tolerance is larger than its part. One that is has the wrong unit, as a rule the metre. */
final class ToleranceSizeCheck {
  private static final List<MeasureScope> SCOPES =
      List.of(MeasureScope.SOLIDS, MeasureScope.SURFACES, MeasureScope.MESHES);

  private final PmiContext file;

  /** For each part, a size that it is known to reach. That mostly saves measuring it. */
  private final Map<Integer, Double> leastSizes = new HashMap<>();

  ToleranceSizeCheck(PmiContext file) {
    this.file = file;
  }

  void run() {
    for (GeometricTolerance tolerance : file.pmi().tolerances()) {
      check(tolerance, tolerance.magnitude());
    }
    for (Dimension dimension : file.pmi().dimensions()) {
      DimensionTolerance.Bounds bounds = dimension.bounds();
      if (bounds != null && !check(dimension, bounds.upper())) {
        check(dimension, bounds.lower());
      }
    }
  }

  /** Returns whether it reported the value. */
  private boolean check(PmiElement element, @Nullable PmiValue value) {
    double width = value == null ? Double.NaN : Math.abs(value.measure().millimetres());
    if (value == null || !(width > 0) || reaches(element, width)) {
      return false;
    }
    double size = sizeOfPart(element.part());
    if (!(size > 0 && width > size)) {
      return false;
    }
    String problem =
        "has a tolerance of "
            + NumberFormatter.beside(width, size)
            + " mm, but its whole part is only "
            + NumberFormatter.beside(size, width)
            + " mm long";
    file.error(PmiRule.TOLERANCE_TOO_LARGE, element, problem).see(value.instance(), "the value");
    return true;
  }

  /** Whether the edges of a face with PMI already show that the part is that large. */
  private boolean reaches(PmiElement element, double width) {
    double least = leastSizes.getOrDefault(element.part(), 0.0);
    Face face =
        least >= width || element.faces().length == 0
            ? null
            : Bodies.of(file.population()).face(element.faces()[0]);
    for (EdgeUse use : face == null ? List.<EdgeUse>of() : face.uses()) {
      CurveSegment segment = use.edge().segment();
      least = segment == null ? least : Math.max(least, longestSide(segment.box()));
    }
    leastSizes.put(element.part(), least);
    return least >= width;
  }

  /** NaN if the part cannot be measured, which the solid pack says. */
  private double sizeOfPart(int part) {
    int definition = file.views().of("product_definition_shape.definition").target(part);
    Product product = Products.of(file.population()).get(definition);
    Box box = Box.EMPTY;
    for (MeasureScope scope : SCOPES) {
      if (product == null
          || !(ProductMeasures.of(file.population()).of(product.shape(), scope)
              instanceof Measures measures)) {
        return Double.NaN;
      }
      box = box.join(measures.box());
    }
    return box.isEmpty() ? Double.NaN : longestSide(box);
  }

  private static double longestSide(Box box) {
    Vector sides = box.max().minus(box.min());
    return Math.max(sides.x(), Math.max(sides.y(), sides.z()));
  }
}
