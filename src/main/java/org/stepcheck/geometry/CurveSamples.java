package org.stepcheck.geometry;

import java.util.Arrays;

/**
 * Points along a segment. They come in arcs: points 0, 1 and 2 are the start, the middle and the
 * end of the first arc, points 2, 3 and 4 those of the next. An arc lies within one span of the
 * curve and turns by little more than 30 degrees at most, so a parabola follows it closely.
 */
public final class CurveSamples {
  /** The most by which the two halves of an arc may differ, as a share of their sum. */
  private static final double UNEVEN = 0.14;

  /** The cosine of the widest angle between an arc's chord and the tangent at its middle. */
  private static final double ALIGNED = 0.995;

  /** A span of a higher degree than this can hide a wave between the points of one arc. */
  private static final int DEGREES_PER_ARC = 5;

  private static final int MOST_HALVINGS = 6;
  private static final int STRIDE = 4;

  /** The parameter, x, y and z of each point in turn. */
  private double[] values;

  private int size;

  private CurveSamples(int capacity) {
    values = new double[STRIDE * capacity];
  }

  static CurveSamples of(CurveSegment segment) {
    double[] breaks = segment.breaks();
    int degree = segment.curve().parameter().degree();
    if (degree > DEGREES_PER_ARC) {
      breaks = ParameterRange.divide(breaks, 1 + degree / DEGREES_PER_ARC);
    }
    CurveSamples samples = new CurveSamples(2 * breaks.length - 1);
    CurvePoint at = new CurvePoint();
    segment.evaluate(0, at);
    samples.add(0, at.x, at.y, at.z);
    for (int i = 1; i < breaks.length; i++) {
      segment.evaluate(breaks[i], at);
      samples.addArcsTo(segment, breaks[i], at.point(), at, MOST_HALVINGS);
    }
    return samples;
  }

  /** An odd number, and at least three. */
  public int size() {
    return size;
  }

  /** The value of the segment's own parameter. */
  public double parameter(int index) {
    return values[STRIDE * index];
  }

  public Vector point(int index) {
    int place = STRIDE * index;
    return new Vector(values[place + 1], values[place + 2], values[place + 3]);
  }

  public double distance(int index, Vector other) {
    int place = STRIDE * index;
    return Vector.length(
        values[place + 1] - other.x(),
        values[place + 2] - other.y(),
        values[place + 3] - other.z());
  }

  /** The length of the polygon through the points, which is a little short of the curve's. */
  public double length() {
    double length = 0;
    for (int i = STRIDE; i < STRIDE * size; i += STRIDE) {
      length +=
          Vector.length(
              values[i + 1] - values[i + 1 - STRIDE],
              values[i + 2] - values[i + 2 - STRIDE],
              values[i + 3] - values[i + 3 - STRIDE]);
    }
    return length;
  }

  private void addArcsTo(CurveSegment segment, double to, Vector end, CurvePoint at, int halvings) {
    double middle = (parameter(size - 1) + to) / 2;
    segment.evaluate(middle, at);
    if (halvings > 0 && !isGentle(at, end)) {
      addArcsTo(segment, middle, at.point(), at, halvings - 1);
      addArcsTo(segment, to, end, at, halvings - 1);
    } else {
      add(middle, at.x, at.y, at.z);
      add(to, end.x(), end.y(), end.z());
    }
  }

  /** Whether the arc from the last point bends little, at an even speed, and is no S. */
  private boolean isGentle(CurvePoint middle, Vector end) {
    int last = STRIDE * (size - 1);
    double x = end.x() - values[last + 1];
    double y = end.y() - values[last + 2];
    double z = end.z() - values[last + 3];
    double chord = Vector.length(x, y, z);
    double bend =
        Vector.length(
            x - 2 * (end.x() - middle.x),
            y - 2 * (end.y() - middle.y),
            z - 2 * (end.z() - middle.z));
    double along = x * middle.dx + y * middle.dy + z * middle.dz;
    double rounding = 1e-12 * (Math.abs(middle.x) + Math.abs(middle.y) + Math.abs(middle.z));
    if (!(chord + bend > rounding)) {
      return true;
    }
    return bend <= UNEVEN * chord
        && along >= ALIGNED * chord * Vector.length(middle.dx, middle.dy, middle.dz);
  }

  private void add(double t, double x, double y, double z) {
    int place = STRIDE * size++;
    if (place == values.length) {
      values = Arrays.copyOf(values, 2 * place);
    }
    values[place] = t;
    values[place + 1] = x;
    values[place + 2] = y;
    values[place + 3] = z;
  }
}
