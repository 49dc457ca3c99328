package org.stepcheck.compare.areas;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.stepcheck.compare.Change;
import org.stepcheck.compare.design.Occurrence;
import org.stepcheck.compare.design.PlacedBody;
import org.stepcheck.compare.design.SourceFile;
import org.stepcheck.compare.geometry.Piece;
import org.stepcheck.compare.geometry.PlacedPiece;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Vector;
import org.stepcheck.info.Figures;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.shape.product.Product;

/** Makes the sides of changes. */
final class Sides {
  private Sides() {}

  /** A product as such, wherever it is used. */
  static Change.Side ofPart(Occurrence at) {
    return of(at, List.of(), List.of(), List.of(), Box.EMPTY);
  }

  /** One use of a product. */
  static Change.Side ofOccurrence(Occurrence at, Box place) {
    List<PlacedBody> whole = at.parent() == null ? at.bodies() : List.of();
    return of(at, at.path(), idsOf(whole), List.of(), place);
  }

  /** Whole bodies of one product. */
  static Change.Side ofBodies(List<PlacedBody> bodies, Box place) {
    return of(bodies.get(0).occurrence(), List.of(), idsOf(bodies), List.of(), place);
  }

  static Change.Side ofFaces(Occurrence at, Collection<Long> faces, Box place) {
    return of(at, List.of(), List.of(), faces, place);
  }

  /** Faces and patches of meshes are listed as faces, and curves and points as bodies. */
  static Change.Side ofPieces(Occurrence at, List<PlacedPiece> pieces, Box place) {
    List<Long> curves = new ArrayList<>();
    List<Long> faces = new ArrayList<>();
    for (PlacedPiece piece : pieces) {
      long id = piece.body().item().file().id(piece.piece().instance());
      (piece.piece().layer() == Piece.Layer.CURVES ? curves : faces).add(id);
    }
    return of(at, List.of(), curves, faces, place);
  }

  private static List<Long> idsOf(List<PlacedBody> bodies) {
    return bodies.stream().map(body -> body.item().file().id(body.item().instance())).toList();
  }

  private static Change.Side of(
      Occurrence at, List<Long> path, Collection<Long> bodies, Collection<Long> faces, Box place) {
    SourceFile file = at.part().file();
    Product product = at.part().product();
    boolean hasProduct = product != null && product.product() != EntityView.NONE;
    return new Change.Side(
        file.path(),
        product != null && hasProduct ? Long.valueOf(file.id(product.product())) : null,
        path,
        List.copyOf(new TreeSet<>(bodies)),
        List.copyOf(new TreeSet<>(faces)),
        bounds(place));
  }

  static Figures.@Nullable Bounds bounds(Box box) {
    if (!box.min().isFinite() || !box.max().isFinite()) {
      return null;
    }
    return new Figures.Bounds(point(box.min()), point(box.max()), true);
  }

  private static Figures.Point point(Vector at) {
    return new Figures.Point(tidy(at.x()), tidy(at.y()), tidy(at.z()));
  }

  /** To a nanometre, and without a negative zero. */
  private static double tidy(double value) {
    return Math.rint(value * 1e6) / 1e6 + 0.0;
  }
}
