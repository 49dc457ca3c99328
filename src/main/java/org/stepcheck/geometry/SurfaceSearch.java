package org.stepcheck.geometry;

/**
 * Searches the whole of a bounded surface for the point that is nearest to a given point, by branch
 * and bound. The surface is cut into cells within its spans, and a {@link SurfaceDescent} starts in
 * each cell whose box is nearer than the best foot so far. The boxes are estimated from five points
 * of a cell, so a fold that is much finer than a cell can be missed.
 */
final class SurfaceSearch {
  /** A surface with few spans still gets about this many cells along each parameter. */
  private static final int FEWEST_CELLS = 8;

  private final Surface surface;
  private final double[] us;
  private final double[] vs;
  private final BoxTree tree;

  SurfaceSearch(Surface surface) {
    this.surface = surface;
    us = grid(surface.u());
    vs = grid(surface.v());
    Box[] cells = new Box[(us.length - 1) * (vs.length - 1)];
    SurfacePoint at = new SurfacePoint();
    Vector[] before = row(us[0], at);
    for (int i = 1; i < us.length; i++) {
      Vector[] row = row(us[i], at);
      for (int j = 1; j < vs.length; j++) {
        surface.evaluate((us[i - 1] + us[i]) / 2, (vs[j - 1] + vs[j]) / 2, at);
        cells[(i - 1) * (vs.length - 1) + j - 1] =
            BoxTree.cell(at.point(), before[j - 1], before[j], row[j - 1], row[j]);
      }
      before = row;
    }
    tree = new BoxTree(cells);
  }

  /** Replaces a foot that is known, and its distance, if there is a nearer one. */
  double improve(Vector point, double enough, double distance, SurfacePoint foot) {
    SurfacePoint trial = new SurfacePoint();
    double[] best = {Double.isNaN(distance) ? Double.POSITIVE_INFINITY : distance};
    tree.search(
        point,
        enough,
        cell -> {
          int i = cell / (vs.length - 1);
          int j = cell % (vs.length - 1);
          double u = (us[i] + us[i + 1]) / 2;
          double found = SurfaceDescent.descend(surface, point, u, (vs[j] + vs[j + 1]) / 2, trial);
          if (found < best[0]) {
            best[0] = found;
            foot.u = trial.u;
            foot.v = trial.v;
          }
          return best[0];
        });
    return best[0];
  }

  private static double[] grid(ParameterRange parameter) {
    double spans = parameter.spansBetween(parameter.min(), parameter.max());
    int wanted = parameter.degree() == 1 ? 2 : FEWEST_CELLS;
    return parameter.grid((int) Math.ceil(wanted / Math.max(1, spans)));
  }

  private Vector[] row(double u, SurfacePoint at) {
    Vector[] row = new Vector[vs.length];
    for (int j = 0; j < vs.length; j++) {
      surface.evaluate(u, vs[j], at);
      row[j] = at.point();
    }
    return row;
  }
}
