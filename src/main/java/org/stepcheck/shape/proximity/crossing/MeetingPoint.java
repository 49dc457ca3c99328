package org.stepcheck.shape.proximity.crossing;

import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.Vector;

/**
 * A point that two surfaces have in common, and that can move along the curve in which they meet.
 *
 * <p>It is found by going again and again to the nearest point of the line in which the two tangent
 * planes meet (Barnhill and Kersey, "A marching method for parametric surface/surface
 * intersection", 1990). Where the surfaces are tangent there is no such line, and no point.
 */
final class MeetingPoint {
  private static final int MOST_STEPS = 12;

  /** Surfaces with a smaller sine between their normals are tangent. */
  private static final double TANGENT = 1e-4;

  /** The point is this share of the noise from each surface, at most. */
  private static final double ACCURACY = 0.01;

  final Foot first;
  final Foot second;
  final double noise;

  MeetingPoint(Foot first, Foot second) {
    this.first = first;
    this.second = second;
    noise = first.face.noise + second.face.noise;
  }

  MeetingPoint copy() {
    return new MeetingPoint(first.copy(), second.copy());
  }

  Vector point() {
    return first.point();
  }

  /** The unit tangent of the curve. */
  Vector direction() {
    return first.normal().cross(second.normal()).unit();
  }

  boolean isInBothFaces() {
    return first.isInFace() && second.isInFace();
  }

  /** Moves the two feet until they meet, and returns whether they do. */
  boolean settle() {
    double before = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MOST_STEPS; i++) {
      Vector one = first.normal();
      Vector other = second.normal();
      double cosine = one.dot(other);
      double squaredSine = 1 - cosine * cosine;
      double apart = first.distance(second.point());
      if (!(squaredSine > TANGENT * TANGENT) || (i > 2 && apart > before)) {
        return false;
      }
      if (apart <= ACCURACY * noise) {
        return first.face.number != second.face.number || areTwoSheets();
      }
      before = apart;
      Vector middle = first.point().plus(second.point()).times(0.5);
      double toOne = -first.height(middle);
      double toOther = -second.height(middle);
      follow(
          middle
              .plus(one.times((toOne - cosine * toOther) / squaredSine))
              .plus(other.times((toOther - cosine * toOne) / squaredSine)));
    }
    return false;
  }

  /** At a crease, a seam or a pole, one point of a surface has two normals too. */
  private boolean areTwoSheets() {
    Surface surface = first.face.surface();
    double u = (first.u() + surface.u().near(second.u(), first.u())) / 2;
    double v = (first.v() + surface.v().near(second.v(), first.v())) / 2;
    return first.distance(surface.point(u, v)) > noise;
  }

  /** The point about so far along the curve, or null if the curve ends or turns sharply there. */
  @Nullable MeetingPoint ahead(double step) {
    MeetingPoint next = copy();
    Vector direction = direction();
    Vector aim = point().plus(direction.times(step));
    next.follow(aim);
    return next.settle()
            && next.first.distance(aim) < Math.abs(step) / 3
            && next.direction().dot(direction) > 0
        ? next
        : null;
  }

  private void follow(Vector point) {
    first.slide(point, ACCURACY * noise / 4);
    second.slide(point, ACCURACY * noise / 4);
  }
}
