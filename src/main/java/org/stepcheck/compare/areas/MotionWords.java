package org.stepcheck.compare.areas;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.stepcheck.compare.Words;
import org.stepcheck.compare.geometry.Motions;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;

/**
 * Says what a motion does to something, such as "turned by 90° about z". A turn that moves no point
 * by as much as the tolerance is not mentioned.
 *
 * @param kind that of the change
 * @param text follows the name of what moved
 */
record MotionWords(String kind, String text) {
  private static final double ALONG_AXIS = 1 - 1e-8;

  /**
   * Finds the words.
   *
   * @param box round what moves, before it does
   * @param origin its own. If that stays, the way that its middle goes is no news
   */
  static MotionWords of(Transform motion, Box box, Vector origin, double tolerance) {
    double radius = box.diagonal() / 2;
    Vector shift = motion.point(box.centre()).minus(box.centre());
    double scale = motion.scale();
    List<String> clauses = new ArrayList<>();
    String kind = "moved";
    if (motion.mirrors()) {
      kind = "mirrored";
      String plane = plane(motion, box, tolerance);
      clauses.add("is mirrored" + plane);
      shift = plane.isEmpty() ? shift : Vector.ZERO;
    } else if (angle(motion) * radius > tolerance / 2) {
      kind = "turned";
      String degrees = Words.number(Math.toDegrees(angle(motion)), 4);
      clauses.add("turned by " + degrees + "° about " + direction(axis(motion), false));
    }
    if (Math.abs(scale - 1) * radius > tolerance / 2) {
      kind = "scaled";
      String times = Words.number(Math.max(scale, 1 / scale), Math.abs(scale - 1) < 0.01 ? 6 : 4);
      clauses.add(0, scale > 1 ? "is " + times + " times as large" : "is 1/" + times + " as large");
    }
    if (clauses.isEmpty()) {
      clauses.add("moved by " + way(shift, tolerance));
    } else if (shift.length() > tolerance
        && motion.point(origin).distance(origin) > tolerance * Math.max(1, scale)) {
      clauses.add("its middle moved by " + way(shift, tolerance));
    }
    return new MotionWords(kind, String.join(", and ", clauses));
  }

  /** Such as {@code 2 mm along -z}. */
  static String way(Vector shift, double tolerance) {
    String length = Words.beyond(shift.length(), tolerance) + " mm";
    return shift.length() > 0 ? length + " along " + direction(shift.unit(), true) : length;
  }

  private static String direction(Vector unit, boolean isSigned) {
    double[] shares = {unit.x(), unit.y(), unit.z()};
    for (int axis = 0; axis < shares.length; axis++) {
      if (Math.abs(shares[axis]) > ALONG_AXIS) {
        return (isSigned && shares[axis] < 0 ? "-" : "") + "xyz".charAt(axis);
      }
    }
    return Words.point(unit);
  }

  private static double angle(Transform motion) {
    double cosine = ((motion.x().x() + motion.y().y() + motion.z().z()) / motion.scale() - 1) / 2;
    return Math.atan2(skew(motion).length() / 2 / motion.scale(), cosine);
  }

  /** Along the axis of a turn, and twice the sine of its angle long. */
  private static Vector skew(Transform motion) {
    return new Vector(
        motion.y().z() - motion.z().y(),
        motion.z().x() - motion.x().z(),
        motion.x().y() - motion.y().x());
  }

  /** In a half turn, each vector and its image add up to one along the axis. */
  private static Vector axis(Transform motion) {
    return skew(motion).length() > 1e-6 * motion.scale()
        ? skew(motion).unit()
        : longest(way -> way.plus(motion.direction(way).unit()));
  }

  /** Names the plane of a plain mirroring across an axis; empty for any other. */
  private static String plane(Transform motion, Box box, double tolerance) {
    Vector normal = longest(way -> way.minus(motion.direction(way)));
    String axis = direction(normal, false);
    if (axis.length() > 1
        || Motions.apart(motion.then(motion), Transform.IDENTITY, box) > tolerance) {
      return "";
    }
    Vector onPlane = motion.origin().times(0.5);
    double level = List.of(onPlane.x(), onPlane.y(), onPlane.z()).get("xyz".indexOf(axis));
    boolean isPlain = motion.x().x() + motion.y().y() + motion.z().z() > 0;
    return isPlain ? " in the plane " + axis + " = " + Words.decimals(level, 3) : "";
  }

  private static Vector longest(UnaryOperator<Vector> ofAxis) {
    List<Vector> ways = Stream.of(Vector.X, Vector.Y, Vector.Z).map(ofAxis).toList();
    return Collections.max(ways, Comparator.comparingDouble(Vector::length)).unit();
  }
}
