package org.stepcheck.compare.geometry;

import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.stepcheck.compare.design.Item;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.SurfacePoint;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.proximity.Nearest;

/**
 * The smallest thing that is compared: a face, a triangle, a curve or a point, in the frame of its
 * item. It is a set of points, which can be sampled and measured against. Threads may share it.
 */
public interface Piece {
  /** Pieces are measured only against those of their own layer. */
  enum Layer {
    FACES,
    MESH,
    CURVES;

    public static Layer of(Item item) {
      return switch (item.kind()) {
        case SOLID, SURFACES -> FACES;
        case MESH -> MESH;
        case CURVES, POINTS, OTHER -> CURVES;
      };
    }
  }

  /** The face, curve or point; for a triangle, its tessellated face. */
  int instance();

  Layer layer();

  /** Pieces with the same digest are the same points. */
  long digest();

  /** The points that are cheap to find and say roughly where it is, such as its vertices. */
  List<Vector> corners();

  /** Why its points are not known; null if they are. Ask before any of the methods below. */
  default @Nullable String problem() {
    return null;
  }

  Box box();

  /** So dense that a bump anywhere shows at some sample with a quarter of its height or more. */
  List<Sample> samples();

  /** The same, without the edges that a test picks by their instances. */
  default List<Sample> samplesWithout(IntPredicate edges) {
    return samples();
  }

  /** The instances of its edges. */
  default int[] edges() {
    return new int[0];
  }

  /** Points just to either side of any border at which the material may end, as that of a sheet. */
  default List<Vector> besideBorder(double offset) {
    return List.of();
  }

  /** Null if it is further away than the limit. */
  @Nullable Nearest nearest(Vector point, double limit);

  /**
   * A quick test. If it fails, the point may be that near all the same.
   *
   * @param foot has the parameters of the last foot on this piece or another, and is given the new
   */
  default boolean isSurelyWithin(Vector point, double distance, SurfacePoint foot) {
    return nearest(point, distance) != null;
  }

  /** Where an edge lies off its face, the point of the surface that it stands for. */
  default Vector onSurface(Vector point) {
    return point;
  }
}
