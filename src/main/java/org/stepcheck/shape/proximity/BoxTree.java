package org.stepcheck.shape.proximity;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Vector;
import org.stepcheck.support.IntList;

/**
 * Nested boxes round numbered items, to find those near a point, a box, a line or each other.
 *
 * <p>It is a bounding volume hierarchy, built from the top. Each node is halved across the axis
 * along which the centres of its items spread most. Building takes n log n steps. The tree never
 * changes, so threads may share it, and the order of visits depends on the boxes alone.
 *
 * <p>Items whose centres coincide, or that would make the tree too deep, are halved by their
 * number. An empty box is never visited.
 */
public final class BoxTree {
  private static final int LEAF_SIZE = 4;
  private static final int MOST_UNEVEN_LEVELS = 48;

  /** Is told of two items whose boxes meet, and returns whether the search should go on. */
  public interface PairVisitor {
    boolean visit(int first, int second);
  }

  /**
   * Whether a box may hold what is sought. Its least x, y and z and its greatest start at a place.
   */
  public interface BoxTest {
    boolean admits(double[] boxes, int at);
  }

  private final double[] boxes;
  private final int[] order;
  private final double[] nodes;

  /** Each node has the items from its start to its end in the order. */
  private final int[] starts;

  private final int[] ends;

  /** The first child follows its node. This is the second, or 0 for a leaf. */
  private final int[] seconds;

  private int nodeCount;

  /** Keeps the array, which has the least x, y and z and the greatest of each item in turn. */
  public BoxTree(double[] boxes) {
    this.boxes = boxes;
    order = new int[boxes.length / Boxes.SIZE];
    int count = 0;
    for (int item = 0; item < order.length; item++) {
      if (Boxes.size(boxes, Boxes.SIZE * item) >= 0) {
        order[count++] = item;
      }
    }
    // No leaf but the root has fewer than two items, so there are no more nodes than items.
    int room = Math.max(1, count);
    nodes = new double[Boxes.SIZE * room];
    starts = new int[room];
    ends = new int[room];
    seconds = new int[room];
    build(0, count, 0, new double[Boxes.SIZE]);
  }

  /** The items are numbered as in the list. */
  public static BoxTree of(List<Box> items) {
    double[] boxes = new double[Boxes.SIZE * items.size()];
    for (int i = 0; i < items.size(); i++) {
      Boxes.set(boxes, Boxes.SIZE * i, items.get(i));
    }
    return new BoxTree(boxes);
  }

  /** The box round all items. */
  public Box box() {
    return Boxes.get(nodes, 0);
  }

  /** Visits the items whose boxes meet a box. */
  public void overlapping(Box box, IntConsumer visitor) {
    double[] window = new double[Boxes.SIZE];
    Boxes.set(window, 0, box);
    visit((all, at) -> Boxes.meet(window, 0, all, at, 0), visitor);
  }

  /** Lists the items whose boxes meet one that is given as six numbers. It suits hot loops. */
  public void overlapping(double[] box, IntList found) {
    collect(0, box, found);
  }

  /** Visits the items whose boxes an endless line meets. */
  public void along(Vector origin, Vector direction, IntConsumer visitor) {
    double[] from = {origin.x(), origin.y(), origin.z()};
    double[] step = {direction.x(), direction.y(), direction.z()};
    visit((all, at) -> isOnLine(all, at, from, step), visitor);
  }

  /** Visits the items whose boxes pass a test. A box that holds one that passes must pass too. */
  public void visit(BoxTest test, IntConsumer visitor) {
    visit(0, test, visitor);
  }

  /** Visits each pair of items whose boxes come within a margin, once. False if it was stopped. */
  public boolean pairs(double margin, PairVisitor visitor) {
    return pairsWithin(0, margin, visitor);
  }

  /**
   * Finds the least distance of any item from a point, trying nearer boxes first.
   *
   * @param limit items further away than this are of no interest, and it is returned if all are
   * @param distance gives that of an item, which must be no less than that of its box
   */
  public double nearest(Vector point, double limit, IntToDoubleFunction distance) {
    return nearest(0, point, limit, distance);
  }

  private int build(int start, int end, int level, double[] centres) {
    int node = nodeCount++;
    starts[node] = start;
    ends[node] = end;
    Boxes.clear(nodes, Boxes.SIZE * node);
    if (end - start <= LEAF_SIZE) {
      for (int i = start; i < end; i++) {
        Boxes.join(nodes, Boxes.SIZE * node, boxes, Boxes.SIZE * order[i]);
      }
      return node;
    }
    int middle = level < MOST_UNEVEN_LEVELS ? split(start, end, centres) : start;
    middle =
        middle == start || middle == end
            ? (start + end) >>> 1
            : Math.max(start + 2, Math.min(end - 2, middle));
    build(start, middle, level + 1, centres);
    seconds[node] = build(middle, end, level + 1, centres);
    Boxes.join(nodes, Boxes.SIZE * node, nodes, Boxes.SIZE * (node + 1));
    Boxes.join(nodes, Boxes.SIZE * node, nodes, Boxes.SIZE * seconds[node]);
    return node;
  }

  /** Puts the items of the lower half first, and returns where the others start. */
  private int split(int start, int end, double[] centres) {
    Boxes.clear(centres, 0);
    // A few dozen items show well enough how the centres spread.
    for (int i = start; i < end; i += 1 + (end - start) / 32) {
      int at = Boxes.SIZE * order[i];
      Boxes.include(
          centres,
          0,
          boxes[at] + boxes[at + 3],
          boxes[at + 1] + boxes[at + 4],
          boxes[at + 2] + boxes[at + 5]);
    }
    int axis = centres[4] - centres[1] > centres[3] - centres[0] ? 1 : 0;
    axis = centres[5] - centres[2] > centres[axis + 3] - centres[axis] ? 2 : axis;
    double cut = (centres[axis] + centres[axis + 3]) / 2;
    int middle = start;
    for (int i = start; i < end; i++) {
      int item = order[i];
      if (boxes[Boxes.SIZE * item + axis] + boxes[Boxes.SIZE * item + axis + 3] < cut) {
        order[i] = order[middle];
        order[middle++] = item;
      }
    }
    return middle;
  }

  private void visit(int node, BoxTest test, IntConsumer visitor) {
    if (!test.admits(nodes, Boxes.SIZE * node)) {
      return;
    }
    if (seconds[node] != 0) {
      visit(node + 1, test, visitor);
      visit(seconds[node], test, visitor);
      return;
    }
    for (int i = starts[node]; i < ends[node]; i++) {
      if (test.admits(boxes, Boxes.SIZE * order[i])) {
        visitor.accept(order[i]);
      }
    }
  }

  private void collect(int node, double[] box, IntList found) {
    if (seconds[node] == 0) {
      for (int i = starts[node]; i < ends[node]; i++) {
        if (Boxes.meet(box, 0, boxes, Boxes.SIZE * order[i], 0)) {
          found.add(order[i]);
        }
      }
      return;
    }
    if (Boxes.meet(box, 0, nodes, Boxes.SIZE * (node + 1), 0)) {
      collect(node + 1, box, found);
    }
    if (Boxes.meet(box, 0, nodes, Boxes.SIZE * seconds[node], 0)) {
      collect(seconds[node], box, found);
    }
  }

  private boolean pairsWithin(int node, double margin, PairVisitor visitor) {
    if (seconds[node] == 0) {
      return pairsOfLeaves(node, node, margin, visitor);
    }
    return pairsWithin(node + 1, margin, visitor)
        && pairsWithin(seconds[node], margin, visitor)
        && pairsBetween(node + 1, seconds[node], margin, visitor);
  }

  private boolean pairsBetween(int node, int other, double margin, PairVisitor visitor) {
    if (!Boxes.meet(nodes, Boxes.SIZE * node, nodes, Boxes.SIZE * other, margin)) {
      return true;
    }
    if (seconds[node] != 0
        && (seconds[other] == 0
            || Boxes.size(nodes, Boxes.SIZE * node) > Boxes.size(nodes, Boxes.SIZE * other))) {
      return pairsBetween(node + 1, other, margin, visitor)
          && pairsBetween(seconds[node], other, margin, visitor);
    }
    if (seconds[other] == 0) {
      return pairsOfLeaves(node, other, margin, visitor);
    }
    return pairsBetween(node, other + 1, margin, visitor)
        && pairsBetween(node, seconds[other], margin, visitor);
  }

  private boolean pairsOfLeaves(int leaf, int other, double margin, PairVisitor visitor) {
    for (int i = starts[leaf]; i < ends[leaf]; i++) {
      for (int j = leaf == other ? i + 1 : starts[other]; j < ends[other]; j++) {
        if (Boxes.meet(boxes, Boxes.SIZE * order[i], boxes, Boxes.SIZE * order[j], margin)
            && !visitor.visit(order[i], order[j])) {
          return false;
        }
      }
    }
    return true;
  }

  private double nearest(int node, Vector point, double limit, IntToDoubleFunction distance) {
    double best = limit;
    if (seconds[node] == 0) {
      for (int i = starts[node]; i < ends[node]; i++) {
        if (distance(boxes, order[i], point) <= best) {
          double found = distance.applyAsDouble(order[i]);
          best = found < best ? found : best;
        }
      }
      return best;
    }
    double toFirst = distance(nodes, node + 1, point);
    double toSecond = distance(nodes, seconds[node], point);
    boolean inOrder = toFirst <= toSecond;
    if ((inOrder ? toFirst : toSecond) <= best) {
      best = nearest(inOrder ? node + 1 : seconds[node], point, best, distance);
    }
    return (inOrder ? toSecond : toFirst) <= best
        ? nearest(inOrder ? seconds[node] : node + 1, point, best, distance)
        : best;
  }

  private static double distance(double[] all, int index, Vector point) {
    return Boxes.distance(all, Boxes.SIZE * index, point.x(), point.y(), point.z());
  }

  /** The stretches of the line between the sides of the box, one for each axis, must overlap. */
  private static boolean isOnLine(double[] all, int at, double[] from, double[] step) {
    double enter = Double.NEGATIVE_INFINITY;
    double leave = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < 3; axis++) {
      double low = all[at + axis] - from[axis];
      double high = all[at + axis + 3] - from[axis];
      if (step[axis] != 0) {
        double first = (step[axis] > 0 ? low : high) / step[axis];
        double last = (step[axis] > 0 ? high : low) / step[axis];
        enter = first > enter ? first : enter;
        leave = last < leave ? last : leave;
      } else if (low > 0 || high < 0) {
        return false;
      }
    }
    return enter <= leave;
  }
}
