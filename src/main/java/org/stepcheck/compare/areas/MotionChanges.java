package org.stepcheck.compare.areas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.compare.ChangeArea;
import org.stepcheck.compare.design.Design;
import org.stepcheck.compare.design.Digests;
import org.stepcheck.compare.design.Occurrence;
import org.stepcheck.compare.geometry.Effort;
import org.stepcheck.compare.geometry.Motions;
import org.stepcheck.compare.match.OccurrencePairs;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;

/**
 * Says which components moved. Where all of an assembly made one motion, that is said once of the
 * assembly, and a component is named only for what it did besides.
 */
final class MotionChanges {
  /**
   * What an occurrence did with all that is in it.
   *
   * @param motion null if its components went different ways, or it has no shape
   * @param isUniform whether all of its shape made that motion
   */
  private record Movement(@Nullable Transform motion, boolean isUniform) {}

  private final Design before;
  private final OccurrencePairs pairs;
  private final Map<Occurrence, Transform> ofOwnBodies;
  private final Effort effort;
  private final Changes changes;
  private final Map<Occurrence, Movement> movements = new HashMap<>();
  private final Map<Occurrence, Box> boxes = new HashMap<>();
  private final Set<Object> said = new HashSet<>();

  /**
   * Prepares the sentences.
   *
   * @param ofOwnBodies for old occurrences, the motion of their own bodies. Any other is at rest
   */
  MotionChanges(
      Design before,
      OccurrencePairs pairs,
      Map<Occurrence, Transform> ofOwnBodies,
      Effort effort,
      Changes changes) {
    this.before = before;
    this.pairs = pairs;
    this.ofOwnBodies = ofOwnBodies;
    this.effort = effort;
    this.changes = changes;
  }

  void report() {
    before.roots().forEach(this::workOut);
    before.roots().forEach(root -> report(root, Transform.IDENTITY));
  }

  private Movement workOut(Occurrence at) {
    List<Transform> motions = new ArrayList<>();
    boolean isUniform = true;
    for (Occurrence child : at.children()) {
      Movement inner = workOut(child);
      isUniform &= inner.isUniform;
      if (inner.motion != null) {
        motions.add(inner.motion);
      }
    }
    Transform own = ownMotion(at);
    if (own != null) {
      motions.add(0, own);
    }
    isUniform &= motions.stream().allMatch(motion -> areAlike(motion, motions.get(0), at));
    Transform motion = isUniform && !motions.isEmpty() ? motions.get(0) : own;
    Transform frame = frameMotion(at);
    if (motion == null
        && frame != null
        && motions.stream().anyMatch(one -> areAlike(one, frame, at))) {
      motion = frame;
    }
    Movement movement = new Movement(motion, isUniform);
    movements.put(at, movement);
    return movement;
  }

  private @Nullable Transform ownMotion(Occurrence at) {
    if (!at.part().otherFile().isEmpty()) {
      return frameMotion(at);
    }
    return at.bodies().isEmpty() || pairs.partnerOf(at) == null
        ? null
        : ofOwnBodies.getOrDefault(at, Transform.IDENTITY);
  }

  private @Nullable Transform frameMotion(Occurrence at) {
    Occurrence partner = pairs.partnerOf(at);
    return partner == null ? null : Motions.ofFrame(at, partner);
  }

  private void report(Occurrence at, Transform inherited) {
    Transform motion = Objects.requireNonNull(movements.get(at)).motion;
    Occurrence partner = pairs.partnerOf(at);
    Transform passedOn = inherited;
    if (motion != null
        && partner != null
        && !areAlike(motion, inherited, at)
        && speaksForItself(at)) {
      say(at, partner, motion, inherited);
      passedOn = motion;
    }
    for (Occurrence child : at.children()) {
      report(child, passedOn);
    }
  }

  /**
   * An assembly that stands where it stood leaves the word to its only component. A part that is at
   * rest while its frame went with its assembly is symmetric, and has nothing to add.
   */
  private boolean speaksForItself(Occurrence at) {
    Occurrence partner = Objects.requireNonNull(pairs.partnerOf(at));
    boolean keepsPlace = Digests.of(at.local()) == Digests.of(partner.local());
    if (!at.bodies().isEmpty()) {
      return ofOwnBodies.containsKey(at)
          || !keepsPlace
          || at.part().digest() != partner.part().digest();
    }
    return at.children().size() != 1
        || !keepsPlace
        || pairs.partnerOf(at.children().get(0)) == null;
  }

  private void say(Occurrence at, Occurrence partner, Transform motion, Transform inherited) {
    Box box = boxOf(at).transformed(inherited);
    Vector origin = inherited.point(at.world().origin());
    MotionWords words =
        MotionWords.of(inherited.inverse().then(motion), box, origin, effort.tolerance());
    // A component of an assembly that is used several times has moved in each of them.
    if (said.add(Arrays.asList(at.use(), partner.use(), at.part(), words.kind()))) {
      long nowhere = Digests.of(Transform.IDENTITY);
      boolean isLost = Digests.of(partner.local()) == nowhere && Digests.of(at.local()) != nowhere;
      Occurrence parent = partner.parent();
      String lost = isLost && parent != null ? ", to the origin of " + parent.part().title() : "";
      changes.add(
          ChangeArea.SHAPE,
          words.kind(),
          subject(at, partner) + " " + words.text() + lost,
          Sides.ofOccurrence(at, boxOf(at)),
          Sides.ofOccurrence(partner, boxOf(partner)));
    }
  }

  private String subject(Occurrence at, Occurrence partner) {
    boolean isAll = !before.bodies().isEmpty() && at.allBodies().size() == before.bodies().size();
    if (isAll && partner.label().isEmpty()) {
      return at.children().isEmpty() ? "the whole part" : "the whole assembly";
    }
    return partner.title();
  }

  private boolean areAlike(Transform one, Transform other, Occurrence at) {
    return Digests.of(one) == Digests.of(other)
        || Motions.apart(one, other, boxOf(at)) <= effort.tolerance();
  }

  private Box boxOf(Occurrence at) {
    Box box = boxes.get(at);
    if (box == null) {
      box = effort.extents().looseBox(at.bodies());
      if (box.isEmpty() && !(at.bodies().isEmpty() && at.part().otherFile().isEmpty())) {
        box = Motions.around(at.world().origin());
      }
      for (Occurrence child : at.children()) {
        box = box.join(boxOf(child));
      }
      boxes.put(at, box);
    }
    return box;
  }
}
