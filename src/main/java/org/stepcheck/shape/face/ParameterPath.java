package org.stepcheck.shape.face;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Pole;
import org.stepcheck.geometry.Surface;

/**
 * A stretch of a loop in the parameters of a surface: an edge, or a straight bridge between two.
 * Its points come in arcs as those of {@link org.stepcheck.geometry.CurveSamples} do.
 */
final class ParameterPath {
  /** The side of a bridge. */
  static final int NO_SIDE = -1;

  private static final int STRIDE = 3;

  /** Bounds the arcs of a bridge over a surface with very many spans. */
  private static final int MOST_BRIDGE_ARCS = 1024;

  final int side;
  final @Nullable CurveSegment edge;
  @Nullable Pole startPole;
  @Nullable Pole endPole;

  /** The u, the v and the edge's parameter of each point in turn. */
  private double[] values;

  private int size;

  ParameterPath(int side, @Nullable CurveSegment edge, int capacity) {
    this.side = side;
    this.edge = edge;
    values = new double[STRIDE * capacity];
  }

  static ParameterPath bridge(Surface surface, double u1, double v1, double u2, double v2) {
    double spans = Math.max(surface.u().spansBetween(u1, u2), surface.v().spansBetween(v1, v2));
    int steps = 2 * Math.max(1, (int) Math.min(MOST_BRIDGE_ARCS, Math.ceil(spans - 1e-9)));
    ParameterPath path = new ParameterPath(NO_SIDE, null, steps + 1);
    for (int i = 0; i < steps; i++) {
      path.add(0, u1 + (u2 - u1) * i / steps, v1 + (v2 - v1) * i / steps);
    }
    path.add(0, u2, v2);
    return path;
  }

  void add(double t, double u, double v) {
    int place = STRIDE * size++;
    if (place == values.length) {
      values = Arrays.copyOf(values, 2 * place);
    }
    values[place] = u;
    values[place + 1] = v;
    values[place + 2] = t;
  }

  int size() {
    return size;
  }

  double u(int index) {
    return values[STRIDE * index];
  }

  double v(int index) {
    return values[STRIDE * index + 1];
  }

  double t(int index) {
    return values[STRIDE * index + 2];
  }

  double at(ParameterAxis axis, int index) {
    return axis == ParameterAxis.U ? u(index) : v(index);
  }

  double first(ParameterAxis axis) {
    return at(axis, 0);
  }

  double last(ParameterAxis axis) {
    return at(axis, size - 1);
  }

  ParameterPath reversed() {
    ParameterPath back = new ParameterPath(side, edge, size);
    for (int i = size - 1; i >= 0; i--) {
      back.add(t(i), u(i), v(i));
    }
    return back;
  }

  void shift(ParameterAxis axis, double by) {
    for (int i = 0; i < size && by != 0; i++) {
      values[STRIDE * i + axis.ordinal()] += by;
    }
  }
}
