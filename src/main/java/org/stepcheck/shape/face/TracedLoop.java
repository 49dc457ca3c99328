package org.stepcheck.shape.face;

import java.util.ArrayList;
import java.util.List;
import org.stepcheck.geometry.Vector;

/**
 * A loop as a polygon in the parameters of its surface. The polygon is unbroken, so it may leave
 * the range of a closed parameter. Its last point is its first, moved by its turns round the
 * surface. A vertex loop is a polygon of no size.
 */
public final class TracedLoop {
  private final Boundary boundary;
  private final List<ParameterPath> paths;
  private final int uTurns;
  private final int vTurns;
  private final int sense;
  private final EdgeGaps gaps;

  /** The u and v of each point in turn. */
  private final double[] points;

  private final int[] sides;

  /** The least u and v, and then the greatest. */
  private final double[] bounds;

  /** The integral of v along u, with v counted from the first point. */
  private final double sweptArea;

  TracedLoop(
      Boundary boundary,
      List<ParameterPath> paths,
      int sense,
      int uTurns,
      int vTurns,
      EdgeGaps gaps) {
    this.boundary = boundary;
    this.paths = paths;
    this.uTurns = uTurns;
    this.vTurns = vTurns;
    this.sense = sense;
    this.gaps = gaps;
    int steps = 0;
    for (int i = 0; i < paths.size(); i++) {
      steps += paths.get(i).size() - 1;
    }
    points = new double[2 * steps + 2];
    sides = new int[steps];
    points[0] = paths.get(0).u(0);
    points[1] = paths.get(0).v(0);
    bounds = new double[] {points[0], points[1], points[0], points[1]};
    int step = 0;
    for (int i = 0; i < paths.size(); i++) {
      ParameterPath path = paths.get(i);
      for (int j = 1; j < path.size(); j++) {
        sides[step++] = path.side;
        place(2 * step, path.u(j));
        place(2 * step + 1, path.v(j));
      }
    }
    sweptArea = sweep();
  }

  /** A loop of straight lines that no edge stands for, such as one round a pole. */
  static TracedLoop implied(List<ParameterPath> lines, int uTurns, int vTurns) {
    return new TracedLoop(Boundary.of(List.of()), lines, 1, uTurns, vTurns, new EdgeGaps(0));
  }

  private void place(int index, double value) {
    points[index] = value;
    int axis = index & 1;
    if (value < bounds[axis]) {
      bounds[axis] = value;
    } else if (value > bounds[axis + 2]) {
      bounds[axis + 2] = value;
    }
  }

  /** Takes each arc as a parabola, which covers 4/3 of the triangle of its three points. */
  private double sweep() {
    double sum = 0;
    for (int i = 2; i < size(); i += 2) {
      double du = u(i) - u(i - 2);
      double dv = v(i) - v(i - 2);
      double triangle = (du * (v(i - 1) - v(i - 2)) - dv * (u(i - 1) - u(i - 2))) / 2;
      sum += du * (v(i - 2) + dv / 2 - v(0)) + triangle * 4 / 3;
    }
    return sum;
  }

  /** The number of points, the last one included. */
  public int size() {
    return sides.length + 1;
  }

  public double u(int index) {
    return points[2 * index];
  }

  public double v(int index) {
    return points[2 * index + 1];
  }

  /**
   * The side of the boundary on which the step from this point to the next lies, or -1 if the step
   * bridges a gap between two sides or runs along a pole.
   */
  public int side(int index) {
    return sides[index];
  }

  /** How often the loop winds round a closed u, with a sign. */
  public int uTurns() {
    return uTurns;
  }

  public int vTurns() {
    return vTurns;
  }

  /**
   * The area in the parameters: positive for a loop that runs round the face's normal as an outline
   * does, and negative for a hole. It means nothing for a winding loop.
   */
  public double signedArea() {
    return -sense * sweptArea;
  }

  /** The widest gap between a side and the surface. A vertex loop has its vertex as side 0. */
  public double gap(int side) {
    return gaps.width(side);
  }

  /** The point of the side at which its gap is widest. */
  public Vector gapPoint(int side) {
    return gaps.point(side);
  }

  Boundary boundary() {
    return boundary;
  }

  List<ParameterPath> paths() {
    return paths;
  }

  EdgeGaps gaps() {
    return gaps;
  }

  double at(ParameterAxis axis, int index) {
    return points[2 * index + axis.ordinal()];
  }

  int turns(ParameterAxis axis) {
    return axis == ParameterAxis.U ? uTurns : vTurns;
  }

  /** Whether the loop winds round its surface. */
  public boolean isWinding() {
    return uTurns != 0 || vTurns != 0;
  }

  double min(ParameterAxis axis) {
    return bounds[axis.ordinal()];
  }

  double max(ParameterAxis axis) {
    return bounds[axis.ordinal() + 2];
  }

  double middle(ParameterAxis axis) {
    return (min(axis) + max(axis)) / 2;
  }

  /** The mean of the other parameter along a loop that winds round this one. */
  double level(ParameterAxis around) {
    double way = at(around, size() - 1) - at(around, 0);
    return around == ParameterAxis.U ? v(0) + sweptArea / way : u(0) - sweptArea / way;
  }

  /** The same polygon, run through the other way. */
  TracedLoop reversed() {
    List<ParameterPath> back = new ArrayList<>(paths.size());
    for (int i = paths.size() - 1; i >= 0; i--) {
      back.add(paths.get(i).reversed());
    }
    return new TracedLoop(boundary, back, sense, -uTurns, -vTurns, gaps);
  }

  void shift(ParameterAxis axis, double by) {
    if (by == 0) {
      return;
    }
    for (int i = axis.ordinal(); i < points.length; i += 2) {
      points[i] += by;
    }
    bounds[axis.ordinal()] += by;
    bounds[axis.ordinal() + 2] += by;
    for (ParameterPath path : paths) {
      path.shift(axis, by);
    }
  }
}
