package org.stepcheck.compare.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.compare.design.Digests;
import org.stepcheck.compare.design.PlacedBody;
import org.stepcheck.compare.geometry.Alignment;
import org.stepcheck.compare.geometry.Effort;
import org.stepcheck.compare.geometry.Geometry;
import org.stepcheck.compare.geometry.MotionVote;
import org.stepcheck.compare.geometry.Motions;
import org.stepcheck.compare.geometry.Overlay;
import org.stepcheck.compare.geometry.Piece;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Transform;
import org.stepcheck.shape.proximity.BoxTree;
import org.stepcheck.support.Hashes;

/** How some bodies of one part differ from some of another, at one of their uses. */
public final class PartDifference {
  /** With this share of faces written alike, no other motion can be a better one. */
  private static final double MOSTLY = 0.5;

  /** Bodies whose areas differ by less than this share may be one that was moved. */
  private static final double SAME_AREA = 1e-3;

  /** A body that moved within its part. */
  public record MovedBody(PlacedBody before, PlacedBody after, Transform motion) {}

  private final Effort effort;
  private final Pairing<PlacedBody> bodies;
  private final List<BodyMatch> matches = new ArrayList<>();
  private final List<PlacedBody> removed = new ArrayList<>();
  private final List<PlacedBody> added = new ArrayList<>();
  private final List<MovedBody> moved = new ArrayList<>();
  private Transform motion;
  private @Nullable Overlay overlay;

  /** All bodies of a side must be of one occurrence. */
  PartDifference(List<PlacedBody> before, List<PlacedBody> after, Effort effort) {
    this.effort = effort;
    motion = Motions.ofFrame(before.get(0).occurrence(), after.get(0).occurrence());
    bodies =
        new Pairing<>(
            withCounterpart(before, after, removed), withCounterpart(after, before, added));
    if (digestOf(before) == digestOf(after)) {
      matches.add(new BodyMatch(before, after, null));
    } else if (!bodies.isDone()) {
      List<Geometry> both =
          effort.map(List.of(bodies.olds(), bodies.news()), (side, share) -> new Geometry(side));
      compare(both.get(0), both.get(1));
    }
  }

  /** Takes the old bodies to the new ones, in the top assembly. */
  public Transform motion() {
    return motion;
  }

  public List<PlacedBody> removed() {
    return removed;
  }

  public List<PlacedBody> added() {
    return added;
  }

  public List<MovedBody> moved() {
    return moved;
  }

  /** Of the bodies that changed otherwise; null if none did. */
  public @Nullable Overlay overlay() {
    return overlay;
  }

  public List<BodyMatch> matches() {
    return matches;
  }

  /** Leaves out a mesh or a wireframe where the other side has none to measure it against. */
  private static List<PlacedBody> withCounterpart(
      List<PlacedBody> some, List<PlacedBody> others, List<PlacedBody> without) {
    Set<Piece.Layer> layers = EnumSet.noneOf(Piece.Layer.class);
    others.forEach(body -> layers.add(Piece.Layer.of(body.item())));
    List<PlacedBody> with = new ArrayList<>();
    some.forEach(body -> (layers.contains(Piece.Layer.of(body.item())) ? with : without).add(body));
    return with;
  }

  private static long digestOf(List<PlacedBody> bodies) {
    return bodies.stream().mapToLong(body -> body.member().digest()).sum();
  }

  private void compare(Geometry before, Geometry after) {
    Overlay best = bestOverlay(before, after);
    motion = best.motion();
    if (before.bodies().size() + after.bodies().size() == 2 || best.isSame()) {
      keep(before, after, best);
      return;
    }
    matches.addAll(UnchangedBodies.take(bodies, motion, effort));
    takeMoved(before, after);
    List<PlacedBody> olds = touching(bodies.olds(), bodies.news(), motion, removed);
    List<PlacedBody> news = touching(bodies.news(), bodies.olds(), motion.inverse(), added);
    if (olds.equals(before.bodies()) && news.equals(after.bodies())) {
      keep(before, after, best);
    } else if (!olds.isEmpty() || !news.isEmpty()) {
      Geometry old = before.only(olds);
      Geometry current = after.only(news);
      keep(old, current, new Overlay(old, current, motion, effort));
    }
  }

  private void keep(Geometry before, Geometry after, Overlay last) {
    matches.add(BodyMatch.of(before, after, last));
    overlay = last.isSame() ? null : last;
  }

  /** The geometry may have gone with its frame, have stayed where it was, or have moved in it. */
  private Overlay bestOverlay(Geometry before, Geometry after) {
    Map<Transform, Overlay> expected = new LinkedHashMap<>();
    // A motion too small to mention must count towards the deviation of the faces.
    if (Digests.of(motion) != Digests.of(Transform.IDENTITY)
        && Motions.apart(motion, Transform.IDENTITY, effort.extents().looseBox(before.bodies()))
            > effort.tolerance()) {
      expected.put(motion, new Overlay(before, after, motion, effort));
    }
    expected.put(Transform.IDENTITY, new Overlay(before, after, Transform.IDENTITY, effort));
    Overlay best =
        Collections.max(expected.values(), Comparator.comparingDouble(Overlay::twinShare));
    if (best.twinShare() >= MOSTLY) {
      return best;
    }
    for (Overlay candidate : expected.values()) {
      if (candidate.isSame()) {
        return candidate;
      }
    }
    Overlay aligned = Alignment.find(before, after, expected.keySet(), effort);
    if (aligned != null) {
      return aligned;
    }
    Transform voted =
        new MotionVote(before, after, effort.tolerance()).winner(List.copyOf(expected.keySet()));
    return expected.computeIfAbsent(voted, other -> new Overlay(before, after, other, effort));
  }

  private void takeMoved(Geometry before, Geometry after) {
    Set<PlacedBody> tried = new HashSet<>();
    bodies.byKey(
        body ->
            List.of(
                body.item().kind(),
                Hashes.of(Math.log(effort.extents().of(body).area()), SAME_AREA)),
        body -> effort.extents().of(body).centroid(),
        (old, current) -> {
          Geometry one = before.only(List.of(old));
          Geometry other = after.only(List.of(current));
          Overlay aligned =
              tried.add(old) ? Alignment.find(one, other, List.of(motion), effort) : null;
          if (aligned != null) {
            matches.add(BodyMatch.of(one, other, aligned));
            moved.add(new MovedBody(old, current, aligned.motion()));
          }
          return aligned != null;
        });
  }

  /** A body that is clear of all those of the other side is no altered form of one of them. */
  private List<PlacedBody> touching(
      List<PlacedBody> some, List<PlacedBody> others, Transform toOthers, List<PlacedBody> clear) {
    List<Box> boxes = others.stream().map(body -> effort.extents().of(body).box()).toList();
    BoxTree tree = BoxTree.of(boxes);
    boolean anyUnknown = boxes.stream().anyMatch(Box::isEmpty);
    List<PlacedBody> touching = new ArrayList<>();
    for (PlacedBody body : some) {
      Box box = effort.extents().of(body).box().transformed(toOthers);
      boolean[] touches = {anyUnknown || (box.isEmpty() && !others.isEmpty())};
      tree.overlapping(box.grown(effort.tolerance()), index -> touches[0] = true);
      (touches[0] ? touching : clear).add(body);
    }
    return touching;
  }
}
