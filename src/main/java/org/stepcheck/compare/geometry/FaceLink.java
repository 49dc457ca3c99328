package org.stepcheck.compare.geometry;

import java.util.List;
import org.stepcheck.compare.design.Item;

/**
 * Faces of the two sides that cover the same surface, so that their colours and PMI compare.
 *
 * @param isExact false for the faces that changed, of which only the whole is known to correspond
 */
public record FaceLink(List<End> before, List<End> after, boolean isExact) {
  /** A face, a curve or a patch of a mesh. */
  public record End(Item item, int instance) {
    static End of(PlacedPiece piece) {
      return new End(piece.body().item(), piece.piece.instance());
    }
  }
}
