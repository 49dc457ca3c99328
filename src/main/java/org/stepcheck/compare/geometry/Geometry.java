package org.stepcheck.compare.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stepcheck.compare.design.Item;
import org.stepcheck.compare.design.PlacedBody;
import org.stepcheck.geometry.Transform;

/** Some placed bodies of one side, with their pieces read. It is large, so none is kept long. */
public final class Geometry {
  private final List<PlacedBody> bodies;
  private final Map<Item, List<Piece>> pieces = new HashMap<>();

  public Geometry(List<PlacedBody> bodies) {
    this.bodies = bodies;
    bodies.forEach(body -> pieces.computeIfAbsent(body.item(), PieceReader::read));
  }

  private Geometry(List<PlacedBody> bodies, Geometry whole) {
    this.bodies = bodies;
    bodies.forEach(body -> pieces.put(body.item(), whole.pieces.get(body.item())));
  }

  /** Some of these bodies, without reading them again. */
  public Geometry only(List<PlacedBody> some) {
    return new Geometry(List.copyOf(some), this);
  }

  public List<PlacedBody> bodies() {
    return bodies;
  }

  /** All pieces, where they stand once the top assembly has made a motion. */
  List<PlacedPiece> placed(Transform motion, boolean isOld) {
    List<PlacedPiece> placed = new ArrayList<>();
    for (PlacedBody body : bodies) {
      PlacedPiece.Place place = PlacedPiece.Place.of(body, motion);
      for (Piece piece : pieces.getOrDefault(body.item(), List.of())) {
        placed.add(new PlacedPiece(piece, place, isOld));
      }
    }
    return placed;
  }
}
