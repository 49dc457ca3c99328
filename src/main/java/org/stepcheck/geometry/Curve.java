package org.stepcheck.geometry;

import org.jspecify.annotations.Nullable;

/** A curve in space. */
public abstract class Curve {
  /** Ends that are this close, as a share of the size of the whole, close a curve or surface. */
  static final double CLOSING_GAP = 1e-4;

  private volatile @Nullable CurveSearch search;

  Curve() {}

  public abstract ParameterRange parameter();

  /** Writes the point and the derivative at a value. A closed curve repeats beyond its range. */
  public abstract void evaluate(double t, CurvePoint out);

  public final Vector point(double t) {
    CurvePoint out = new CurvePoint();
    evaluate(t, out);
    return out.point();
  }

  /** A box that surely holds the whole curve, if one is quick to find. */
  public @Nullable Box looseBox() {
    return null;
  }

  /** The parameter of the point of the curve that is nearest to a point. */
  public final double project(Vector point) {
    return project(point, 0);
  }

  /**
   * Like {@link #project(Vector)}, but the search may stop at any foot that is within {@code
   * enough} of the point.
   */
  double project(Vector point, double enough) {
    CurveSearch known = search;
    if (known == null) {
      known = new CurveSearch(this);
      search = known;
    }
    return known.nearest(point, enough);
  }

  public final double distance(Vector point) {
    return point(project(point)).distance(point);
  }

  /** A rough length of the stretch between two values, as a yardstick for gaps. */
  final double size(double from, double to) {
    Vector middle = point(from + 0.4 * (to - from));
    return middle.distance(point(from)) + middle.distance(point(to));
  }

  /** Whether the stretch between two values ends where it starts. */
  final boolean closes(double from, double to) {
    return point(from).distance(point(to)) < CLOSING_GAP * size(from, to);
  }
}
