package org.stepcheck.shape.proximity.crossing;

import java.util.Arrays;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.proximity.BoxTree;
import org.stepcheck.shape.proximity.Boxes;
import org.stepcheck.support.IntList;

/**
 * Cuts the net of a surface into blocks of a few dozen points, and encloses each in a box and in a
 * slab: the space between two planes along the block. A slanting or curved face fills little of its
 * own box, so patches rule out most of what comes near it, before any point is worked out.
 *
 * <p>A block of control points has all that bear on its spans, so neighbours overlap. A block that
 * closes on itself has no direction, and its slab is all of space.
 */
final class Patches {
  /** The unit normal of a slab, and the least and the greatest level along it. */
  private static final int SLAB = 5;

  private static final int MOST_SCANNED = 16;

  /** A patch is tried only if it may be this much nearer than the best so far. */
  private static final double NEARER = 0.7;

  private final PointNet net;
  private final PointNet.Block[] rows;
  private final PointNet.Block[] columns;
  private final double[] boxes;
  private final double[] slabs;
  private final double[] margins;
  private final BoxTree tree;
  private final IntList near = new IntList();
  private int lastPatch;

  Patches(PointNet net, double noise) {
    this.net = net;
    rows = net.blocks(true);
    columns = net.blocks(false);
    boxes = Boxes.empty(rows.length * columns.length);
    slabs = new double[SLAB * rows.length * columns.length];
    margins = new double[rows.length * columns.length];
    for (int patch = 0; patch < margins.length; patch++) {
      enclose(patch, noise);
    }
    tree = new BoxTree(boxes);
  }

  PointNet.Block rows(int patch) {
    return rows[patch / columns.length];
  }

  PointNet.Block columns(int patch) {
    return columns[patch % columns.length];
  }

  private void enclose(int patch, double noise) {
    PointNet.Block down = rows(patch);
    PointNet.Block along = columns(patch);
    Vector rising =
        net.point(down.last(), along.last()).minus(net.point(down.first(), along.first()));
    Vector falling =
        net.point(down.first(), along.last()).minus(net.point(down.last(), along.first()));
    Vector normal = rising.cross(falling).unit();
    int slab = SLAB * patch;
    if (normal.isFinite()) {
      slabs[slab] = normal.x();
      slabs[slab + 1] = normal.y();
      slabs[slab + 2] = normal.z();
    }
    double[] p = net.points;
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = down.first(); i <= down.last(); i++) {
      for (int at = 3 * net.node(i, along.first()); at <= 3 * net.node(i, along.last()); at += 3) {
        Boxes.include(boxes, Boxes.SIZE * patch, p[at], p[at + 1], p[at + 2]);
        double level = level(slabs, slab, p, at);
        low = level < low ? level : low;
        high = level > high ? level : high;
      }
    }
    double margin = net.margin(down, along);
    margins[patch] = margin;
    Boxes.grow(boxes, Boxes.SIZE * patch, margin + noise);
    slabs[slab + 3] = low - margin;
    slabs[slab + 4] = high + margin;
  }

  /** Whether a box meets that of some patch. */
  boolean mayMeet(double[] box) {
    near.clear();
    tree.overlapping(box, near);
    return near.size() > 0;
  }

  /** Whether an arc may meet the surface. The array has its three points, a stride apart. */
  boolean mayMeet(double[] arcBox, double[] points, int at, int stride, double noise) {
    if (!mayMeet(arcBox)) {
      return false;
    }
    for (int i = 0; i < near.size(); i++) {
      int slab = SLAB * near.get(i);
      double start = level(slabs, slab, points, at);
      double end = level(slabs, slab, points, at + 2 * stride);
      // The arc lies in the triangle of its ends and this control point.
      double control = 2 * level(slabs, slab, points, at + stride) - (start + end) / 2;
      double low = slabs[slab + 3] - noise;
      double high = slabs[slab + 4] + noise;
      if ((start >= low || end >= low || control >= low)
          && (start <= high || end <= high || control <= high)) {
        return true;
      }
    }
    return false;
  }

  /** The patches whose boxes meet a box. */
  int[] near(double[] box) {
    near.clear();
    tree.overlapping(box, near);
    return near.toArray();
  }

  /** Whether a patch may reach through the surface of another face. */
  boolean mayMeet(int patch, CrossingFace target, double noise, WorkLimit work) {
    if (target.isFreeForm()) {
      return mayMeet(patch, target.patches(), work);
    }
    work.spend(2);
    Heights heights = target.heights();
    Box box = Boxes.get(boxes, Boxes.SIZE * patch);
    Vector centre = box.centre();
    heights.measure(centre.x(), centre.y(), centre.z());
    if (!target.isFlat()) {
      return heights.distance < box.diagonal() / 2;
    }
    double level = centre.dot(heights.normal()) - heights.height;
    double[] slab = {
      heights.normalX, heights.normalY, heights.normalZ, level + noise, level - noise
    };
    return reaches(patch, slab, 0);
  }

  private boolean mayMeet(int patch, Patches other, WorkLimit work) {
    for (int otherPatch :
        other.near(Arrays.copyOfRange(boxes, Boxes.SIZE * patch, Boxes.SIZE * (patch + 1)))) {
      work.spend(8);
      if (reaches(patch, other.slabs, SLAB * otherPatch)
          && other.reaches(otherPatch, slabs, SLAB * patch)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a patch reaches above the floor of a slab, and below its ceiling. */
  private boolean reaches(int patch, double[] others, int slab) {
    PointNet.Block down = rows(patch);
    PointNet.Block along = columns(patch);

    double margin = margins[patch];
    double low = others[slab + 3] - margin;
    double high = others[slab + 4] + margin;
    boolean overLow = false;
    boolean underHigh = false;
    for (int i = down.first(); i <= down.last() && !(overLow && underHigh); i++) {
      for (int at = 3 * net.node(i, along.first()); at <= 3 * net.node(i, along.last()); at += 3) {
        double level = level(others, slab, net.points, at);
        overLow |= level >= low;
        underHigh |= level <= high;
      }
    }
    return overLow && underHigh;
  }

  private static double level(double[] slabs, int slab, double[] points, int at) {
    return points[at] * slabs[slab]
        + points[at + 1] * slabs[slab + 1]
        + points[at + 2] * slabs[slab + 2];
  }

  /** Finds about the nearest point of the net, and writes its u and v and then its distance. */
  void locate(Vector point, double[] found, WorkLimit work) {
    found[2] = Double.POSITIVE_INFINITY;
    double[] place = {point.x(), point.y(), point.z()};
    if (margins.length == 0 || margins.length > MOST_SCANNED) {
      tree.nearest(point, found[2], patch -> tryPatch(patch, point, place, found, work));
      return;
    }
    // Points come in runs, so the patch of the last one mostly rules out all others.
    int first = lastPatch;
    tryPatch(first, point, place, found, work);
    for (int patch = 0; patch < margins.length; patch++) {
      if (patch != first
          && Boxes.distance(boxes, Boxes.SIZE * patch, place[0], place[1], place[2])
              < NEARER * found[2]) {
        tryPatch(patch, point, place, found, work);
      }
    }
  }

  private double tryPatch(int patch, Vector point, double[] place, double[] found, WorkLimit work) {
    double level = level(slabs, SLAB * patch, place, 0);
    double before = found[2];
    if (slabs[SLAB * patch + 3] - level < NEARER * before
        && level - slabs[SLAB * patch + 4] < NEARER * before) {
      work.spend(4);
      net.locate(point, rows(patch), columns(patch), found);
      lastPatch = found[2] < before ? patch : lastPatch;
    }
    return found[2];
  }
}
