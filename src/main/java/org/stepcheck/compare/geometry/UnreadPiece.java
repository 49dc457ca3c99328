package org.stepcheck.compare.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.proximity.Nearest;

/** What cannot be read as points, such as a swept solid. Only its digest can show it the same. */
record UnreadPiece(int instance, Layer layer, long digest, String problem) implements Piece {
  @Override
  public List<Vector> corners() {
    return List.of();
  }

  @Override
  public Box box() {
    return Box.EMPTY;
  }

  @Override
  public List<Sample> samples() {
    return List.of();
  }

  @Override
  public @Nullable Nearest nearest(Vector point, double limit) {
    return null;
  }
}
