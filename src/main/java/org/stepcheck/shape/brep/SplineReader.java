package org.stepcheck.shape.brep;

import static org.stepcheck.shape.brep.RequiredValues.number;
import static org.stepcheck.shape.brep.RequiredValues.numbers;
import static org.stepcheck.shape.brep.RequiredValues.targets;
import static org.stepcheck.shape.brep.RequiredValues.usable;

import org.stepcheck.geometry.Knots;
import org.stepcheck.geometry.SplineCurve;
import org.stepcheck.geometry.SplineSurface;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.shape.brep.UnreadablePart.Cause;
import org.stepcheck.typing.Population;

/** Reads B-spline curves and surfaces, with any of the four kinds of knots. */
final class SplineReader {

  /** The entities and attributes that give the knots of a curve, or of one way over a surface. */
  private record KnotSource(
      AttributeView degree,
      AttributeView multiplicities,
      AttributeView values,
      EntityView uniform,
      EntityView quasiUniform,
      EntityView bezier) {

    static KnotSource of(Population population, String kind, String prefix) {
      EntityView listed = new EntityView(population, "b_spline_" + kind + "_with_knots");
      return new KnotSource(
          new EntityView(population, "b_spline_" + kind).attribute(prefix + "degree"),
          listed.attribute((prefix.isEmpty() ? "knot_" : prefix) + "multiplicities"),
          listed.attribute(prefix + "knots"),
          new EntityView(population, "uniform_" + kind),
          new EntityView(population, "quasi_uniform_" + kind),
          new EntityView(population, "bezier_" + kind));
    }

    Knots read(int spline, int pointCount) throws UnreadableException {
      int order = (int) number(degree, spline);
      if (order > Knots.HIGHEST_DEGREE && order < pointCount) {
        throw new UnreadableException(
            spline, Cause.UNSUPPORTED, "its degree is above " + Knots.HIGHEST_DEGREE);
      }
      if (order < 1 || order >= pointCount) {
        throw UnreadableException.invalid(spline, "its degree does not fit its control points");
      }
      if (values.slot(spline) >= 0) {
        double[] written = numbers(multiplicities, spline);
        int[] counts = new int[written.length];
        double total = 0;
        for (int i = 0; i < counts.length; i++) {
          counts[i] = (int) written[i];
          total += Math.abs(written[i]);
        }
        if (total != pointCount + order + 1) {
          throw UnreadableException.invalid(
              spline, "its knots do not fit its degree and its control points");
        }
        return Knots.of(order, counts, numbers(values, spline));
      }
      if (uniform.has(spline)) {
        return Knots.uniform(order, pointCount);
      }
      if (quasiUniform.has(spline)) {
        return Knots.quasiUniform(order, pointCount);
      }
      if (bezier.has(spline)) {
        return Knots.bezier(order, pointCount);
      }
      throw new UnreadableException(spline, Cause.UNSUPPORTED, "it has no knots");
    }
  }

  private final InstanceGraph graph;
  private final PlacementReader placements;
  private final KnotSource curveKnots;
  private final KnotSource uKnots;
  private final KnotSource vKnots;
  private final AttributeView curvePoints;
  private final AttributeView curveWeights;
  private final AttributeView surfacePoints;
  private final AttributeView surfaceWeights;

  SplineReader(Population population, PlacementReader placements) {
    this.graph = population.graph();
    this.placements = placements;
    curveKnots = KnotSource.of(population, "curve", "");
    uKnots = KnotSource.of(population, "surface", "u_");
    vKnots = KnotSource.of(population, "surface", "v_");
    curvePoints = new EntityView(population, "b_spline_curve").attribute("control_points_list");
    curveWeights = new EntityView(population, "rational_b_spline_curve").attribute("weights_data");
    surfacePoints = new EntityView(population, "b_spline_surface").attribute("control_points_list");
    surfaceWeights =
        new EntityView(population, "rational_b_spline_surface").attribute("weights_data");
  }

  SplineCurve curve(int curve) throws UnreadableException {
    int[] points = targets(curvePoints, curve);
    double[] weights = curveWeights.slot(curve) < 0 ? null : numbers(curveWeights, curve);
    return new SplineCurve(
        curveKnots.read(curve, points.length), placements.points(points), weights);
  }

  SplineSurface surface(int surface) throws UnreadableException {
    long[] cells = grid(surfacePoints, surface);
    int rows = surfacePoints.size(surface);
    int[] points = new int[cells.length];
    for (int i = 0; i < cells.length; i++) {
      if (!InstanceGraph.isReference(cells[i])) {
        throw UnreadableException.faulty(surface);
      }
      points[i] = InstanceGraph.target(cells[i]);
    }
    return new SplineSurface(
        uKnots.read(surface, rows),
        vKnots.read(surface, points.length / rows),
        placements.points(points),
        surfaceWeights.slot(surface) < 0 ? null : weights(surface));
  }

  private double[] weights(int surface) throws UnreadableException {
    long[] cells = grid(surfaceWeights, surface);
    double[] weights = new double[cells.length];
    for (int i = 0; i < cells.length; i++) {
      ValueKind kind = InstanceGraph.kind(cells[i]);
      boolean isNumber = kind == ValueKind.REAL || kind == ValueKind.INTEGER;
      weights[i] = usable(isNumber ? graph.real(cells[i]) : Double.NaN, surface);
    }
    return weights;
  }

  /** The values of a list of lists, row after row. */
  private long[] grid(AttributeView attribute, int surface) throws UnreadableException {
    int rows = attribute.size(surface);
    int columns = rows == 0 ? 0 : length(graph.item(attribute.value(surface), 0));
    if (columns == 0) {
      throw UnreadableException.faulty(surface);
    }
    long list = attribute.value(surface);
    for (int row = 1; row < rows; row++) {
      if (length(graph.item(list, row)) != columns) {
        throw UnreadableException.invalid(surface, "its rows differ in length");
      }
    }
    long[] cells = new long[rows * columns];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = graph.item(graph.item(list, i / columns), i % columns);
    }
    return cells;
  }

  private int length(long row) {
    return InstanceGraph.kind(row) == ValueKind.LIST ? graph.size(row) : 0;
  }
}
