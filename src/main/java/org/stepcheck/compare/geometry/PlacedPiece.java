package org.stepcheck.compare.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.compare.design.Digests;
import org.stepcheck.compare.design.PlacedBody;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.SurfacePoint;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.proximity.Nearest;
import org.stepcheck.support.Hashes;

/** A piece in the frame in which two sides are compared. Pieces are compared by identity. */
public final class PlacedPiece {
  /** Where the pieces of one body stand. */
  record Place(PlacedBody body, Transform forth, Transform back, double scale, long digest) {
    static Place of(PlacedBody body, Transform motion) {
      Transform forth = body.world().then(motion);
      long digest = Digests.of(forth);
      return digest == Digests.of(Transform.IDENTITY)
          ? new Place(body, Transform.IDENTITY, Transform.IDENTITY, 1, digest)
          : new Place(body, forth, forth.inverse(), forth.scale(), digest);
    }
  }

  final Piece piece;
  final Place place;

  private final boolean isOld;

  PlacedPiece(Piece piece, Place place, boolean isOld) {
    this.isOld = isOld;
    this.piece = piece;
    this.place = place;
  }

  public Piece piece() {
    return piece;
  }

  public PlacedBody body() {
    return place.body;
  }

  public boolean isOld() {
    return isOld;
  }

  public List<Vector> corners() {
    return piece.corners().stream().map(this::point).toList();
  }

  long digest() {
    return Hashes.mix(piece.digest(), place.digest);
  }

  long digestOfEdge(int edge) {
    return Hashes.mix(place.body.item().digestOf(edge), place.digest);
  }

  Box box() {
    return piece.box().transformed(place.forth);
  }

  Vector point(Vector local) {
    return place.forth.point(local);
  }

  Vector normal(Vector local) {
    return place.forth.direction(local).unit();
  }

  @Nullable Nearest nearest(Vector point, double limit) {
    Nearest found = piece.nearest(place.back.point(point), limit / place.scale);
    return found == null
        ? null
        : new Nearest(
            point(found.point()),
            found.distance() * place.scale,
            normal(found.normal()),
            found.face(),
            found.edge());
  }

  boolean isSurelyWithin(Vector point, double distance, SurfacePoint foot) {
    Vector local = place.back.point(point);
    return piece.box().distance(local) <= distance / place.scale
        && piece.isSurelyWithin(local, distance / place.scale, foot);
  }
}
