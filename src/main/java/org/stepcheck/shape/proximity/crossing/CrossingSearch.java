package org.stepcheck.shape.proximity.crossing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stepcheck.geometry.ParameterRange;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.brep.Loop;
import org.stepcheck.shape.face.TracedFace;
import org.stepcheck.shape.face.TracedLoop;
import org.stepcheck.shape.proximity.BoxTree;
import org.stepcheck.shape.proximity.Boxes;
import org.stepcheck.support.IntList;

/**
 * Finds the faces of one body that cross each other or themselves.
 *
 * <p>Two faces that cross meet in a curve. Either that curve ends on an edge of one of them, which
 * so pierces the other; or it is closed. A closed curve goes round a closed surface, and is met by
 * a line across the face, or it surrounds a bulge. {@link PiercingFinder}, {@link BulgeFinder} and
 * {@link FoldFinder} look for seeds of each kind among the faces whose boxes meet, and {@link
 * CrossingGauge} decides. So a seed that is wrong costs time, and never raises an alarm.
 *
 * <p>The faces must be turned the same way. Each has a limit of work, and so has the body. A face
 * that reaches a limit is left undecided. The result depends on the order of the faces alone.
 */
public final class CrossingSearch {
  /** The steps that any body may take, on top of those that the size of its faces allows. */
  private static final long BASE_STEPS = 20_000_000;

  private final List<CrossingFace> faces = new ArrayList<>();
  private final double leastNoise;
  private final double gapLimit;
  private final List<Path> paths = new ArrayList<>();
  private final Map<Edge, Path> ofEdges = new HashMap<>();
  private final WorkLimit work = new WorkLimit(BASE_STEPS, null);
  private double[] boxes = Boxes.empty(0);

  /**
   * What a search found.
   *
   * @param crossings the deepest of each pair of faces
   * @param undecided the instances of the faces that were given up
   */
  public record Result(List<Crossing> crossings, int[] undecided) {}

  /**
   * @param uncertainty a crossing that is no deeper than this and the gaps of its faces is none
   * @param gapLimit any crossing that is deeper than this will do for a pair of faces
   */
  public CrossingSearch(double uncertainty, double gapLimit) {
    leastNoise = uncertainty / 2;
    this.gapLimit = gapLimit;
  }

  /**
   * Adds a bounded face.
   *
   * @param gap the widest between the face and its edges
   * @param inward whether its loops turn it towards the material, as some files write a void
   */
  public void add(Face face, TracedFace trace, double gap, boolean inward) {
    faces.add(new CrossingFace(faces.size(), face, trace, leastNoise + gap, inward, work));
  }

  public Result run() {
    boxes = Boxes.empty(faces.size());
    for (CrossingFace face : faces) {
      outline(face);
    }
    BoxTree tree = new BoxTree(boxes);
    CrossingGauge gauge = new CrossingGauge(boxes, gapLimit);
    searchPaths(tree, gauge);
    tree.pairs(0, (i, j) -> searchPair(faces.get(i), faces.get(j), gauge));
    for (CrossingFace face : faces) {
      searchPair(face, face, gauge);
    }
    IntList instances = new IntList();
    for (CrossingFace face : faces) {
      if (face.work.isExceeded()) {
        instances.add(face.face.instance());
      }
    }
    return new Result(gauge.crossings(), instances.toArray());
  }

  /** Finds the paths and the box of a face. */
  private void outline(CrossingFace face) {
    double[] box = Boxes.empty(1);
    for (Loop loop : face.face.loops()) {
      for (EdgeUse use : loop.uses()) {
        Path path = ofEdges.get(use.edge());
        if (path == null) {
          path = Path.of(use.edge(), face);
          ofEdges.put(use.edge(), path);
          paths.add(path);
        } else if (path.neighbour == null) {
          path.neighbour = face;
        }
        face.allowFor(path.size());
        Boxes.join(box, 0, path.box, 0);
      }
    }
    try {
      face.widen(box);
      Boxes.join(boxes, Boxes.SIZE * face.number, box, 0);
      if (!face.isFlat()) {
        addLinesAcross(face);
      }
    } catch (WorkLimit.Exceeded tooMuch) {
      face.work.giveUp();
    }
  }

  /** A face that goes round its surface with no seam gets a line where the seam would be. */
  private void addLinesAcross(CrossingFace face) {
    TracedLoop first = null;
    TracedLoop second = null;
    for (TracedLoop loop : face.trace().loops()) {
      if (loop.isWinding()) {
        second = first;
        first = loop;
      }
    }
    double[] bounds = face.bounds;
    if (first != null && second != null) {
      paths.add(between(face, first, second));
    } else if (first != null || face.trace().outline() < 0 || face.trace().isRemainder()) {
      double u = (bounds[0] + bounds[2]) / 2;
      double v = (bounds[1] + bounds[3]) / 2;
      if (first == null || first.uTurns() != 0) {
        paths.add(Path.across(face, u, bounds[1], u, bounds[3]));
      }
      if (first == null || first.vTurns() != 0) {
        paths.add(Path.across(face, bounds[0], v, bounds[2], v));
      }
    }
  }

  /** From the start of one winding loop to the nearest point of the other, which is on its edge. */
  private static Path between(CrossingFace face, TracedLoop from, TracedLoop to) {
    boolean roundU = from.uTurns() != 0;
    ParameterRange range = roundU ? face.surface().u() : face.surface().v();
    double start = roundU ? from.u(0) : from.v(0);
    int best = 0;
    double end = Double.POSITIVE_INFINITY;
    for (int i = 0; i < to.size(); i++) {
      double near = range.near(roundU ? to.u(i) : to.v(i), start);
      if (Math.abs(near - start) < Math.abs(end - start)) {
        end = near;
        best = i;
      }
    }
    return Path.across(
        face, from.u(0), from.v(0), roundU ? end : to.u(best), roundU ? to.v(best) : end);
  }

  private void searchPaths(BoxTree tree, CrossingGauge gauge) {
    PiercingFinder.Listener listener =
        (path, target, point) -> {
          gauge.measureAt(path.face, target, point);
          if (path.neighbour != null) {
            gauge.measureAt(path.neighbour, target, point);
          }
        };
    IntList near = new IntList();
    for (int i = 0; i < paths.size() && !work.isExceeded(); i++) {
      Path path = paths.get(i);
      near.clear();
      tree.overlapping(path.box, near);
      work.allow(-near.size());
      for (int k = 0; k < near.size(); k++) {
        int number = near.get(k);
        CrossingFace target = faces.get(number);
        if (number != path.face.number
            && (path.neighbour == null || number != path.neighbour.number)) {
          try {
            PiercingFinder.find(path, target, boxes, listener);
          } catch (WorkLimit.Exceeded tooMuch) {
            (path.face.work.isExceeded() ? path.face : target).work.giveUp();
          }
        }
      }
    }
  }

  /** Returns whether the body has work left. */
  private boolean searchPair(CrossingFace first, CrossingFace second, CrossingGauge gauge) {
    try {
      if (first.number == second.number) {
        FoldFinder.find(first, gauge);
      } else if (!first.work.isExceeded() && !second.work.isExceeded()) {
        BulgeFinder.find(first, second, boxes, gauge);
      }
    } catch (WorkLimit.Exceeded tooMuch) {
      (first.work.isExceeded() ? first : second).work.giveUp();
    }
    work.allow(-1);
    return !work.isExceeded();
  }
}
