package org.stepcheck.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A surface in space. Its normal is the cross product of its derivatives along u and v. */
public abstract class Surface {
  /**
   * The usual distance, in millimetres, by which a point that is meant to be on a surface is off
   * it.
   */
  private static final double USUAL_GAP = 1e-3;

  private volatile @Nullable SurfaceSearch search;

  Surface() {}

  public abstract ParameterRange u();

  public abstract ParameterRange v();

  /** Writes the point and its derivatives. A closed surface repeats beyond its range. */
  public final void evaluate(double u, double v, SurfacePoint out) {
    locate(u, v, out);
    out.u = u;
    out.v = v;
  }

  abstract void locate(double u, double v, SurfacePoint out);

  /** The surface inside any that trim, offset or move it. */
  public Surface innermost() {
    return this;
  }

  public List<Pole> poles() {
    return List.of();
  }

  /** A box that surely holds the whole surface, if one is quick to find. */
  public @Nullable Box looseBox() {
    return null;
  }

  /**
   * Whether the surface has no border, like a sphere or a torus, so that a loop bounds either side.
   */
  public final boolean isClosedAllRound() {
    return (u().isClosed() && v().isClosed())
        || ((u().isClosed() || v().isClosed()) && poles().size() > 1);
  }

  /** Whether two pairs of parameters give each point, with opposite normals. */
  public boolean coversItselfTwice() {
    return !twinSheets().isEmpty();
  }

  /**
   * The two halves of a surface that covers each of its points twice, with opposite normals. Any
   * other surface has none.
   */
  public List<Surface> twinSheets() {
    return List.of();
  }

  /**
   * Finds the point of the surface that is nearest to a point.
   *
   * @param enough the search may settle for any foot that is no further away than this
   * @param foot is given the parameters of the foot; the rest of it is left undefined
   * @return the distance
   */
  public abstract double project(Vector point, double enough, SurfacePoint foot);

  /**
   * As {@link #project}, but quick: it may settle for the foot that it reaches from the given
   * parameters. Closed parameters come back near to those, and so may lie beyond their range.
   */
  public double projectFrom(Vector point, double u, double v, SurfacePoint foot) {
    return SurfaceDescent.descend(this, point, u, v, foot);
  }

  public final Vector point(double u, double v) {
    SurfacePoint out = new SurfacePoint();
    evaluate(u, v, out);
    return out.point();
  }

  /** The unit normal at the foot of a point that lies on the surface, or nearly. */
  public final Vector normalNear(Vector point) {
    SurfacePoint foot = new SurfacePoint();
    project(point, USUAL_GAP, foot);
    evaluate(foot.u, foot.v, foot);
    return foot.normal().unit();
  }

  /** Descends from a guess, and searches the whole surface if that does not come near enough. */
  final double projectWithGuess(
      Vector point, double u, double v, double enough, SurfacePoint foot) {
    double distance = SurfaceDescent.descend(this, point, u, v, foot);
    if (distance <= enough || !u().isBounded() || !v().isBounded()) {
      return distance;
    }
    SurfaceSearch known = search;
    if (known == null) {
      known = new SurfaceSearch(this);
      search = known;
    }
    return known.improve(point, enough, distance, foot);
  }
}
