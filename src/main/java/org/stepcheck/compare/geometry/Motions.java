package org.stepcheck.compare.geometry;

import org.stepcheck.compare.design.Occurrence;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;

/** Compares the motions that take something from where it stood to where it stands. */
public final class Motions {
  /** Half the size, in millimetres, that is assumed of something whose shape is not known. */
  private static final double UNKNOWN_REACH = 50;

  private Motions() {}

  /** The motion of a part's frame. */
  public static Transform ofFrame(Occurrence before, Occurrence after) {
    return before.world().inverse().then(after.world());
  }

  /** The furthest apart that two motions leave any point of a box. */
  public static double apart(Transform one, Transform other, Box box) {
    double most = 0;
    for (Vector point : Extents.corners(box.isEmpty() ? around(Vector.ZERO) : box)) {
      most = Math.max(most, one.point(point).distance(other.point(point)));
    }
    return most;
  }

  /** A box for something of which only the origin is known. */
  public static Box around(Vector origin) {
    return new Box(origin, origin).grown(UNKNOWN_REACH);
  }
}
