package org.stepcheck.rule.pmi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.finding.Severity;
import org.stepcheck.geometry.Frame;
import org.stepcheck.geometry.Vector;
import org.stepcheck.pmi.Dimension;
import org.stepcheck.pmi.DimensionTolerance;
import org.stepcheck.pmi.DimensionValues;
import org.stepcheck.pmi.Feature;
import org.stepcheck.pmi.FeatureShape;
import org.stepcheck.pmi.FeatureShapes;
import org.stepcheck.pmi.PmiValue;
import org.stepcheck.pmi.ValueText;

/** A stated diameter, radius or distance is the one that the model has. */
final class DimensionGeometryCheck {
  /** The share by which a value may differ from the model because the drawing rounds it. */
  private static final double ROUNDING = 0.01;

  /** A thread is often modelled at its core diameter, which is up to a quarter smaller. */
  private static final double THREAD = 0.25;

  /** The lengths that a dimension allows, in millimetres. The nominal one is always among them. */
  private record Range(PmiValue stated, double least, double most) {
    /** How far a length lies outside, as a share of the nearer end; 0 or less if it is inside. */
    double miss(double length) {
      return length < least ? 1 - length / least : length / most - 1;
    }
  }

  private final PmiContext file;

  DimensionGeometryCheck(PmiContext file) {
    this.file = file;
  }

  void run() {
    for (Dimension dimension : file.pmi().dimensions()) {
      Range range = rangeOf(dimension);
      if (range != null && dimension.isRound()) {
        checkRound(dimension, range);
      } else if (range != null && !dimension.isSize()) {
        checkDistance(dimension, range);
      }
    }
  }

  /** Null where the values are missing or faulty, which other checks report. */
  private static @Nullable Range rangeOf(Dimension dimension) {
    DimensionValues values = dimension.values();
    PmiValue nominal = values.nominal();
    List<Double> lengths = new ArrayList<>();
    for (PmiValue value : values.measures()) {
      if (!(value.measure().millimetres() > 0)) {
        return null;
      }
      lengths.add(value.measure().millimetres());
    }
    if (lengths.isEmpty()) {
      return null;
    }
    DimensionTolerance.Bounds bounds = dimension.bounds();
    if (nominal != null && bounds != null) {
      for (PmiValue bound : List.of(bounds.lower(), bounds.upper())) {
        lengths.add(nominal.amount() + bound.measure().millimetres());
      }
      lengths.removeIf(length -> length.isNaN());
    }
    PmiValue stated = nominal == null ? values.measures().get(0) : nominal;
    // A single limit leaves the other side open.
    boolean onlyUpper = values.upperLimit() != null && values.lowerLimit() == null;
    boolean onlyLower = values.lowerLimit() != null && values.upperLimit() == null;
    return new Range(
        stated,
        onlyUpper || stated.qualifiers().contains("maximum") ? 0 : Collections.min(lengths),
        onlyLower || stated.qualifiers().contains("minimum")
            ? Double.POSITIVE_INFINITY
            : Collections.max(lengths));
  }

  private void checkRound(Dimension dimension, Range range) {
    Feature feature = dimension.features().get(0);
    if (!feature.hasGeometry()) {
      return;
    }
    FeatureShape shape = FeatureShapes.of(file.population()).shapeOf(feature);
    int factor = dimension.name().endsWith("diameter") ? 2 : 1;
    double modelled = nearest(shape.radii(), factor, range);
    if (range.miss(modelled) <= ROUNDING || range.miss(factor * pitchRadius(shape)) <= ROUNDING) {
      return;
    }
    if (Double.isNaN(modelled)
        || !feature.isComplete()
        || shape.kinds().contains(FeatureShape.Kind.FREE_FORM)
        || shape.kinds().contains(FeatureShape.Kind.CONE)) {
      file.notChecked(NotCheckedReason.NOT_MEASURABLE, dimension.instance());
      return;
    }
    String size = factor == 2 ? "diameter" : "radius";
    file.report(
            PmiRule.DIMENSION_VS_GEOMETRY,
            range.miss(modelled) > THREAD ? Severity.ERROR : Severity.WARNING,
            dimension,
            "applies to a feature whose "
                + size
                + " is "
                + ValueText.inUnitOf(modelled, range.stated()))
        .see(range.stated().instance(), "the value")
        .see(feature.items()[0], "the feature");
  }

  /** The modelled size that fits best; NaN if there is none. */
  private static double nearest(List<Double> radii, int factor, Range range) {
    int found = Collections.binarySearch(radii, range.least() / factor);
    int above = found >= 0 ? found : -found - 1;
    double larger = above < radii.size() ? factor * radii.get(above) : Double.NaN;
    double smaller = above > 0 ? factor * radii.get(above - 1) : Double.NaN;
    return Double.isNaN(larger) || range.miss(smaller) < range.miss(larger) ? smaller : larger;
  }

  /** A size on a pattern of holes may be that of their bolt circle. NaN for a single feature. */
  private static double pitchRadius(FeatureShape shape) {
    List<Frame> centres = shape.centres();
    if (centres.size() < 2) {
      return Double.NaN;
    }
    Frame first = centres.get(0);
    Vector second = centres.get(1).origin().minus(first.origin()).across(first.z());
    if (centres.size() == 2) {
      return second.length() / 2;
    }
    Vector third = centres.get(2).origin().minus(first.origin()).across(first.z());
    return second.length()
        * third.length()
        * second.distance(third)
        / (2 * second.cross(third).length());
  }

  /**
   * Checks a distance between parallel planes. For other features it is not clear where to measure.
   */
  private void checkDistance(Dimension dimension, Range range) {
    if (!dimension.name().equals("linear distance") || dimension.values().oriented()) {
      return;
    }
    FeatureShapes shapes = FeatureShapes.of(file.population());
    Frame from = shapes.shapeOf(dimension.features().get(0)).plane();
    Frame to = shapes.shapeOf(dimension.features().get(1)).plane();
    if (from == null || to == null || !FeatureShapes.areParallel(from.z(), to.z())) {
      return;
    }
    double modelled = Math.abs(from.local(to.origin()).z());
    // Faces in one plane have a distance along it, which is not measured here.
    if (modelled > ROUNDING && range.miss(modelled) > ROUNDING) {
      String distance = ValueText.inUnitOf(modelled, range.stated());
      file.warning(
              PmiRule.DIMENSION_VS_GEOMETRY,
              dimension,
              "is between planes that are " + distance + " apart")
          .see(range.stated().instance(), "the value");
    }
  }
}
