package org.stepcheck.shape.proximity;

import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Vector;

/**
 * Boxes along the axes, packed in an array for hot loops. Each takes six numbers from its place on:
 * the least x, y and z, and then the greatest.
 */
public final class Boxes {
  public static final int SIZE = 6;

  private Boxes() {}

  /** Boxes that hold nothing yet. */
  public static double[] empty(int count) {
    double[] boxes = new double[SIZE * count];
    for (int at = 0; at < boxes.length; at += SIZE) {
      clear(boxes, at);
    }
    return boxes;
  }

  public static void clear(double[] boxes, int at) {
    for (int axis = at; axis < at + 3; axis++) {
      boxes[axis] = Double.POSITIVE_INFINITY;
      boxes[axis + 3] = Double.NEGATIVE_INFINITY;
    }
  }

  public static void set(double[] boxes, int at, Box box) {
    boxes[at] = box.min().x();
    boxes[at + 1] = box.min().y();
    boxes[at + 2] = box.min().z();
    boxes[at + 3] = box.max().x();
    boxes[at + 4] = box.max().y();
    boxes[at + 5] = box.max().z();
  }

  public static Box get(double[] boxes, int at) {
    return new Box(Vector.at(boxes, at / 3), Vector.at(boxes, at / 3 + 1));
  }

  public static void include(double[] boxes, int at, double x, double y, double z) {
    stretch(boxes, at, x, x);
    stretch(boxes, at + 1, y, y);
    stretch(boxes, at + 2, z, z);
  }

  public static void join(double[] boxes, int at, double[] others, int other) {
    stretch(boxes, at, others[other], others[other + 3]);
    stretch(boxes, at + 1, others[other + 1], others[other + 4]);
    stretch(boxes, at + 2, others[other + 2], others[other + 5]);
  }

  /** Widens a box along one axis, which is added to its place. */
  public static void stretch(double[] boxes, int axis, double low, double high) {
    if (low < boxes[axis]) {
      boxes[axis] = low;
    }
    if (high > boxes[axis + 3]) {
      boxes[axis + 3] = high;
    }
  }

  public static void grow(double[] boxes, int at, double margin) {
    for (int axis = at; axis < at + 3; axis++) {
      boxes[axis] -= margin;
      boxes[axis + 3] += margin;
    }
  }

  /** Whether two boxes are no further apart than a margin along each axis. */
  public static boolean meet(double[] boxes, int at, double[] others, int other, double margin) {
    return boxes[at] - margin <= others[other + 3]
        && boxes[at + 3] + margin >= others[other]
        && boxes[at + 1] - margin <= others[other + 4]
        && boxes[at + 4] + margin >= others[other + 1]
        && boxes[at + 2] - margin <= others[other + 5]
        && boxes[at + 5] + margin >= others[other + 2];
  }

  /** Zero for a point inside. */
  public static double distance(double[] boxes, int at, double x, double y, double z) {
    return Vector.length(beyond(boxes, at, x), beyond(boxes, at + 1, y), beyond(boxes, at + 2, z));
  }

  /** The sum of the three sides, as a quick measure of size. */
  public static double size(double[] boxes, int at) {
    return boxes[at + 3]
        - boxes[at]
        + boxes[at + 4]
        - boxes[at + 1]
        + boxes[at + 5]
        - boxes[at + 2];
  }

  private static double beyond(double[] boxes, int axis, double value) {
    if (value < boxes[axis]) {
      return boxes[axis] - value;
    }
    return value > boxes[axis + 3] ? value - boxes[axis + 3] : 0;
  }
}
