package org.stepcheck.compare.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.stepcheck.geometry.Vector;

/**
 * What a face is, told from its points and normals, so that a spline counts as the plane or the
 * cylinder that it follows.
 *
 * <p>On a cylinder all normals are at right angles to the axis. Two points with their normals give
 * the radius, since each point less its normal times the radius is on the axis.
 */
public sealed interface FaceForm {
  /** Normals that differ by less than this are equal. */
  double SAME_WAY = 1e-4;

  /** A plane through a point, with its outward normal. */
  record Flat(Vector point, Vector normal) implements FaceForm {}

  /**
   * A piece of a cylinder.
   *
   * @param origin the point of the axis that is nearest to the world's origin
   * @param isHollow whether the material is outside it, as round a hole
   * @param points some from all over the face
   */
  record Round(Vector origin, Vector axis, double radius, boolean isHollow, List<Vector> points)
      implements FaceForm {}

  /** Any other surface, and a curve. */
  record Free() implements FaceForm {}

  static FaceForm of(PlacedPiece piece, double tolerance) {

    List<Vector> points = new ArrayList<>();
    List<Vector> normals = new ArrayList<>();
    boolean isFace = piece.piece.layer() == Piece.Layer.FACES && piece.piece.problem() == null;
    for (Sample sample : isFace ? piece.piece.samplesWithout(edge -> true) : List.<Sample>of()) {
      Vector normal = sample.normal();

      if (normal != null) {
        points.add(piece.point(sample.point()));
        normals.add(piece.normal(normal));
      }
    }
    if (points.isEmpty()) {
      return new Free();
    }
    Vector first = normals.get(0);
    Vector other =
        Collections.max(normals, Comparator.comparingDouble(n -> n.cross(first).length()));
    if (other.cross(first).length() < SAME_WAY) {
      return new Flat(points.get(0), first);
    }
    Vector axis = first.cross(other).unit();
    Vector turn = first.minus(other);
    double radius =
        points.get(0).minus(points.get(normals.indexOf(other))).dot(turn) / turn.dot(turn);
    Vector origin = points.get(0).minus(first.times(radius)).across(axis);
    for (int i = 0; i < points.size(); i++) {
      Vector onAxis = points.get(i).minus(normals.get(i).times(radius));
      if (onAxis.across(axis).distance(origin) > tolerance / 2
          || Math.abs(normals.get(i).dot(axis)) > SAME_WAY) {
        return new Free();
      }
    }
    List<Vector> all =
        piece.piece.samples().stream().map(sample -> piece.point(sample.point())).toList();
    return new Round(origin, axis, Math.abs(radius), radius < 0, all);
  }
}
