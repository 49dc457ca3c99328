package org.stepcheck.geometry;

import org.jspecify.annotations.Nullable;

/**
 * The stretch of a curve from one point to another: an edge, or a trimmed curve. Its own parameter
 * runs from zero at its start, at the speed of the curve's.
 */
public final class CurveSegment extends Curve {
  /** Ends this close, as a share of the whole curve, are one point. */
  private static final double SAME_POINT = 1e-9;

  /**
   * An edge with only one vertex is taken for its whole curve if the curve's ends are this close.
   */
  private static final double ROUGHLY_CLOSED = 0.01;

  private final Curve curve;
  private final double from;
  private final double to;
  private final Vector start;
  private final Vector end;
  private final boolean backwards;

  /** Not a number until it is worked out. */
  private volatile double vertexGap = Double.NaN;

  private volatile @Nullable ParameterRange parameter;
  private volatile @Nullable CurveSamples samples;

  private CurveSegment(
      Curve curve, double from, double to, Vector start, Vector end, boolean backwards) {
    GeometryPreconditions.that(
        Double.isFinite(to - from) && start.isFinite() && end.isFinite(),
        "its ends are not finite");
    this.curve = curve;
    this.from = from;
    this.to = to;
    this.start = start;
    this.end = end;
    this.backwards = backwards;
  }

  /**
   * The edge between two vertices. On a closed curve the sense says which way round it goes, and
   * equal vertices mean all the way. On an open curve the vertices alone decide.
   */
  public static CurveSegment between(Curve curve, Vector start, Vector end, boolean sameSense) {
    ParameterRange range = curve.parameter();
    double from;
    double to;
    if (range.isBounded() && !(curve instanceof Ellipse)) {
      double size = curve.size(range.min(), range.max());
      double first = sameSense ? range.min() : range.max();
      double last = sameSense ? range.max() : range.min();
      from = foot(curve, start, first, CLOSING_GAP * size);
      to = foot(curve, end, last, CLOSING_GAP * size);
      if (!range.isClosed()
          && start.distance(end) <= SAME_POINT * size
          && curve.point(first).distance(curve.point(last)) < ROUGHLY_CLOSED * size) {
        return new CurveSegment(curve, first, last, start, end, false);
      }
      // Each vertex was found at its own end of the curve, or a little short of it or past it.
      double excess = Math.abs(to - from) - range.period();
      if (range.isClosed() && Math.abs(excess) < CLOSING_GAP * range.period()) {
        return new CurveSegment(curve, from, to, start, end, false);
      }
    } else {
      from = curve.project(start);
      to = curve.project(end);
    }
    return oriented(curve, from, to, sameSense, start, end);
  }

  /** The stretch between two values of the curve's parameter, by the rules of {@link #between}. */
  public static CurveSegment trimmed(Curve curve, double from, double to, boolean sameSense) {
    double first = curve.parameter().wrap(from);
    double last = curve.parameter().wrap(to);
    return oriented(curve, first, last, sameSense, curve.point(first), curve.point(last));
  }

  public static CurveSegment whole(Curve curve) {
    if (curve instanceof CurveSegment segment) {
      return segment;
    }
    ParameterRange range = curve.parameter();
    GeometryPreconditions.that(range.isBounded(), "it has no ends");
    Vector start = curve.point(range.min());
    return new CurveSegment(
        curve, range.min(), range.max(), start, curve.point(range.max()), false);
  }

  /** The straight line between two points, which may be equal. */
  public static CurveSegment straight(Vector start, Vector end) {
    double length = start.distance(end);
    Vector direction = length > 0 ? end.minus(start).times(1 / length) : Vector.X;
    return new CurveSegment(new Line(start, direction), 0, length, start, end, false);
  }

  /** Most vertices lie at the end of their curve, which spares the search. */
  private static double foot(Curve curve, Vector vertex, double likely, double enough) {
    CurvePoint at = new CurvePoint();
    curve.evaluate(likely, at);
    if (at.distance(vertex) > enough) {
      return curve.project(vertex, enough * CLOSING_GAP);
    }
    CurveSearch.descend(curve, vertex, likely, at);
    return at.t;
  }

  private static CurveSegment oriented(
      Curve curve, double from, double to, boolean sameSense, Vector start, Vector end) {
    double period = curve.parameter().period();
    if (period == 0) {
      return new CurveSegment(curve, from, to, start, end, sameSense ? to < from : to > from);
    }
    double sweep = sameSense ? to - from : from - to;
    sweep -= Math.floor(sweep / period) * period;
    if (sweep < SAME_POINT * period) {
      sweep = period;
    }
    return new CurveSegment(
        curve, from, sameSense ? from + sweep : from - sweep, start, end, false);
  }

  public CurveSegment reversed() {
    return new CurveSegment(curve, to, from, end, start, backwards);
  }

  /** The part between two values of this segment's own parameter. */
  public CurveSegment part(double first, double last) {
    return new CurveSegment(curve, onCurve(first), onCurve(last), point(first), point(last), false);
  }

  public Curve curve() {
    return curve;
  }

  /** The first vertex, which may lie off the curve. */
  public Vector start() {
    return start;
  }

  public Vector end() {
    return end;
  }

  /** How far the first vertex is from the curve. */
  public double startGap() {
    return curve.point(from).distance(start);
  }

  public double endGap() {
    return curve.point(to).distance(end);
  }

  /** The wider of the two gaps. */
  public double vertexGap() {
    double known = vertexGap;
    if (Double.isNaN(known)) {
      known = Math.max(startGap(), endGap());
      vertexGap = known;
    }
    return known;
  }

  /** Whether the curve is open and its vertices come in the order opposite to the stated sense. */
  public boolean runsBackwards() {
    return backwards;
  }

  public boolean isStraight() {
    return curve.parameter().isLinear();
  }

  /** The value of this segment's own parameter at its end. */
  public double sweep() {
    return Math.abs(to - from);
  }

  @Override
  public ParameterRange parameter() {
    ParameterRange known = parameter;
    if (known == null) {
      known = curve.parameter().stretch(from, to, closes(0, sweep()));
      parameter = known;
    }
    return known;
  }

  @Override
  public void evaluate(double t, CurvePoint out) {
    curve.evaluate(onCurve(t >= 0 && t <= sweep() ? t : parameter().wrap(t)), out);
    if (to < from) {
      out.dx = -out.dx;
      out.dy = -out.dy;
      out.dz = -out.dz;
    }
  }

  /** Points that follow the segment closely. Those of a costly curve are kept for the next face. */
  public CurveSamples samples() {
    CurveSamples known = samples;
    if (known == null) {
      known = CurveSamples.of(this);
      if (!(curve instanceof Line || curve instanceof Ellipse)) {
        samples = known;
      }
    }
    return known;
  }

  /** The length, exact for a line or a circle and else a little short. */
  public double roughLength() {
    if (isStraight()) {
      return point(0).distance(point(sweep()));
    }
    return curve instanceof Ellipse ellipse && ellipse.radius() > 0
        ? ellipse.radius() * sweep()
        : samples().length();
  }

  /** The x, y and z of each corner of a polyline that strays by about the tolerance. */
  public double[] polyline(double tolerance) {
    return Polylines.of(this, tolerance);
  }

  /** The tight box. */
  public Box box() {
    return CurveExtent.box(this, Transform.IDENTITY);
  }

  /** The ends of the spans, in this segment's own parameter. */
  double[] breaks() {
    double[] breaks = curve.parameter().breaks(from, to);
    for (int i = 0; i < breaks.length; i++) {
      breaks[i] = Math.abs(breaks[i] - from);
    }
    return breaks;
  }

  private double onCurve(double t) {
    return to < from ? from - t : from + t;
  }
}
