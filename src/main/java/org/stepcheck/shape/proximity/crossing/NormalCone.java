package org.stepcheck.shape.proximity.crossing;

import java.util.Arrays;
import org.stepcheck.geometry.Vector;

/**
 * The unit normals of a face, with a cone round them. The cone's axis is their mean, so it is not
 * the narrowest, but it takes only two looks at each. Cones of normals rule out crossings as in
 * Sederberg and Meyers, "Loop detection in surface patch intersection" (1988). Normals that have no
 * mean, as those of a whole cylinder, have a cone that holds all directions.
 */
final class NormalCone {
  /** Radians by which normals may swing out between those that were sampled. */
  private static final double SLACK = 0.08;

  /** Lets half a cylinder pass, whose outermost normals are at right angles to the axis. */
  private static final double ROUNDING = 1e-3;

  private static final int TRIES = 3;

  /** Of more normals than this, those that are nearly the same are kept only once. */
  private static final int FEW = 48;

  /** Normals are nearly the same if they agree when rounded to this part of their length. */
  private static final int PARTS = 32;

  private final double[] normals;
  private final int sense;
  private final Vector axis;

  /** That of the angle from the axis to the furthest normal. */
  private final double cosine;

  /** The array has x, y and z of each normal in turn, to be turned by a sense of 1 or -1. */
  NormalCone(double[] all, int sense) {
    normals = all.length > 3 * FEW ? thinned(all) : all;
    this.sense = sense;
    double x = 0;
    double y = 0;
    double z = 0;
    for (int at = 0; at < all.length; at += 3) {
      x += all[at];
      y += all[at + 1];
      z += all[at + 2];
    }
    Vector mean = new Vector(x, y, z).times(sense).unit();
    axis = mean.isFinite() ? mean : Vector.Z;
    cosine = mean.isFinite() ? furthest(axis).dot(axis) : -1;
  }

  /** Remembers each rounded normal in a small table. One that is forgotten is merely kept twice. */
  private static double[] thinned(double[] all) {
    int[] seen = new int[Math.min(4096, Integer.highestOneBit(all.length))];
    int count = 0;
    double[] kept = new double[all.length];
    for (int at = 0; at < all.length; at += 3) {
      int key = 1;
      for (int axis = at; axis < at + 3; axis++) {
        key = key * (2 * PARTS + 3) + (int) (all[axis] * PARTS + PARTS + 0.5);
      }
      if (seen[key & (seen.length - 1)] != key) {
        seen[key & (seen.length - 1)] = key;
        kept[count++] = all[at];
        kept[count++] = all[at + 1];
        kept[count++] = all[at + 2];
      }
    }
    return Arrays.copyOf(kept, count);
  }

  /** Whether some normal of this face may be opposite to one of the other. */
  boolean mayOppose(NormalCone other) {
    if (!mayOppose(other.axis, other.cosine)) {
      return false;
    }
    // The normals of a blend lie on an arc, which fills little of its cone. So a plane is sought
    // that has this face's normals on one side, and the opposites of the other's on the other.
    Vector way = axis.plus(other.axis).unit();
    for (int i = 0; i < TRIES && way.isFinite(); i++) {
      Vector worst = furthest(way).plus(other.furthest(way));
      if (worst.dot(way) > SLACK) {
        return false;
      }
      way = way.plus(worst.times(0.5)).unit();
    }
    return true;
  }

  /** Whether some normal may be opposite to a direction within a cone, by its axis and cosine. */
  boolean mayOppose(Vector otherAxis, double otherCosine) {
    if (cosine + otherCosine <= SLACK) {
      return true;
    }
    double sine = Math.sqrt(Math.abs(1 - cosine * cosine));
    double otherSine = Math.sqrt(Math.abs(1 - otherCosine * otherCosine));
    double bothCosine = cosine * otherCosine - sine * otherSine;
    double bothSine = sine * otherCosine + cosine * otherSine;
    return -axis.dot(otherAxis) >= bothCosine - SLACK * (bothSine + SLACK);
  }

  /** Whether no normal turns away from the axis, so that the surface has no overhang. */
  boolean isWithinHemisphere() {
    return cosine > -ROUNDING;
  }

  /** The normal that leans least towards a direction. A zero vector is no normal. */
  private Vector furthest(Vector direction) {
    double x = sense * direction.x();
    double y = sense * direction.y();
    double z = sense * direction.z();
    int furthest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at < normals.length; at += 3) {
      double leaning = x * normals[at] + y * normals[at + 1] + z * normals[at + 2];
      if (leaning < least && (normals[at] != 0 || normals[at + 1] != 0 || normals[at + 2] != 0)) {
        least = leaning;
        furthest = at;
      }
    }
    return Vector.at(normals, furthest / 3).times(sense);
  }
}
