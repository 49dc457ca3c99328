package org.stepcheck.compare.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stepcheck.compare.design.Digests;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.proximity.BoxTree;
import org.stepcheck.support.Hashes;

/**
 * Seeks the motion of a part that was both moved and changed, so that it is not all called new.
 *
 * <p>Each map that keeps the axes is tried with a few shifts: those that bring a corner of the two
 * boxes together, and the one that most faces with the same rare outline vote for, as in a Hough
 * transform. A motion wins only if it brings far more vertices together than an expected one does.
 */
public final class MotionVote {
  /** An outline that more faces have than this says little of which is which. */
  private static final int RARE = 4;

  private static final int MOST_PAIRS = 2000;
  private static final int PROBES = 150;

  private record Pair(Vector from, Vector to) {}

  private final List<Pair> pairs = new ArrayList<>();
  private final List<Vector> probes = new ArrayList<>();
  private final BoxTree vertices;
  private final Box oldBox;
  private final double step;

  public MotionVote(Geometry before, Geometry after, double tolerance) {
    step = tolerance;
    List<List<Vector>> olds = outlines(before, true);
    List<List<Vector>> news = outlines(after, false);
    List<Vector> all = olds.stream().flatMap(List::stream).distinct().toList();
    for (int i = 0; i < all.size(); i += 1 + all.size() / PROBES) {
      probes.add(all.get(i));
    }
    oldBox = all.stream().map(at -> new Box(at, at)).reduce(Box.EMPTY, Box::join);
    vertices = BoxTree.of(news.stream().flatMap(List::stream).map(at -> new Box(at, at)).toList());
    Map<Long, List<Vector>> others = middles(news);
    middles(olds)
        .forEach(
            (outline, some) -> {
              List<Vector> alike = others.getOrDefault(outline, List.of());
              if (some.size() <= RARE && alike.size() <= RARE && pairs.size() < MOST_PAIRS) {
                some.forEach(from -> alike.forEach(to -> pairs.add(new Pair(from, to))));
              }
            });
  }

  /** The best of the expected motions, the first if they tie, unless another is clearly better. */
  public Transform winner(List<Transform> expected) {
    Transform best = Collections.max(expected, Comparator.comparingLong(this::votesFor));
    long needed = Math.max(Math.max(6, probes.size() / 4), 3 * votesFor(best) + 1);
    for (Transform map : needed > probes.size() ? List.<Transform>of() : Alignment.AXIS_MAPS) {
      Transform motion = Collections.max(candidates(map), Comparator.comparingLong(this::votesFor));
      long votes = votesFor(motion);
      if (votes >= needed) {
        // A later map is less plain, and on a symmetric part no better for a few more votes.
        needed = votes + 1 + votes / 4;
        best = motion;
      }
    }
    return best;
  }

  private List<Transform> candidates(Transform map) {
    Map<Long, List<Vector>> bins = new LinkedHashMap<>();
    for (Pair pair : pairs) {
      Vector shift = pair.to.minus(map.point(pair.from));
      bins.computeIfAbsent(Digests.of(shift, step), key -> new ArrayList<>()).add(shift);
    }
    Set<Vector> shifts = new LinkedHashSet<>();
    bins.values().stream()
        .max(Comparator.comparingInt(List::size))
        .map(Alignment::mean)
        .ifPresent(shifts::add);
    List<Vector> from = Extents.corners(oldBox.transformed(map));
    List<Vector> to = Extents.corners(vertices.box());
    for (int corner = 0; corner < from.size(); corner++) {
      shifts.add(to.get(corner).minus(from.get(corner)));
    }
    return shifts.stream().map(shift -> map.then(Transform.translation(shift))).toList();
  }

  private long votesFor(Transform motion) {
    return probes.stream()
        .filter(at -> vertices.nearest(motion.point(at), step, index -> 0) == 0)
        .count();
  }

  private static List<List<Vector>> outlines(Geometry geometry, boolean isOld) {
    return geometry.placed(Transform.IDENTITY, isOld).stream().map(PlacedPiece::corners).toList();
  }

  /** The middles of the faces, by the number and the spread of their corners. */
  private Map<Long, List<Vector>> middles(List<List<Vector>> outlines) {
    Map<Long, List<Vector>> middles = new LinkedHashMap<>();
    for (List<Vector> corners : outlines) {
      if (corners.size() > 2) {
        Vector middle = Alignment.mean(corners);
        double spread = corners.stream().mapToDouble(middle::distance).sum();
        long outline = Hashes.mix(corners.size(), Hashes.of(spread, step));
        middles.computeIfAbsent(outline, key -> new ArrayList<>()).add(middle);
      }
    }
    return middles;
  }
}
