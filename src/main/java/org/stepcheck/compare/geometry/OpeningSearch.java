package org.stepcheck.compare.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.proximity.Nearest;

/**
 * Seeks the openings in a sheet or a mesh that the other side lacks. An opening has no walls, and
 * may fall between all samples of the other side. So that side is asked for material just beyond
 * each border of a piece.
 *
 * <pre>
 *   own    -------+  x     x  +-------
 *   other  ----------o-----o----------     o  is on the other side, and away from the own
 * </pre>
 */
record OpeningSearch(PlacedPiece piece, PieceIndex own, PieceIndex other, double tolerance) {
  /** How far beside a border its probes lie, in tolerances. */
  private static final double BESIDE = 1.5;

  List<Deviation> find() {
    PieceIndex.Cursor cursor = new PieceIndex.Cursor();
    List<Deviation> found = new ArrayList<>();
    for (Vector local : piece.piece.besideBorder(BESIDE * tolerance / piece.place.scale())) {
      Vector probe = piece.point(local);
      boolean isOpen = own.distance(probe, tolerance / 2, tolerance / 2, cursor) > tolerance / 2;
      Nearest hit = isOpen ? other.nearest(probe, tolerance) : null;
      if (hit != null && own.distance(hit.point(), tolerance, 2 * tolerance, cursor) > tolerance) {
        found.add(middleOfOpening(hit.point()));
      }
    }
    return found;
  }

  /** Walks on the other side, away from the border, for as long as the distance grows. */
  private Deviation middleOfOpening(Vector start) {
    Vector at = start;
    Nearest border = Objects.requireNonNull(own.nearest(at, Double.POSITIVE_INFINITY));
    for (double stride = 1; stride > 0.01; ) {
      Vector aim = at.plus(at.minus(border.point()).times(stride));
      Nearest next = other.nearest(aim, border.distance());
      Nearest back = next == null ? null : own.nearest(next.point(), Double.POSITIVE_INFINITY);
      if (next != null && back != null && back.distance() > 1.005 * border.distance()) {
        at = next.point();
        border = back;
      } else {
        stride /= 2;
      }
    }
    return new Deviation(piece, List.of(start, at), false, border.distance(), at, null);
  }
}
