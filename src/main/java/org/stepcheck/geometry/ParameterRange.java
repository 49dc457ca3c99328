package org.stepcheck.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How one parameter of a curve or surface runs: its range, whether it closes on itself, and its
 * spans. Within a span the geometry is smooth, so that a few samples describe it.
 */
public final class ParameterRange {
  static final double FULL_TURN = 2 * Math.PI;

  private static final double ENDLESS = Double.POSITIVE_INFINITY;
  private static final double ANGLE_SPAN = Math.PI / 6;

  /** The degree of a polynomial that follows a conic closely over one span. */
  private static final int CONIC_DEGREE = 3;

  /** Bounds the work for a range that is absurdly long. */
  private static final int MOST_EVEN_SPANS = 96;

  /** A break this close to an end, as a share of the stretch, would only cut off a sliver. */
  private static final double SLIVER = 1e-9;

  /** Runs along a straight line at a steady speed. */
  static final ParameterRange LINEAR =
      new ParameterRange(-ENDLESS, ENDLESS, false, 1, ENDLESS, null);

  static final ParameterRange ANGLE = angle(0, FULL_TURN, true);

  /** Runs along a parabola or a hyperbola. */
  static final ParameterRange OPEN_CONIC = angle(-ENDLESS, ENDLESS, false);

  private final double min;
  private final double max;
  private final boolean closed;
  private final int degree;
  private final double span;
  private final double @Nullable [] knots;

  private ParameterRange(
      double min, double max, boolean closed, int degree, double span, double @Nullable [] knots) {
    this.min = min;
    this.max = max;
    this.closed = closed;
    this.degree = degree;
    this.span = span;
    this.knots = knots;
  }

  static ParameterRange angle(double min, double max, boolean closed) {
    return new ParameterRange(min, max, closed, CONIC_DEGREE, ANGLE_SPAN, null);
  }

  /** The knots rise, and there are at least two. */
  static ParameterRange ofKnots(double[] knots, int degree, boolean closed) {
    double min = knots[0];
    double max = knots[knots.length - 1];
    return new ParameterRange(min, max, closed, degree, (max - min) / (knots.length - 1), knots);
  }

  /** The same range and spans, for geometry that is derived from this and no longer straight. */
  ParameterRange curved() {
    return new ParameterRange(min, max, closed, Math.max(degree, CONIC_DEGREE), span, knots);
  }

  /** The open part between two values, which keeps its numbering. */
  ParameterRange part(double low, double high) {
    return knots == null
        ? new ParameterRange(low, high, false, degree, span, null)
        : ofKnots(breaks(low, high), degree, false);
  }

  /** The stretch between two values, counted from zero at the first. The second may be lower. */
  ParameterRange stretch(double from, double to, boolean closes) {
    double[] breaks = breaks(from, to);
    for (int i = 0; i < breaks.length; i++) {
      breaks[i] = Math.abs(breaks[i] - from);
    }
    return ofKnots(breaks, degree, closes);
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  public boolean isBounded() {
    return Double.isFinite(max - min);
  }

  public boolean isClosed() {
    return closed;
  }

  /** Zero unless the parameter is closed. */
  public double period() {
    return closed ? max - min : 0;
  }

  /** The degree of the polynomials that the spans are, or are close to. */
  public int degree() {
    return degree;
  }

  /** Whether the geometry runs along this parameter in a straight line, at a steady speed. */
  public boolean isLinear() {
    return degree == 1 && knots == null;
  }

  /** The value within the range that gives the same point, or the end that is nearest. */
  public double wrap(double value) {
    if (value >= min && value <= max) {
      return value;
    }
    return closed ? value - Math.floor((value - min) / (max - min)) * (max - min) : limit(value);
  }

  /** Keeps a value from leaving an open range. A closed one may be left, as it repeats. */
  public double limit(double value) {
    if (closed) {
      return value;
    }
    return value < min ? min : value > max ? max : value;
  }

  /** Of the values that give the same point, the one nearest to a reference. */
  public double near(double value, double reference) {
    double period = max - min;
    return !closed || 2 * Math.abs(reference - value) <= period
        ? value
        : value + Math.rint((reference - value) / period) * period;
  }

  /** How many spans lie between two values, parts of spans included. */
  public double spansBetween(double from, double to) {
    return knots == null
        ? Math.abs(to - from) / span
        : Math.abs(position(knots, to) - position(knots, from));
  }

  /** The two values and the ends of the spans between them, in order from the first. */
  public double[] breaks(double from, double to) {
    if (knots == null) {
      int count = (int) Math.min(MOST_EVEN_SPANS, Math.ceil(spansBetween(from, to) - SLIVER));
      return evenly(from, to, Math.max(1, count));
    }
    int spans = knots.length - 1;
    double margin = SLIVER * (to - from);
    double start = position(knots, from + margin);
    double end = position(knots, to - margin);
    int step = end >= start ? 1 : -1;
    int first = (int) (step > 0 ? Math.floor(start) + 1 : Math.ceil(start) - 1);
    int inner = (int) Math.max(0, Math.ceil((end - first) * step));
    double[] breaks = new double[inner + 2];
    breaks[0] = from;
    for (int i = 0; i < inner; i++) {
      int index = first + i * step;
      breaks[i + 1] = knots[Math.floorMod(index, spans)] + Math.floorDiv(index, spans) * period();
    }
    breaks[inner + 1] = to;
    return breaks;
  }

  /** The breaks of the whole range, with each span cut into equal parts. */
  double[] grid(int partsOfSpan) {
    return divide(breaks(min, max), partsOfSpan);
  }

  /** Cuts the step from each value to the next into equal parts. */
  public static double[] divide(double[] breaks, int partsOfSpan) {
    double[] grid = new double[(breaks.length - 1) * partsOfSpan + 1];
    for (int i = 1; i < breaks.length; i++) {
      double[] parts = evenly(breaks[i - 1], breaks[i], partsOfSpan);
      System.arraycopy(parts, 0, grid, (i - 1) * partsOfSpan, parts.length);
    }
    return grid;
  }

  /** The length of a typical span, as a yardstick for steps. */
  double typicalSpan() {
    return Double.isFinite(span) ? span : 1;
  }

  /** The share of a step that may be taken at once without leaping to another part of the shape. */
  double trustedShare(double step) {
    double reach = closed ? (max - min) / 4 : knots == null ? 4 * span : ENDLESS;
    return Math.abs(step) > reach ? reach / Math.abs(step) : 1;
  }

  private static double[] evenly(double from, double to, int count) {
    double[] values = new double[count + 1];
    for (int i = 0; i < count; i++) {
      values[i] = from + (to - from) * i / count;
    }
    values[count] = to;
    return values;
  }

  /** The number of spans from the start of the range to a value. */
  private double position(double[] ends, double value) {
    double within = wrap(value);
    double turns = closed ? Math.rint((value - within) / (max - min)) : 0;
    int found = Arrays.binarySearch(ends, within);
    int index = Math.max(0, Math.min(ends.length - 2, found >= 0 ? found : -found - 2));
    double width = ends[index + 1] - ends[index];
    return turns * (ends.length - 1) + index + (width > 0 ? (within - ends[index]) / width : 0);
  }
}
