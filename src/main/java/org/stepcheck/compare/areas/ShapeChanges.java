package org.stepcheck.compare.areas;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.stepcheck.compare.Change;
import org.stepcheck.compare.ChangeArea;
import org.stepcheck.compare.Comparison;
import org.stepcheck.compare.Words;
import org.stepcheck.compare.design.Design;
import org.stepcheck.compare.design.Digests;
import org.stepcheck.compare.design.Item;
import org.stepcheck.compare.design.Occurrence;
import org.stepcheck.compare.design.Part;
import org.stepcheck.compare.design.PlacedBody;
import org.stepcheck.compare.geometry.Effort;
import org.stepcheck.compare.geometry.Motions;
import org.stepcheck.compare.geometry.Overlay;
import org.stepcheck.compare.match.BodyMatch;
import org.stepcheck.compare.match.Matching;
import org.stepcheck.compare.match.Pairing;
import org.stepcheck.compare.match.PartDifference;
import org.stepcheck.finding.CountText;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;

/** The changes in shape: what moved, what was added or removed, and then the faces of each part. */
public final class ShapeChanges {
  /** More components of one kind than this are counted, and not each placed. */
  private static final int MOST_PLACED = 3;

  private final Matching matching;
  private final Effort effort;
  private final Changes changes;

  private ShapeChanges(Matching matching, Effort effort, Changes changes) {
    this.matching = matching;
    this.effort = effort;
    this.changes = changes;
  }

  public static void report(Design before, Matching matching, Effort effort, Changes changes) {
    ShapeChanges shape = new ShapeChanges(matching, effort, changes);
    Map<Occurrence, Transform> motions = new HashMap<>();
    for (Matching.Altered altered : matching.altered()) {
      for (Matching.Group use : altered.uses()) {
        if (shape.isWhole(use)) {
          motions.put(use.old(), altered.motionAt(use));
        } else {
          shape.moved(use.before(), use.after(), altered.motionAt(use), Transform.IDENTITY, "");
        }
      }
    }
    new MotionChanges(before, matching.pairs(), motions, effort, changes).report();
    matching.regrouped().ifPresent(whole -> shape.regrouped(whole, before));
    shape.unmatched(true);
    shape.unmatched(false);
    for (Changes ofPart : effort.map(matching.altered(), shape::within)) {
      changes.list().addAll(ofPart.list());
      changes.notCompared().addAll(ofPart.notCompared());
    }
  }

  /** One side's volume and box. */
  public static Comparison.Version totals(String path, List<PlacedBody> bodies, Effort effort) {
    effort.extents().prepare(bodies, effort.jobs());
    Box box = effort.extents().box(bodies);
    return new Comparison.Version(path, true, effort.extents().volume(bodies), Sides.bounds(box));
  }

  /** Whether the group's motion is that of its part. Its other bodies may be symmetric. */
  private boolean isWhole(Matching.Group use) {
    return use.current().equals(matching.pairs().partnerOf(use.old()))
        && (use.before().size() == use.old().bodies().size()
            || use.old().part().digest() == use.current().part().digest());
  }

  private Changes within(Matching.Altered altered, Effort share) {
    ShapeChanges part = new ShapeChanges(matching, share, new Changes(Set.of(ChangeArea.SHAPE)));
    PartDifference difference = altered.difference();
    Matching.Group first = altered.uses().get(0);
    part.bodies(difference.removed(), true);
    part.bodies(difference.added(), false);
    for (PartDifference.MovedBody body : difference.moved()) {
      part.moved(
          List.of(body.before()), List.of(body.after()), body.motion(), difference.motion(), "");
    }
    int uses = altered.uses().size();
    String subject =
        first.current().part().title() + (uses > 1 ? " (used " + uses + " times)" : "");
    for (BodyMatch match : difference.matches()) {
      if (Matching.solids(match.before()) != Matching.solids(match.after())) {
        part.changes.add(
            ChangeArea.SHAPE,
            "bodies-changed",
            subject + " has " + counted(match.after()) + " in place of " + counted(match.before()),
            sideOf(match.before()),
            sideOf(match.after()));
      }
    }
    Overlay overlay = difference.overlay();
    if (overlay != null) {
      new FaceChanges(overlay, first, subject, share, part.changes).report();
    }
    return part.changes;
  }

  /** Says what some bodies did beyond the motion of their part. They may be given a name. */
  private void moved(
      List<PlacedBody> olds,
      List<PlacedBody> news,
      Transform motion,
      Transform ofPart,
      String name) {
    if (Digests.of(motion) == Digests.of(ofPart)) {
      return;
    }
    Box box = effort.extents().looseBox(olds);
    if (Motions.apart(motion, ofPart, box) > effort.tolerance()) {
      Box from = box.isEmpty() ? Motions.around(Vector.ZERO) : box.transformed(ofPart);
      Vector origin = ofPart.point(olds.get(0).occurrence().world().origin());
      MotionWords words =
          MotionWords.of(ofPart.inverse().then(motion), from, origin, effort.tolerance());
      String part = news.get(0).occurrence().part().title();
      String what = news.size() == 1 ? named(news) : "a group of " + counted(news);
      changes.add(
          ChangeArea.SHAPE,
          words.kind(),
          (name.isEmpty() ? part + ": " + what : name) + " " + words.text(),
          sideOf(olds),
          sideOf(news));
    }
  }

  private void regrouped(Matching.Regrouped whole, Design before) {
    boolean isAll = whole.before().size() == before.bodies().size();
    moved(
        whole.before(),
        whole.after(),
        whole.motion(),
        Transform.IDENTITY,
        isAll ? "the whole model" : "");
  }

  private void unmatched(boolean isOld) {
    Set<Occurrence> tops = new LinkedHashSet<>();
    Set<Occurrence> lone = new HashSet<>();
    Set<Object> said = new HashSet<>();
    for (List<PlacedBody> bodies : matching.unmatched(isOld)) {
      Occurrence at = bodies.get(0).occurrence();
      if (matching.pairs().partnerOf(at) == null && bodies.size() == at.bodies().size()) {
        lone.add(at);
      } else if (said.add(bodies.stream().map(PlacedBody::member).toList())) {
        bodies(bodies, isOld);
      }
    }
    Map<Occurrence, Boolean> wholly = new HashMap<>();
    for (List<PlacedBody> bodies : matching.unmatched(isOld)) {
      Occurrence top = null;
      for (Occurrence at = bodies.get(0).occurrence();
          at != null && isLone(at, lone, wholly);
          at = at.parent()) {
        top = at;
      }
      if (top != null) {
        tops.add(top);
      } else if (lone.contains(bodies.get(0).occurrence())) {
        bodies(bodies, isOld);
      }
    }
    for (List<Occurrence> alike : Pairing.grouped(tops, Occurrence::title).values()) {
      alike.forEach(top -> component(top, isOld, alike.size() <= MOST_PLACED));
    }
  }

  /** Whether an occurrence and all its shape are on one side only. */
  private boolean isLone(Occurrence at, Set<Occurrence> lone, Map<Occurrence, Boolean> known) {
    Boolean isLone = known.get(at);
    if (isLone == null) {
      isLone =
          matching.pairs().partnerOf(at) == null
              && (at.bodies().isEmpty() || lone.contains(at))
              && at.children().stream().allMatch(child -> isLone(child, lone, known));
      known.put(at, isLone);
    }
    return isLone;
  }

  private void component(Occurrence at, boolean isOld, boolean isPlaced) {
    List<PlacedBody> bodies = at.allBodies();
    Box box = effort.extents().looseBox(bodies);
    String place = isPlaced && !box.isEmpty() ? " at " + Words.point(box.centre()) : "";
    String text =
        at.title()
            + (isOld ? " was removed" : " was added")
            + (at.parent() == null ? ", with " + counted(bodies) : place);
    changes.addOneSided(ChangeArea.SHAPE, "component", text, isOld, Sides.ofOccurrence(at, box));
  }

  private void bodies(List<PlacedBody> bodies, boolean isOld) {
    for (List<PlacedBody> alike : Pairing.grouped(bodies, body -> body.item().kind()).values()) {
      List<Vector> places =
          alike.stream()
              .map(body -> effort.extents().of(body).box())
              .filter(box -> !box.isEmpty())
              .map(Box::centre)
              .toList();
      String text =
          (alike.get(0).occurrence().part().title() + ": " + named(alike))
              + (alike.size() == 1 ? " was " : " were ")
              + (isOld ? "removed" : "added")
              + (places.isEmpty() ? "" : " at " + Words.places(places));
      changes.addOneSided(ChangeArea.SHAPE, "body", text, isOld, sideOf(alike));
    }
  }

  private Change.Side sideOf(List<PlacedBody> bodies) {
    return Sides.ofBodies(bodies, effort.extents().looseBox(bodies));
  }

  /** Such as {@code the solid 'pin'} or {@code 3 solids}. */
  private static String named(List<PlacedBody> bodies) {
    Item item = bodies.get(0).item();
    if (bodies.size() > 1) {
      return counted(bodies);
    }
    return item.name().isEmpty()
        ? "a " + item.noun()
        : "the " + item.noun() + " " + Part.quoted(item.name());
  }

  /** Such as {@code 2 solids and 1 mesh}. */
  private static String counted(List<PlacedBody> bodies) {
    StringJoiner kinds = new StringJoiner(" and ");
    Pairing.grouped(bodies, body -> body.item().noun())
        .forEach(
            (noun, alike) ->
                kinds.add(CountText.of(alike.size(), noun.toString()).replace("meshs", "meshes")));
    return kinds.toString();
  }
}
