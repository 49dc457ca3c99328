package org.stepcheck.shape.proximity.crossing;

import org.stepcheck.geometry.SurfacePoint;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.proximity.TrimmedFace;

/**
 * A point that moves over one surface, by Newton's method. It never leaves the rectangle of
 * parameters that its face uses, and it keeps to the part of the surface where it started.
 *
 * <p>Each step goes to the foot on the tangent plane, and is shortened until it brings the point
 * nearer. At a pole, where the derivatives span no plane, it steps along the one that is left.
 */
final class Foot {
  private static final int MOST_STEPS = 16;

  /** A far point needs no exact foot: a step under this share of its distance is not taken. */
  private static final double FAR_SHARE = 0.02;

  /** The same, where little more than the side of the surface is wanted. */
  private static final double ROUGH_SHARE = 0.25;

  private static final double PARALLEL = 1e-12;

  final CrossingFace face;
  private final SurfacePoint at = new SurfacePoint();
  private final double farShare;
  private double du;
  private double dv;
  private double stepLength;

  Foot(CrossingFace face) {
    this(face, FAR_SHARE);
  }

  private Foot(CrossingFace face, double farShare) {
    this.face = face;
    this.farShare = farShare;
  }

  static Foot rough(CrossingFace face) {
    return new Foot(face, ROUGH_SHARE);
  }

  Foot copy() {
    Foot copy = new Foot(face);
    copy.moveTo(u(), v());
    return copy;
  }

  double u() {
    return at.u();
  }

  double v() {
    return at.v();
  }

  Vector point() {
    return at.point();
  }

  /** The unit normal of the surface. Not finite at a pole. */
  Vector normal() {
    return at.normal().unit();
  }

  /** How far a point lies above the tangent plane. */
  double height(Vector point) {
    return point.minus(at.point()).dot(normal());
  }

  boolean isInFace() {
    face.work.spend(4);
    return face.trimmed().contains(u(), v());
  }

  /** Whether it is in the face, or within about a distance of it. */
  boolean isNearFace(double distance) {
    double uStep = distance / at.alongU().length();
    double vStep = distance / at.alongV().length();
    if (face.isClearOfLoops(u(), v(), uStep, vStep)) {
      return face.trace().contains(u(), v());
    }
    TrimmedFace trimmed = face.trimmed();
    return isInFace()
        || trimmed.contains(u() + uStep, v() + vStep)
        || trimmed.contains(u() - uStep, v() + vStep)
        || trimmed.contains(u() + uStep, v() - vStep)
        || trimmed.contains(u() - uStep, v() - vStep);
  }

  void moveTo(double u, double v) {
    face.spendOnPoints(1);
    face.surface().evaluate(face.limitU(u), face.limitV(v), at);
  }

  /** Goes to the foot of a point, from wherever on the surface that is nearest. */
  void find(Vector point, double accuracy) {
    if (face.isFreeForm()) {
      double[] start = new double[3];
      face.patches().locate(point, start, face.work);
      moveTo(start[0], start[1]);
      follow(point, accuracy);
    } else {
      face.surface().project(point, 0, at);
      moveTo(at.u(), at.v());
    }
  }

  /** Goes to the foot of a point nearby, by the closed form if there is one. */
  void slide(Vector point, double accuracy) {
    if (face.isFreeForm()) {
      follow(point, accuracy);
    } else {
      find(point, accuracy);
    }
  }

  /** Goes to the foot of a point from where it is, until a step is shorter than the accuracy. */
  void follow(Vector point, double accuracy) {
    double distance = distance(point);
    aim(point);
    double u = u();
    double v = v();
    for (int i = 0;
        i < MOST_STEPS && stepLength > accuracy && stepLength > farShare * distance;
        i++) {
      moveTo(u + du, v + dv);
      double next = distance(point);
      if (next < distance) {
        distance = next;
        u = u();
        v = v();
        aim(point);
      } else {
        du /= 3;
        dv /= 3;
        stepLength /= 3;
      }
    }
    if (u != u() || v != v()) {
      moveTo(u, v);
    }
  }

  double distance(Vector point) {
    return Vector.length(point.x() - at.x(), point.y() - at.y(), point.z() - at.z());
  }

  private void aim(Vector point) {
    Vector alongU = at.alongU();
    Vector alongV = at.alongV();
    Vector way = new Vector(point.x() - at.x(), point.y() - at.y(), point.z() - at.z());
    double uu = alongU.dot(alongU);
    double uv = alongU.dot(alongV);
    double vv = alongV.dot(alongV);
    double towardU = way.dot(alongU);
    double towardV = way.dot(alongV);
    double determinant = uu * vv - uv * uv;
    double free =
        determinant > PARALLEL * uu * vv ? (towardU * vv - towardV * uv) / determinant : 0;
    // Where a border stops one parameter, the other slides along it.
    du = face.limitU(u() + free) - u();
    dv = vv > 0 ? face.limitV(v() + (towardV - du * uv) / vv) - v() : 0;
    du = uu > 0 ? face.limitU(u() + (towardU - dv * uv) / uu) - u() : 0;
    stepLength = Math.sqrt(du * du * uu + 2 * du * dv * uv + dv * dv * vv);
  }
}
