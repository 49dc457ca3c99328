package org.stepcheck.rule.quality.automotive;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.proximity.BoxTree;

/**
 * Finds where a chain of curves comes back near itself. The curves are followed by chords that
 * stray by a twentieth of the limit, and a tree of boxes gives the chords that are near each other.
 *
 * <p>Every curve is near itself a little further on, so two places count only if the way between
 * them along the chain is over ten times the limit, both ways round if the chain is closed.
 */
final class NearChords {
  private static final double STRAY = 0.05;
  private static final double DETOUR = 10;
  private static final int MOST_PAIRS_PER_CHORD = 500;

  /** The start is so far along the chain. */
  private record Chord(Edge edge, Vector start, Vector end, double along) {}

  private final double limit;
  private final List<Chord> chords = new ArrayList<>();
  private double length;
  private Approach nearest = Approach.NONE;
  private long pairs;

  NearChords(double limit) {
    this.limit = limit;
  }

  /** Adds the next curve of the chain, which must have been read. */
  void add(Edge edge, boolean forward) {
    double[] points = Objects.requireNonNull(edge.segment()).polyline(STRAY * limit);
    int last = points.length / 3 - 1;
    for (int i = 0; i < last; i++) {
      Vector start = Vector.at(points, forward ? i : last - i);
      Vector end = Vector.at(points, forward ? i + 1 : last - i - 1);
      chords.add(new Chord(edge, start, end, length));
      length += start.distance(end);
    }
  }

  /**
   * The nearest approach; infinitely far if there is none near the limit. Null if the chain is so
   * tangled that the search was given up.
   *
   * @param counts says whether an approach between two edges is of interest
   */
  @Nullable Approach search(BiPredicate<Edge, Edge> counts) {
    List<Box> boxes = new ArrayList<>();
    for (Chord chord : chords) {
      boxes.add(Box.EMPTY.including(chord.start).including(chord.end));
    }
    boolean finished =
        BoxTree.of(boxes)
            .pairs(
                limit,
                (i, j) -> {
                  Chord one = chords.get(Math.min(i, j));
                  Chord other = chords.get(Math.max(i, j));
                  if (counts.test(one.edge, other.edge)) {
                    compare(one, other);
                  }
                  return ++pairs < (long) MOST_PAIRS_PER_CHORD * chords.size();
                });
    return finished || nearest.distance() < limit ? nearest : null;
  }

  /**
   * The nearest points of two segments: those of their lines, then each held to its segment in
   * turn.
   */
  private void compare(Chord one, Chord other) {
    Vector first = one.end.minus(one.start);
    Vector second = other.end.minus(other.start);
    Vector apart = one.start.minus(other.start);
    double a = first.dot(first);
    double b = first.dot(second);
    double e = second.dot(second);
    double s = share(b * second.dot(apart) - e * first.dot(apart), a * e - b * b);
    double t = share(b * s + second.dot(apart), e);
    s = share(b * t - first.dot(apart), a);
    Vector place = one.start.plus(first.times(s));
    double distance = place.distance(other.start.plus(second.times(t)));
    double way = other.along + t * Math.sqrt(e) - one.along - s * Math.sqrt(a);
    if (distance < nearest.distance() && Math.min(way, wayRound(way)) > DETOUR * limit) {
      nearest = new Approach(distance, place);
    }
  }

  private double wayRound(double way) {
    boolean closed =
        chords.get(0).start.distance(chords.get(chords.size() - 1).end) < DETOUR * limit;
    return closed ? length - way : Double.POSITIVE_INFINITY;
  }

  private static double share(double part, double whole) {
    return whole > 0 ? Math.max(0, Math.min(1, part / whole)) : 0;
  }
}
