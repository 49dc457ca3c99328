package org.stepcheck.compare.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;

/**
 * A hole or a pin: faces on one cylinder that together go all the way round it.
 *
 * @param middle of its axis
 * @param isHole false for a pin
 */
public record Bore(
    Vector middle,
    Vector axis,
    double radius,
    double length,
    boolean isHole,
    List<PlacedPiece> walls) {

  /** A wider gap than this between the samples round the axis means that the wall is open. */
  private static final double WIDEST_GAP = Math.toRadians(35);

  private record Wall(PlacedPiece piece, FaceForm.Round form, double from, double to) {}

  /** Those that some pieces form. */
  public static List<Bore> among(List<PlacedPiece> pieces, double tolerance) {
    List<Wall> walls = new ArrayList<>();
    List<Box> boxes = new ArrayList<>();
    for (PlacedPiece piece : pieces) {
      if (FaceForm.of(piece, tolerance) instanceof FaceForm.Round form) {
        List<Double> heights = form.points().stream().map(form.axis()::dot).toList();
        Wall wall = new Wall(piece, form, Collections.min(heights), Collections.max(heights));
        Vector start = form.origin().plus(form.axis().times(wall.from));
        walls.add(wall);
        boxes.add(new Box(start, start).including(form.origin().plus(form.axis().times(wall.to))));
      }
    }
    List<Bore> bores = new ArrayList<>();
    for (List<Wall> group :
        Clusters.of(
            walls, boxes, tolerance, (one, other) -> fit(one.form, other.form, tolerance))) {
      Bore bore = of(group);
      if (bore != null) {
        bores.add(bore);
      }
    }
    return bores;
  }

  public boolean isParallelTo(Bore other) {
    return axis.cross(other.axis).length() < 10 * FaceForm.SAME_WAY;
  }

  /** Whether both are on one axis, and share a stretch of it. */
  public boolean isInLineWith(Bore other, double tolerance) {
    Vector way = other.middle.minus(middle);
    return isParallelTo(other)
        && way.across(axis).length() <= tolerance
        && Math.abs(way.dot(axis)) < (length + other.length) / 2 - tolerance;
  }

  /** Whether a point is in it, or in the tip that a drill leaves beyond it. */
  public boolean holds(Vector point, double tolerance) {
    Vector way = point.minus(middle);
    double aside = way.across(axis).length();
    return aside <= radius + tolerance
        && Math.abs(way.dot(axis)) <= length / 2 + Math.max(0, radius - aside) + tolerance;
  }

  /** Whether a face closes it, as a floor or a tip does. */
  public boolean isClosedBy(PlacedPiece piece, double tolerance) {
    // The face that it is in may have thousands of corners.
    if (piece.box().diagonal() > 2 * box().diagonal()) {
      return false;
    }
    List<Vector> corners = piece.corners();
    return !walls.contains(piece)
        && corners.stream().allMatch(at -> holds(at, tolerance))
        && corners.stream()
            .anyMatch(at -> at.minus(middle).across(axis).length() > radius - tolerance);
  }

  public Box box() {
    Vector half = axis.times(length / 2);
    Box line = new Box(middle, middle).including(middle.plus(half)).including(middle.minus(half));
    return line.grown(radius);
  }

  private static boolean fit(FaceForm.Round one, FaceForm.Round other, double tolerance) {
    Vector onOther =
        other.origin().plus(other.axis().times(other.points().get(0).dot(other.axis())));
    return one.isHollow() == other.isHollow()
        && Math.abs(one.radius() - other.radius()) <= tolerance
        && one.axis().cross(other.axis()).length() < 10 * FaceForm.SAME_WAY
        && onOther.across(one.axis()).distance(one.origin()) <= tolerance;
  }

  private static @Nullable Bore of(List<Wall> walls) {
    FaceForm.Round first = walls.get(0).form;
    Transform axes = Alignment.axes(first.axis(), null);
    List<Double> angles = new ArrayList<>();
    double from = Double.POSITIVE_INFINITY;
    double to = Double.NEGATIVE_INFINITY;
    for (Wall wall : walls) {
      for (Vector point : wall.form.points()) {
        Vector way = point.minus(first.origin());
        angles.add(Math.atan2(way.dot(axes.z()), way.dot(axes.y())));
        from = Math.min(from, way.dot(first.axis()));
        to = Math.max(to, way.dot(first.axis()));
      }
    }
    Collections.sort(angles);
    angles.add(angles.get(0) + 2 * Math.PI);
    for (int i = 1; i < angles.size(); i++) {
      if (angles.get(i) - angles.get(i - 1) > WIDEST_GAP) {
        return null;
      }
    }
    Vector middle = first.origin().plus(first.axis().times((from + to) / 2));
    List<PlacedPiece> pieces = walls.stream().map(Wall::piece).toList();
    return new Bore(middle, first.axis(), first.radius(), to - from, first.isHollow(), pieces);
  }
}
