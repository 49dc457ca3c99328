package org.stepcheck.shape.proximity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Vector;

/**
 * Estimates a volume from parallel lines: it is the integral, over a plane across the lines, of the
 * length that each line has inside it.
 *
 * <p>Lines are cast in batches, each spread evenly over the shadow of one box by Roberts' R2
 * sequence. Boxes may overlap and differ in size by any factor. Each length is divided by the
 * number of lines per unit of area that all batches together have at its place: the balance
 * heuristic of Veach and Guibas (1995). So a small box finds a small overlap, and none is counted
 * twice.
 *
 * <pre>
 *    \  \  \ \\\\ \  \     few lines through the whole,
 *   +-\--\--\-\\\\-\--\+   many through the small box
 *   |  \  \  +\\\\+ \  |
 *   +---\--\-+-\\\\--\-+
 * </pre>
 *
 * <p>Nothing is random, so the same solids always give the same figure. For one thread.
 */
final class LineSamples {
  /** Along no axis and no diagonal, so that the faces of common parts are met at a good angle. */
  static final Vector DIRECTION = new Vector(0.5077, 0.5893, 0.6361).unit();

  private static final double FIRST_STEP = 0.7548776662466927;
  private static final double SECOND_STEP = 0.5698402909980532;

  /** What a line has inside the volume: a length, the box round it, and a point that is in it. */
  record Cut(double length, Box box, Vector inside) {}

  /** A cut, and the batch whose line made it. */
  private record Sample(Cut cut, int batch) {}

  /** The box that a batch was cast through, that round its cuts, and its share of the doubt. */
  record Yield(Box box, Box found, double share) {}

  /**
   * The volume so far.
   *
   * @param doubt its standard error if the lines were random, which overstates it
   * @param inside a point within it, or null if no line was cut
   */
  record Estimate(double volume, double doubt, @Nullable Vector inside, List<Yield> yields) {}

  private final Function<Vector, @Nullable Cut> cutter;
  private final List<Box> boxes = new ArrayList<>();
  private final List<Double> densities = new ArrayList<>();
  private final List<Sample> samples = new ArrayList<>();
  private int count;

  /** The cutter is given a point of each line, and returns null if the line misses the volume. */
  LineSamples(Function<Vector, @Nullable Cut> cutter) {
    this.cutter = cutter;
  }

  /** How many lines were cast. */
  int count() {
    return count;
  }

  /** The shadow of a box is that of its three lower sides. */
  void cast(Box box, int lines) {
    Vector size = box.max().minus(box.min());
    double ofX = size.y() * size.z() * DIRECTION.x();
    double ofY = size.z() * size.x() * DIRECTION.y();
    double ofZ = size.x() * size.y() * DIRECTION.z();
    double shadow = ofX + ofY + ofZ;
    if (box.isEmpty() || !(shadow > 0) || lines == 0) {
      return;
    }
    for (int i = 0; i < lines; i++) {
      count++;
      double s = (0.5 + count * FIRST_STEP) % 1 * shadow;
      double t = (0.5 + count * SECOND_STEP) % 1;
      Vector offset =
          s < ofX
              ? new Vector(0, s / ofX * size.y(), t * size.z())
              : s < ofX + ofY
                  ? new Vector(t * size.x(), 0, (s - ofX) / ofY * size.z())
                  : new Vector((s - ofX - ofY) / ofZ * size.x(), t * size.y(), 0);
      Cut cut = cutter.apply(box.min().plus(offset));
      if (cut != null) {
        samples.add(new Sample(cut, boxes.size()));
      }
    }
    boxes.add(box);
    densities.add(lines / shadow);
  }

  Estimate estimate() {
    if (samples.isEmpty()) {
      return new Estimate(0, 0, null, List.of());
    }
    BoxTree tree = BoxTree.of(boxes);
    double[] squares = new double[boxes.size()];
    Box[] found = new Box[boxes.size()];
    Arrays.fill(found, Box.EMPTY);
    double volume = 0;
    double variance = 0;
    Cut longest = samples.get(0).cut;
    for (Sample sample : samples) {
      double part = sample.cut.length / densityAt(sample, tree);
      volume += part;
      variance += part * part;
      squares[sample.batch] += part * part;
      found[sample.batch] = found[sample.batch].join(sample.cut.box);
      longest = sample.cut.length > longest.length ? sample.cut : longest;
    }
    List<Yield> yields = new ArrayList<>();
    for (int i = 0; i < squares.length; i++) {
      if (squares[i] > 0) {
        yields.add(new Yield(boxes.get(i), found[i], squares[i] / variance));
      }
    }
    return new Estimate(volume, Math.sqrt(variance), longest.inside, yields);
  }

  private double densityAt(Sample sample, BoxTree tree) {
    double[] sum = {densities.get(sample.batch)};
    tree.along(
        sample.cut.inside,
        DIRECTION,
        batch -> sum[0] += batch == sample.batch ? 0 : densities.get(batch));
    return sum[0];
  }
}
