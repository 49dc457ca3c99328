package org.stepcheck.compare.geometry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.SurfacePoint;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.proximity.BoxTree;
import org.stepcheck.shape.proximity.Nearest;

/** Finds the nearest of some readable pieces, all of one layer. Threads may share it. */
final class PieceIndex {
  /** What one thread remembers from point to point, since the next is mostly on the same piece. */
  static final class Cursor {
    private final SurfacePoint foot = new SurfacePoint();
    private @Nullable PlacedPiece last;
    private @Nullable PlacedPiece found;
  }

  private final List<PlacedPiece> pieces = new ArrayList<>();
  private final Set<Long> edges = new HashSet<>();
  private final BoxTree tree;

  PieceIndex(List<PlacedPiece> all, Piece.Layer layer) {
    List<Box> boxes = new ArrayList<>();
    for (PlacedPiece piece : all) {
      if (piece.piece.layer() == layer && piece.piece.problem() == null) {
        pieces.add(piece);
        boxes.add(piece.box());
        for (int edge : piece.piece.edges()) {
          edges.add(piece.digestOfEdge(edge));
        }
      }
    }
    tree = BoxTree.of(boxes);
  }

  /** Whether one of the pieces has an edge that is written as that of another piece is. */
  boolean hasEdge(PlacedPiece of, int edge) {
    return edges.contains(of.digestOfEdge(edge));
  }

  /**
   * The distance of a point from the pieces.
   *
   * @param enough any distance up to this may be given as 0
   * @param limit any distance beyond this is given as infinite
   */
  double distance(Vector point, double enough, double limit, Cursor cursor) {
    PlacedPiece last = cursor.last;
    if (last != null && last.isSurelyWithin(point, enough, cursor.foot)) {
      return 0;
    }
    cursor.found = null;
    tree.nearest(
        point,
        enough,
        index -> {
          PlacedPiece piece = pieces.get(index);
          if (piece == last || !piece.isSurelyWithin(point, enough, cursor.foot)) {
            return Double.POSITIVE_INFINITY;
          }
          cursor.found = piece;
          // No box is nearer than this, which ends the search.
          return -1;
        });
    if (cursor.found != null) {
      cursor.last = cursor.found;
      return 0;
    }
    Nearest hit = nearest(point, limit);
    return hit == null ? Double.POSITIVE_INFINITY : hit.distance();
  }

  /** The pieces within a limit whose nearest points pass a test. */
  List<PlacedPiece> near(Vector point, double limit, Predicate<Nearest> test) {
    List<PlacedPiece> found = new ArrayList<>();
    tree.overlapping(
        new Box(point, point).grown(limit),
        index -> {
          Nearest nearest = pieces.get(index).nearest(point, limit);
          if (nearest != null && test.test(nearest)) {
            found.add(pieces.get(index));
          }
        });
    return found;
  }

  /** Null if no piece is within the limit. */
  @Nullable Nearest nearest(Vector point, double limit) {
    Nearest[] best = new Nearest[1];
    tree.nearest(
        point,
        limit,
        index -> {
          double least = best[0] == null ? limit : best[0].distance();
          Nearest nearest = pieces.get(index).nearest(point, least);
          if (nearest == null) {
            return Double.POSITIVE_INFINITY;
          }
          best[0] = nearest;
          return nearest.distance();
        });
    return best[0];
  }
}
