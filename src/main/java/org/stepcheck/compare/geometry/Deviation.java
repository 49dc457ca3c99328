package org.stepcheck.compare.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Vector;

/**
 * A piece that has points further than the tolerance from the other side.
 *
 * @param points some of those points, in the frame of the comparison
 * @param isWhole whether most of the piece is away, and not only a corner or a rim of it
 * @param distance the largest that was met; infinite if the other side has nothing to measure to,
 *     and 0 if it is yet to be measured
 * @param at where that was
 * @param sample the sample at that place; null if the place was found beside a border
 */
public record Deviation(
    PlacedPiece piece,
    List<Vector> points,
    boolean isWhole,
    double distance,
    Vector at,
    @Nullable Sample sample) {

  public boolean isOld() {
    return piece.isOld();
  }

  /** The same, cut down to some of its points. */
  public Deviation only(List<Vector> some) {
    if (some.size() == points.size()) {
      return this;
    }
    // If the furthest point is not among them, all that is known is that they are off.
    return some.contains(at)
        ? new Deviation(piece, some, isWhole, distance, at, sample)
        : new Deviation(piece, some, isWhole, 0, some.get(0), null);
  }

  /** The box round the piece if that deviates as a whole, and else round its points. */
  public Box reach() {
    return isWhole ? piece.box() : box();
  }

  /** The box round its {@link #points}. */
  public Box box() {
    Box box = Box.EMPTY;
    for (Vector point : points) {
      box = box.including(point);
    }
    return box;
  }
}
