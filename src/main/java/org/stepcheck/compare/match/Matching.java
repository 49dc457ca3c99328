package org.stepcheck.compare.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stepcheck.compare.design.Design;
import org.stepcheck.compare.design.Occurrence;
import org.stepcheck.compare.design.Part;
import org.stepcheck.compare.design.PlacedBody;
import org.stepcheck.compare.geometry.Alignment;
import org.stepcheck.compare.geometry.Effort;
import org.stepcheck.compare.geometry.Geometry;
import org.stepcheck.compare.geometry.Motions;
import org.stepcheck.compare.geometry.Overlay;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Transform;
import org.stepcheck.shape.product.ShapeItem;
import org.stepcheck.shape.proximity.BoxTree;
import org.stepcheck.support.Hashes;

/**
 * What belongs together in two designs. Geometry speaks first and names second, so that neither a
 * new name nor another division into products looks like a new shape.
 *
 * <ol>
 *   <li>The bodies that are the same in the top assembly are set aside.
 *   <li>Occurrences are paired by those bodies, by names and by digests.
 *   <li>The other bodies of each pair are compared, once for all uses of a part.
 *   <li>Bodies that are left are paired by size and place, or else were added or removed.
 * </ol>
 */
public final class Matching {
  /** Parts whose boxes share this much of their joint size are taken for one that was changed. */
  private static final double OVERLAP = 0.6;

  /** Some bodies of an old occurrence, and those of a new one that they became. */
  public record Group(List<PlacedBody> before, List<PlacedBody> after) {
    public Occurrence old() {
      return before.get(0).occurrence();
    }

    public Occurrence current() {
      return after.get(0).occurrence();
    }

    private Object members() {
      return List.of(membersOf(before), membersOf(after));
    }

    private static List<Part.Member> membersOf(List<PlacedBody> bodies) {
      return bodies.stream().map(PlacedBody::member).toList();
    }
  }

  /** A difference, which was worked out at the first of its uses. */
  public record Altered(PartDifference difference, List<Group> uses) {
    /** The motion at one of the uses. */
    public Transform motionAt(Group use) {
      Group first = uses.get(0);
      return Motions.ofFrame(use.old(), first.old())
          .then(difference.motion())
          .then(Motions.ofFrame(first.current(), use.current()));
    }
  }

  /** Bodies with the same faces as before, after a motion, but shared out otherwise. */
  public record Regrouped(List<PlacedBody> before, List<PlacedBody> after, Transform motion) {}

  private final Effort effort;
  private final @Nullable Regrouped regrouped;
  private final List<BodyMatch> matches;
  private final OccurrencePairs pairs;
  private final List<Altered> altered = new ArrayList<>();
  private final List<Group> groups = new ArrayList<>();
  private final Pairing<List<PlacedBody>> left;

  public Matching(Design before, Design after, Effort effort) {
    this.effort = effort;
    Pairing<PlacedBody> bodies = new Pairing<>(before.bodies(), after.bodies());
    matches = UnchangedBodies.take(bodies, Transform.IDENTITY, effort);
    regrouped = regrouping(bodies.olds(), bodies.news());
    boolean isRegrouped = regrouped != null;
    pairs = new OccurrencePairs(before, after, matches);
    left =
        new Pairing<>(
            isRegrouped
                ? List.of()
                : Pairing.grouped(bodies.olds(), PlacedBody::occurrence).values(),
            isRegrouped
                ? List.of()
                : Pairing.grouped(bodies.news(), PlacedBody::occurrence).values());
    group(before, after);
    pairs.finish();
    List<List<Group>> distinct = List.copyOf(Pairing.grouped(groups, Group::members).values());
    altered.addAll(
        effort.map(
            distinct,
            (uses, share) ->
                new Altered(
                    new PartDifference(uses.get(0).before, uses.get(0).after, share), uses)));
    altered.forEach(one -> matches.addAll(one.difference.matches()));
  }

  public OccurrencePairs pairs() {
    return pairs;
  }

  /** Of changed and unchanged bodies alike, once for all uses of the same items. */
  public List<BodyMatch> matches() {
    return Pairing.grouped(matches, BodyMatch::items).values().stream()
        .map(alike -> alike.get(0))
        .toList();
  }

  public Optional<Regrouped> regrouped() {
    return Optional.ofNullable(regrouped);
  }

  public List<Altered> altered() {
    return altered;
  }

  /** The bodies of one side that the other lacks, in a list for each occurrence. */
  public List<List<PlacedBody>> unmatched(boolean isOld) {
    return isOld ? left.olds() : left.news();
  }

  /** Tries all that is left as a whole, as when surfaces were sewn or a part was split in two. */
  private @Nullable Regrouped regrouping(List<PlacedBody> olds, List<PlacedBody> news) {
    if (olds.isEmpty() || news.isEmpty() || solids(olds) != solids(news)) {
      return null;
    }
    boolean isOnePart = holders(olds) == 1 && holders(news) == 1;
    if (isOnePart || (olds.size() == news.size() && holders(olds) == holders(news))) {
      return null;
    }
    effort.extents().prepare(Stream.concat(olds.stream(), news.stream()).toList(), effort.jobs());
    if (Math.abs(area(news) - area(olds)) > 0.01 * area(olds)) {
      return null;
    }
    Geometry before = new Geometry(olds);
    Geometry after = new Geometry(news);
    Overlay inPlace = new Overlay(before, after, Transform.IDENTITY, effort);
    Overlay overlay =
        inPlace.isSame()
            ? inPlace
            : Alignment.find(before, after, List.of(Transform.IDENTITY), effort);
    if (overlay == null) {
      return null;
    }
    matches.add(BodyMatch.of(before, after, overlay));
    return new Regrouped(olds, news, overlay.motion());
  }

  private static long holders(List<PlacedBody> bodies) {
    return bodies.stream().map(PlacedBody::occurrence).distinct().count();
  }

  public static long solids(List<PlacedBody> bodies) {
    return bodies.stream().filter(body -> body.item().kind() == ShapeItem.Kind.SOLID).count();
  }

  private double area(List<PlacedBody> bodies) {
    return bodies.stream().mapToDouble(body -> effort.extents().of(body).area()).sum();
  }

  private void group(Design before, Design after) {
    Set<Occurrence> olds = new HashSet<>(before.occurrences());
    left.byKey(
        bodies -> {
          Occurrence at = bodies.get(0).occurrence();
          return olds.contains(at) ? pairs.partnerOf(at) : at;
        },
        this::join);
    if (holders(before.bodies()) == 1 && holders(after.bodies()) == 1) {
      left.byKey(bodies -> "the only part", this::join);
    }
    left.byKey(
        bodies -> area(bodies) > 0 ? Hashes.of(Math.log(area(bodies)), 1e-3) : null,
        bodies -> effort.extents().looseBox(bodies).centre(),
        (old, current) -> !isReplacement(old, current) && join(old, current));
    if (!left.isDone()) {
      joinOverlapping();
    }
  }

  private void joinOverlapping() {
    List<List<PlacedBody>> news = left.news();
    List<Box> boxes = news.stream().map(effort.extents()::looseBox).toList();
    BoxTree tree = BoxTree.of(boxes);
    for (List<PlacedBody> old : left.olds()) {
      Box box = effort.extents().looseBox(old);
      List<Integer> near = new ArrayList<>();
      tree.overlapping(box, near::add);
      near.sort(Comparator.comparingDouble(index -> -overlap(box, boxes.get(index))));
      for (int index : near) {
        if (overlap(box, boxes.get(index)) >= OVERLAP
            && !isReplacement(old, news.get(index))
            && left.take(old, news.get(index))) {
          join(old, news.get(index));
        }
      }
    }
  }

  /** 1 for equal boxes, and less the further their corners are apart. */
  private static double overlap(Box one, Box other) {
    double apart = one.min().distance(other.min()) + one.max().distance(other.max());
    return 1 - apart / one.join(other).diagonal();
  }

  private boolean isReplacement(List<PlacedBody> olds, List<PlacedBody> news) {
    return pairs.isReplacement(olds.get(0).occurrence(), news.get(0).occurrence());
  }

  private boolean join(List<PlacedBody> olds, List<PlacedBody> news) {
    Group group = new Group(olds, news);
    pairs.pair(group.old(), group.current());
    return groups.add(group);
  }
}
