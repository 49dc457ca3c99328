package org.stepcheck.shape.face;

import java.util.List;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.SurfacePoint;
import org.stepcheck.geometry.Vector;

/** A face whose loops were followed in the parameters of its surface. */
public final class TracedFace implements FaceTrace {
  /** Moves a ray off the point where a loop closes, at which rounding could let it slip through. */
  private static final double NUDGE = 1e-10;

  private final Surface surface;
  private final List<TracedLoop> loops;
  private final FaceRegion region;
  private final int outline;

  /** Kept by {@link FaceIntegrator} once it has worked it out. */
  double roughArea = Double.NaN;

  TracedFace(Surface surface, List<TracedLoop> loops, FaceRegion region) {
    this.surface = surface;
    this.loops = loops;
    this.region = region;
    outline = findOutline();
  }

  /**
   * The surface whose parameters the loops are in. It may be the basis or a sheet of the given one.
   */
  public Surface surface() {
    return surface;
  }

  /** Holes are moved by whole periods to lie as near to the middle of the face as they can. */
  @Override
  public List<TracedLoop> loops() {
    return loops;
  }

  public LoopSense sense() {
    return region.loopSense();
  }

  /** Whether the loops bound a region. If not, the face has no points and no measures. */
  public boolean isBounded() {
    return !region.loops().isEmpty();
  }

  /**
   * Whether the face is all of a closed surface, such as a torus, except for what its loops
   * enclose. That is allowed but rare, and a small patch with the wrong normal looks the same.
   */
  public boolean isRemainder() {
    return region.remainder();
  }

  /**
   * The index of the loop that encloses the others, or -1 if winding loops or nothing bound the
   * face.
   */
  public int outline() {
    return outline;
  }

  private int findOutline() {
    return isBounded() && !region.loops().get(0).isWinding()
        ? loops.indexOf(region.loops().get(0))
        : -1;
  }

  /** The mean distance of the edges from the surface. */
  public double meanGap() {
    double area = 0;
    double length = 0;
    for (TracedLoop loop : loops) {
      area += loop.gaps().area();
      length += loop.gaps().length();
    }
    return length > 0 ? area / length : 0;
  }

  /** 1 if the normal that fits the loops is that of the surface, or else -1. */
  public int normalSense() {
    return region.sense();
  }

  /** The unit normal that fits the loops, which is not the face's own if they are reversed. */
  public Vector normal(double u, double v) {
    SurfacePoint at = new SurfacePoint();
    surface.evaluate(u, v, at);
    return at.normal().unit().times(region.sense());
  }

  /** Whether the polygons enclose a point in any period. It takes a look at each of their steps. */
  public boolean contains(double u, double v) {
    if (!isBounded()) {
      return false;
    }
    ParameterAxis along = region.loops().get(0).vTurns() == 0 ? ParameterAxis.U : ParameterAxis.V;
    ParameterAxis across = along.other();
    double level = along == ParameterAxis.U ? v : u;
    double place = along == ParameterAxis.U ? u : v;
    place += NUDGE * (Math.abs(place) + region.max(along) - region.min(along));
    double period = across.of(surface).period();
    int periods = 0;
    if (period > 0) {
      level -= Math.floor((level - region.min(across)) / period) * period;
      periods = (int) ((region.max(across) - level) / period);
    }
    int winding = 0;
    for (int i = 0; i <= periods; i++) {
      for (TracedLoop loop : region.loops()) {
        winding += crossingsBelow(loop, along, place, level + i * period);
      }
    }
    return winding * region.sense() * along.left() > 0;
  }

  /**
   * Closed polygons, as the u and v of each corner in turn. They fill the face by the even-odd
   * rule.
   */
  public List<double[]> polygons() {
    return FacePolygons.of(surface, region);
  }

  /** The least u and v of the face, and then the greatest. The face must be bounded. */
  public double[] parameterBounds() {
    return new double[] {
      region.min(ParameterAxis.U),
      region.min(ParameterAxis.V),
      region.max(ParameterAxis.U),
      region.max(ParameterAxis.V)
    };
  }

  FaceRegion region() {
    return region;
  }

  /**
   * Counts the steps that pass below a point: 1 for each that rises, and -1 for each that falls.
   */
  private int crossingsBelow(TracedLoop loop, ParameterAxis along, double place, double level) {
    ParameterAxis across = along.other();
    int count = 0;
    for (int i = 1; i < loop.size(); i++) {
      double from = loop.at(along, i - 1);
      double to = loop.at(along, i);
      double near = along.of(surface).near(place, from);
      if ((from <= near) != (to <= near)) {
        double low = loop.at(across, i - 1);
        if (low + (loop.at(across, i) - low) * (near - from) / (to - from) < level) {
          count += to > from ? 1 : -1;
        }
      }
    }
    return count;
  }
}
