package org.stepcheck.compare.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.stepcheck.compare.design.Item;
import org.stepcheck.compare.design.PlacedBody;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.brep.Bodies;
import org.stepcheck.shape.measure.Measurement;
import org.stepcheck.shape.measure.Measures;
import org.stepcheck.shape.measure.ShapeMeasures;
import org.stepcheck.shape.product.ProductMeasures;
import org.stepcheck.shape.product.ShapeItem;
import org.stepcheck.support.WorkerThreads;
import org.stepcheck.typing.Population;

/** The measures of placed bodies. Items that are written alike are measured once. Thread-safe. */
public final class Extents {
  private record Known(Measures measures, boolean isMeasured) {}

  private final Map<Long, Known> byDigest = new ConcurrentHashMap<>();

  /** Measures bodies ahead of their use, on several threads. */
  public void prepare(List<PlacedBody> bodies, int jobs) {
    Map<Long, Item> wanted = new LinkedHashMap<>();
    bodies.forEach(body -> wanted.putIfAbsent(body.item().digest(), body.item()));
    wanted.keySet().removeAll(byDigest.keySet());
    List<Item> items = List.copyOf(wanted.values());
    WorkerThreads.run(jobs, items.size(), (worker, i) -> known(items.get(i)));
  }

  /**
   * In the top assembly. A body that cannot be measured has a box alone, and that of a body at a
   * slant may be too large.
   */
  public Measures of(PlacedBody body) {
    return known(body.item()).measures.transformed(body.world());
  }

  /** Of the solids, or else of the closed meshes. Null if one of them has no known volume. */
  public @Nullable Double volume(List<PlacedBody> bodies) {
    double solids = 0;
    double meshes = 0;
    for (PlacedBody body : bodies) {
      boolean isSolid = body.item().kind() == ShapeItem.Kind.SOLID;
      if (isSolid && !known(body.item()).isMeasured) {
        return null;
      }
      solids += isSolid ? of(body).volume() : 0;
      meshes += isSolid ? 0 : of(body).volume();
    }
    return solids + meshes > 0 ? Double.valueOf(solids > 0 ? solids : meshes) : null;
  }

  /** A box that surely holds the bodies, and is quick to find. */
  public Box looseBox(List<PlacedBody> bodies) {
    Box box = Box.EMPTY;
    for (PlacedBody body : bodies) {
      box = box.join(of(body).box());
    }
    return box;
  }

  /** The tight box. A body at a slant is read again, but only if it may stick out. */
  public Box box(List<PlacedBody> bodies) {
    Box box = looseBox(bodies.stream().filter(body -> body.world().keepsAxes()).toList());
    Vector middle = looseBox(bodies).centre();
    List<PlacedBody> slanted = new ArrayList<>(bodies);
    slanted.removeIf(body -> body.world().keepsAxes() || of(body).box().isEmpty());
    slanted.sort(Comparator.comparingDouble(body -> -of(body).box().centre().distance(middle)));
    for (PlacedBody body : slanted) {
      if (!box.holds(of(body).box(), Transform.IDENTITY)) {
        box = box.join(slantedBox(body.item(), body.world()));
      }
    }
    return box;
  }

  /** The eight of a box, always in the same order. */
  public static List<Vector> corners(Box box) {
    List<Vector> corners = new ArrayList<>();
    for (int corner = 0; corner < 8; corner++) {
      corners.add(
          new Vector(
              ((corner & 1) == 0 ? box.min() : box.max()).x(),
              ((corner & 2) == 0 ? box.min() : box.max()).y(),
              ((corner & 4) == 0 ? box.min() : box.max()).z()));
    }
    return corners;
  }

  private Box slantedBox(Item item, Transform world) {
    Population population = item.file().population();
    return known(item).isMeasured && Bodies.of(population).has(item.instance())
        ? ShapeMeasures.of(population).box(Bodies.of(population).body(item.instance()), world)
        : boxOfPieces(item, world);
  }

  private Known known(Item item) {
    Known known = byDigest.get(item.digest());
    if (known == null) {
      Measurement whole = ProductMeasures.of(item.file().population()).of(item.shapeItem());
      if (whole instanceof Measures measures && !measures.box().isEmpty()) {
        known = new Known(measures, true);
      } else {
        Box box = boxOfPieces(item, Transform.IDENTITY);
        known =
            new Known(
                new Measures(0, 0, 0, box.isEmpty() ? Vector.ZERO : box.centre(), box), false);
      }
      byDigest.put(item.digest(), known);
    }
    return known;
  }

  private static Box boxOfPieces(Item item, Transform transform) {
    Box box = Box.EMPTY;
    for (Piece piece : PieceReader.read(item)) {
      for (Vector corner : piece.corners()) {
        box = box.including(transform.point(corner));
      }
      if (piece.layer() != Piece.Layer.MESH && piece.problem() == null) {
        box = box.join(piece.box().transformed(transform));
      }
    }
    return box;
  }
}
