package org.stepcheck.compare.areas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stepcheck.compare.Words;
import org.stepcheck.compare.geometry.Bore;
import org.stepcheck.compare.geometry.Deviation;
import org.stepcheck.compare.geometry.PlacedPiece;
import org.stepcheck.compare.match.Pairing;
import org.stepcheck.finding.CountText;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.proximity.BoxTree;
import org.stepcheck.support.Hashes;

/** Says which holes and pins were resized, deepened, moved, added or removed. */
final class BoreChanges {
  /** One hole or pin; the words are those that follow its name and place. */
  private record Event(@Nullable Bore before, @Nullable Bore after, String kind, String words) {
    Bore bore() {
      return Objects.requireNonNull(after != null ? after : before);
    }

    List<Bore> both() {
      return Stream.of(before, after).filter(Objects::nonNull).toList();
    }
  }

  private final FaceChanges out;
  private final double tolerance;
  private final List<Deviation> deviations;
  private final BoxTree deviationTree;
  private final Map<PlacedPiece, Deviation> byPiece = new HashMap<>();
  private final List<Event> events = new ArrayList<>();

  BoreChanges(FaceChanges out, List<Deviation> deviations) {
    this.out = out;
    this.tolerance = out.tolerance();
    this.deviations = deviations;
    deviationTree = BoxTree.of(deviations.stream().map(Deviation::box).toList());
    deviations.forEach(deviation -> byPiece.put(deviation.piece(), deviation));
  }

  /** Adds the sentences, and returns the deviations that they do not account for. */
  List<Deviation> report() {
    Pairing<Bore> bores =
        new Pairing<>(
            Bore.among(out.overlay().rest(true), tolerance),
            Bore.among(out.overlay().rest(false), tolerance));
    pairInLine(bores, true);
    pairInLine(bores, false);
    bores.byKey(
        bore -> isOff(bore) ? List.of(bore.isHole(), Hashes.of(bore.radius(), tolerance)) : null,
        Bore::middle,
        this::noteMove);
    bores.olds().stream()
        .filter(this::isGone)
        .forEach(bore -> note(bore, null, "removed", "removed"));
    bores.news().stream().filter(this::isGone).forEach(bore -> note(null, bore, "added", "added"));
    List<Bore> changed = events.stream().flatMap(event -> event.both().stream()).toList();
    Pairing.grouped(events, this::wording).values().forEach(this::say);
    BoxTree tree = BoxTree.of(changed.stream().map(Bore::box).toList());
    Set<PlacedPiece> named = new HashSet<>(faces(changed));
    List<Deviation> rest = new ArrayList<>();
    for (Deviation deviation : deviations) {
      // A face that is only cut otherwise, round a hole, has nothing to add. A new one has.
      if (named.contains(deviation.piece())) {
        continue;
      }
      List<Vector> outside = new ArrayList<>(deviation.points());
      outside.removeIf(point -> isWithin(point, changed, tree));
      if (!outside.isEmpty()) {
        rest.add(deviation.only(outside));
      } else if (deviation.isWhole()
          && deviation.piece().corners().stream()
              .allMatch(point -> isWithin(point, changed, tree))) {
        rest.add(deviation);
      }
    }
    return rest;
  }

  private boolean isWithin(Vector point, List<Bore> bores, BoxTree tree) {
    return tree.nearest(point, tolerance, i -> bores.get(i).holds(point, tolerance) ? 0 : tolerance)
        == 0;
  }

  private void pairInLine(Pairing<Bore> bores, boolean sameRadius) {
    List<Bore> news = bores.news();
    BoxTree tree = BoxTree.of(news.stream().map(Bore::box).toList());
    for (Bore old : bores.olds()) {
      tree.overlapping(
          old.box(),
          index -> {
            Bore current = news.get(index);
            if (old.isHole() == current.isHole()
                && old.isInLineWith(current, tolerance)
                && sameRadius == (Math.abs(old.radius() - current.radius()) <= tolerance)
                && bores.take(old, current)) {
              noteInLine(old, current, sameRadius);
            }
          });
    }
  }

  private void noteInLine(Bore old, Bore current, boolean sameRadius) {
    double longer = current.length() - old.length();
    double shift = current.middle().distance(old.middle());
    String depth =
        Words.length(current.length())
            + (old.isHole() ? " mm deep, was " : " mm long, was ")
            + Words.length(old.length());
    // A hole through a wall that grew is longer too, but that is the wall's change.
    boolean hasNewEnd =
        Math.abs(longer) > tolerance
            && Math.abs(2 * shift - Math.abs(longer)) <= tolerance
            && !(ends(old).isEmpty() && ends(current).isEmpty());
    if (!sameRadius && (isOff(old) || isOff(current))) {
      String sizes = diameter(current) + ", was " + diameter(old);
      note(old, current, "resized", sizes + (hasNewEnd ? ", and " + depth : ""));
    } else if (sameRadius && hasNewEnd) {
      note(old, current, "lengthened", depth);
    }
  }

  private boolean noteMove(Bore old, Bore current) {
    if (!old.isParallelTo(current) || Math.abs(current.length() / old.length() - 1) > 0.5) {
      return false;
    }
    Vector way = current.middle().minus(old.middle());
    boolean isSameWall = Math.abs(way.dot(old.axis())) < old.length() / 2;
    double distance = (isSameWall ? way.across(old.axis()) : way).length();
    note(old, current, "moved", "moved by " + Words.beyond(distance, tolerance) + " mm");
    return true;
  }

  private void note(@Nullable Bore before, @Nullable Bore after, String kind, String words) {
    events.add(new Event(before, after, kind, words));
  }

  private boolean isOff(Bore bore) {
    return bore.walls().stream().anyMatch(byPiece::containsKey);
  }

  private boolean isGone(Bore bore) {
    return bore.walls().stream().map(byPiece::get).allMatch(one -> one != null && one.isWhole());
  }

  /** The changed faces that close a bore: its floor, or the tip of a pin. */
  private List<PlacedPiece> ends(Bore bore) {
    boolean isOld = bore.walls().get(0).isOld();
    List<PlacedPiece> ends = new ArrayList<>();
    deviationTree.overlapping(
        bore.box(),
        index -> {
          Deviation deviation = deviations.get(index);
          if (deviation.isOld() == isOld && bore.isClosedBy(deviation.piece(), tolerance)) {
            ends.add(deviation.piece());
          }
        });
    return ends;
  }

  private Object wording(Event event) {
    return List.of(event.kind, event.bore().isHole(), diameter(event.bore()), event.words);
  }

  private void say(List<Event> alike) {
    Event first = alike.get(0);
    boolean isOne = alike.size() == 1;
    String noun = first.bore().isHole() ? "hole" : "pin";
    String name = isOne ? "a " + noun : CountText.of(alike.size(), noun);
    String sized = name + " " + diameter(first.bore());
    String places = Words.places(alike.stream().map(event -> event.bore().middle()).toList());
    String text =
        switch (first.kind) {
          case "resized" -> name + " at " + places + (isOne ? " is " : " are ") + first.words;
          case "lengthened" -> sized + " at " + places + (isOne ? " is " : " are ") + first.words;
          case "moved" -> sized + " " + first.words + ", to " + places;
          default -> sized + (isOne ? " was " : " were ") + first.words + " at " + places;
        };
    List<Bore> olds = alike.stream().map(Event::before).filter(Objects::nonNull).toList();
    List<Bore> news = alike.stream().map(Event::after).filter(Objects::nonNull).toList();
    out.add(noun + "-" + first.kind, text, faces(olds), box(olds), faces(news), box(news));
  }

  private List<PlacedPiece> faces(List<Bore> bores) {
    List<PlacedPiece> faces = new ArrayList<>();
    for (Bore bore : bores) {
      bore.walls().stream().filter(byPiece::containsKey).forEach(faces::add);
      faces.addAll(ends(bore));
    }
    return faces;
  }

  private static Box box(List<Bore> bores) {
    return bores.stream().map(Bore::box).reduce(Box.EMPTY, Box::join);
  }

  private static String diameter(Bore bore) {
    return "⌀" + Words.length(2 * bore.radius());
  }
}
