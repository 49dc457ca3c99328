package org.stepcheck.compare.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stepcheck.compare.design.Digests;
import org.stepcheck.compare.design.Item;
import org.stepcheck.compare.design.PlacedBody;
import org.stepcheck.compare.geometry.Effort;
import org.stepcheck.compare.geometry.Extents;
import org.stepcheck.compare.geometry.FaceLink;
import org.stepcheck.compare.geometry.Geometry;
import org.stepcheck.compare.geometry.Motions;
import org.stepcheck.compare.geometry.Overlay;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.measure.Measures;
import org.stepcheck.shape.proximity.BoxTree;
import org.stepcheck.support.Hashes;

/**
 * Finds the bodies that are the same on both sides, whichever products hold them. Digests find
 * those that are written alike. Of the others, those with the same centroid and area are overlaid.
 */
final class UnchangedBodies {
  /** The share of a body's size, or of its area, by which a translation may alter its measures. */
  private static final double SLACK = 0.005;

  private static final int MOST_CANDIDATES = 4;

  private record Candidate(PlacedBody before, PlacedBody after) {}

  /** Whether two bodies are the same, and the links if that had to be measured. */
  private record Verdict(boolean isSame, @Nullable List<FaceLink> links) {}

  private final Pairing<PlacedBody> bodies;
  private final Set<PlacedBody> olds;
  private final Transform motion;
  private final Effort effort;
  private final List<BodyMatch> matches = new ArrayList<>();

  private UnchangedBodies(Pairing<PlacedBody> bodies, Transform motion, Effort effort) {
    this.bodies = bodies;
    this.olds = new HashSet<>(bodies.olds());
    this.motion = motion;
    this.effort = effort;
  }

  /** Takes from the pairing the bodies that are the same once the old side has made a motion. */
  static List<BodyMatch> take(Pairing<PlacedBody> bodies, Transform motion, Effort effort) {
    UnchangedBodies search = new UnchangedBodies(bodies, motion, effort);
    search.takeWrittenAlike();
    // The last two are compared in any case.
    if (!bodies.isDone() && bodies.olds().size() + bodies.news().size() > 2) {
      search.takeRewritten();
    }
    return search.matches;
  }

  private Transform placeOf(PlacedBody body) {
    return olds.contains(body) ? body.world().then(motion) : body.world();
  }

  private void takeWrittenAlike() {
    List<Item> items =
        Stream.concat(bodies.olds().stream(), bodies.news().stream())
            .map(PlacedBody::item)
            .distinct()
            .toList();
    effort.map(items, (item, share) -> item.digest());
    bodies.groups(
        body -> Hashes.mix(body.item().digest(), Digests.of(placeOf(body))),
        (some, others) -> {
          for (int i = 0; i < Math.min(some.size(), others.size()); i++) {
            bodies.take(some.get(i), others.get(i));
          }
          matches.add(new BodyMatch(some, others, null));
        });
  }

  private void takeRewritten() {
    List<Candidate> candidates = candidates();
    Map<Object, List<Candidate>> alike = Pairing.grouped(candidates, this::relation);
    List<List<Candidate>> groups = List.copyOf(alike.values());
    List<Verdict> verdicts = effort.map(groups, (group, share) -> compare(group.get(0), share));
    for (int i = 0; i < groups.size(); i++) {
      for (Candidate pair : verdicts.get(i).isSame ? groups.get(i) : List.<Candidate>of()) {
        if (bodies.take(pair.before, pair.after)) {
          matches.add(
              new BodyMatch(List.of(pair.before), List.of(pair.after), verdicts.get(i).links));
        }
      }
    }
  }

  /** Uses of the same two items, placed alike towards each other, need only one overlay. */
  private Object relation(Candidate pair) {
    long relative = Digests.of(placeOf(pair.before).then(pair.after.world().inverse()));
    return List.of(pair.before.item(), pair.after.item(), relative);
  }

  private List<Candidate> candidates() {
    Extents extents = effort.extents();
    List<PlacedBody> news = bodies.news();
    extents.prepare(Stream.concat(bodies.olds().stream(), news.stream()).toList(), effort.jobs());
    List<Vector> centroids = news.stream().map(body -> extents.of(body).centroid()).toList();
    BoxTree tree = BoxTree.of(centroids.stream().map(at -> new Box(at, at)).toList());
    List<Candidate> candidates = new ArrayList<>();
    for (PlacedBody old : bodies.olds()) {
      Measures was = extents.of(old).transformed(motion);
      double reach = 2 * effort.tolerance() + SLACK * was.box().diagonal();
      List<PlacedBody> near = new ArrayList<>();
      tree.overlapping(
          new Box(was.centroid(), was.centroid()).grown(reach), index -> near.add(news.get(index)));
      near.stream()
          .filter(body -> mayBeSame(old, was, body))
          .sorted(Comparator.comparingDouble(body -> unlikeness(was, extents.of(body))))
          .limit(MOST_CANDIDATES)
          .forEach(body -> candidates.add(new Candidate(old, body)));
    }
    return candidates;
  }

  private static double unlikeness(Measures was, Measures is) {
    return was.centroid().distance(is.centroid())
        + Math.abs(Math.sqrt(was.area()) - Math.sqrt(is.area()));
  }

  private boolean mayBeSame(PlacedBody old, Measures was, PlacedBody current) {
    Measures is = effort.extents().of(current);
    if (old.item().digest() == current.item().digest()) {
      return was.centroid().distance(is.centroid()) <= effort.tolerance();
    }
    return old.item().kind() == current.item().kind()
        && (was.area() * is.area() == 0 || Math.abs(is.area() / was.area() - 1) <= 4 * SLACK);
  }

  private Verdict compare(Candidate pair, Effort share) {
    Transform relative = pair.before.world().inverse().then(pair.after.world());
    Box box = effort.extents().of(pair.before).box();
    if (pair.before.item().digest() == pair.after.item().digest()
        && Motions.apart(motion, relative, box) <= effort.tolerance()) {
      return new Verdict(true, null);
    }
    Geometry before = new Geometry(List.of(pair.before));
    Overlay overlay = new Overlay(before, new Geometry(List.of(pair.after)), motion, share);
    return overlay.isSame() ? new Verdict(true, overlay.links()) : new Verdict(false, null);
  }
}
