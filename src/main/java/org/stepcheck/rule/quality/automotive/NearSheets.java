package org.stepcheck.rule.quality.automotive;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.ParameterRange;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.SurfacePoint;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.proximity.BoxTree;
import org.stepcheck.shape.proximity.TrimmedFace;

/**
 * Finds where a free-form surface comes back near itself within one face.
 *
 * <p>The face's range of parameters is cut into cells. For two cells that are not neighbours but
 * whose boxes meet, a point is projected to and fro between the two until it settles. That is the
 * method of alternating projections, which ends where the sheets cross or are nearest. The two ends
 * count as different sheets only if the surface halfway between their parameters is far from both,
 * which rules out poles and the seam of a closed surface.
 */
final class NearSheets {
  private static final int FEWEST_CELLS = 8;
  private static final int MOST_CELLS = 64;
  private static final int MOST_PAIRS = 200_000;
  private static final int ROUNDS = 4;
  private static final double DETOUR = 10;

  /** The middle of a cell, and its place in the grid. */
  private record Cell(int column, int row, double u, double v, Vector normal) {}

  private final TrimmedFace face;
  private final Surface surface;
  private final double limit;
  private final List<Cell> cells = new ArrayList<>();
  private final List<Box> boxes = new ArrayList<>();
  private Approach nearest = Approach.NONE;
  private int pairs;

  NearSheets(TrimmedFace face, double limit) {
    this.face = face;
    this.limit = limit;
    surface = face.surface();
    double[] us = grid(SurfacePatches.breaks(face.trace(), true));
    double[] vs = grid(SurfacePatches.breaks(face.trace(), false));
    for (int i = 1; i < us.length; i++) {
      for (int j = 1; j < vs.length; j++) {
        double u = (us[i - 1] + us[i]) / 2;
        double v = (vs[j - 1] + vs[j]) / 2;
        Box box = Box.EMPTY.including(surface.point(u, v));
        for (int corner = 0; corner < 4; corner++) {
          box = box.including(surface.point(us[i - corner % 2], vs[j - corner / 2]));
        }
        cells.add(new Cell(i, j, u, v, face.trace().normal(u, v)));
        boxes.add(box);
      }
    }
  }

  /** As {@link NearChords#search}. */
  @Nullable Approach search() {
    if (facesOneWay()) {
      return nearest;
    }
    boolean finished =
        BoxTree.of(boxes)
            .pairs(
                limit,
                (i, j) -> {
                  Cell one = cells.get(i);
                  Cell other = cells.get(j);
                  if (Math.abs(one.column - other.column) > 1
                      || Math.abs(one.row - other.row) > 1) {
                    compare(one, other);
                    pairs++;
                  }
                  return pairs < MOST_PAIRS && nearest.distance() >= limit;
                });
    return finished || nearest.distance() < limit ? nearest : null;
  }

  /** A surface whose normals all lie within 60 degrees of one of them does not turn back. */
  private boolean facesOneWay() {
    Vector middle = cells.get(cells.size() / 2).normal;
    for (Cell cell : cells) {
      if (!(cell.normal.dot(middle) > 0.5)) {
        return false;
      }
    }
    return true;
  }

  private void compare(Cell one, Cell other) {
    SurfacePoint here = new SurfacePoint();
    SurfacePoint there = new SurfacePoint();
    surface.evaluate(one.u, one.v, here);
    surface.evaluate(other.u, other.v, there);
    for (int round = 0; round < ROUNDS; round++) {
      move(there, here.point());
      move(here, there.point());
      if (!areOnDifferentSheets(here, there)) {
        return;
      }
      double distance = here.point().distance(there.point());
      if (distance < Math.min(limit, nearest.distance())
          && face.contains(here.u(), here.v())
          && face.contains(there.u(), there.v())) {
        nearest = new Approach(distance, here.point());
      }
    }
  }

  private void move(SurfacePoint at, Vector towards) {
    surface.projectFrom(towards, at.u(), at.v(), at);
    surface.evaluate(at.u(), at.v(), at);
  }

  private boolean areOnDifferentSheets(SurfacePoint one, SurfacePoint other) {
    double u = (one.u() + surface.u().near(other.u(), one.u())) / 2;
    double v = (one.v() + surface.v().near(other.v(), one.v())) / 2;
    return surface.point(u, v).distance(one.point()) > DETOUR * limit;
  }

  private static double[] grid(double[] breaks) {
    int spans = breaks.length - 1;
    if (spans <= MOST_CELLS) {
      return ParameterRange.divide(breaks, 1 + FEWEST_CELLS / spans);
    }
    double[] fewer = new double[MOST_CELLS + 1];
    for (int i = 0; i <= MOST_CELLS; i++) {
      fewer[i] = breaks[(int) ((long) i * spans / MOST_CELLS)];
    }
    return fewer;
  }
}
