package org.stepcheck.compare.areas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.stepcheck.compare.ChangeArea;
import org.stepcheck.compare.Words;
import org.stepcheck.compare.design.Design;
import org.stepcheck.compare.design.Part;
import org.stepcheck.compare.design.PlacedBody;
import org.stepcheck.compare.geometry.Effort;
import org.stepcheck.compare.geometry.Geometry;
import org.stepcheck.compare.geometry.Motions;
import org.stepcheck.compare.geometry.Overlay;
import org.stepcheck.compare.match.Matching;
import org.stepcheck.compare.match.Pairing;
import org.stepcheck.finding.CountText;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Transform;

/** The changes in dimensions, tolerances and datums, and in the faces that they are on. */
public final class PmiChanges {
  private final Matching matching;
  private final Effort effort;
  private final Changes changes;

  private PmiChanges(Matching matching, Effort effort, Changes changes) {
    this.matching = matching;
    this.effort = effort;
    this.changes = changes;
  }

  public static void report(
      Design before, Design after, Matching matching, Effort effort, Changes changes) {
    new PmiChanges(matching, effort, changes).compare(PmiEntry.of(before), PmiEntry.of(after));
    new DrawnAnnotations(effort, changes).compare(before, after);
  }

  private void compare(List<PmiEntry> olds, List<PmiEntry> news) {
    List<PmiEntry> all = Stream.concat(olds.stream(), news.stream()).toList();
    FaceClasses classes = new FaceClasses(all, all.isEmpty() ? List.of() : matching.matches());
    Map<PmiEntry, Set<Object>> faces = new HashMap<>();
    all.forEach(entry -> faces.put(entry, classes.of(entry)));
    Pairing.grouped(all, entry -> entry.isComplete ? null : entry.file)
        .values()
        .forEach(this::incomplete);
    Pairing<PmiEntry> entries = new Pairing<>(olds, news);
    entries.groups(
        entry -> Arrays.asList(entry.type, entry.terms, faces.get(entry), onFacesOr(entry)),
        (some, others) -> takeEqual(entries, some, others));
    entries.byKey(
        entry -> List.of(entry.type, partOf(entry)),
        (old, current) -> old.saysSameAs(current) && isOnSameItems(old, current));
    entries.byKey(
        entry -> Arrays.asList(entry.type, entry.terms, faces.get(entry), onFacesOr(entry)),
        this::changed);
    entries.byKey(
        entry -> Arrays.asList(entry.type, faces.get(entry), onFacesOr(entry)), this::changed);
    entries.byKey(
        entry -> List.of(entry.type, partOf(entry)),
        entry -> entry.place().centre(),
        (old, current) -> old.saysSameAs(current) && reattached(old, current));
    entries.byKey(
        entry -> Arrays.asList(entry.kind, faces.get(entry), onFacesOr(entry)), this::changed);
    entries.olds().forEach(entry -> oneSided(entry, true));
    entries.news().forEach(entry -> oneSided(entry, false));
  }

  /** Tries each with each, since few entries of one type share their faces. */
  private static void takeEqual(
      Pairing<PmiEntry> entries, List<PmiEntry> olds, List<PmiEntry> news) {
    List<PmiEntry> single = new ArrayList<>(news);
    for (PmiEntry old : olds) {
      for (Iterator<PmiEntry> each = single.iterator(); each.hasNext(); ) {
        PmiEntry current = each.next();
        if (old.saysSameAs(current) && entries.take(old, current)) {
          each.remove();
          break;
        }
      }
    }
  }

  /** Faces say which part an entry is of, however the products are arranged. */
  private Object onFacesOr(PmiEntry entry) {
    return entry.element.faces().length > 0 ? "on faces" : partOf(entry);
  }

  private Part partOf(PmiEntry entry) {
    return matching.pairs().commonPart(entry.owner);
  }

  /** Whether both are on edges or points that are the same, though they are written otherwise. */
  private boolean isOnSameItems(PmiEntry old, PmiEntry current) {
    Geometry before = itemsOf(old);
    Geometry after = itemsOf(current);
    if (before.bodies().isEmpty() || after.bodies().isEmpty()) {
      return false;
    }
    Transform motion = Motions.ofFrame(old.owner, current.owner);
    for (Matching.Altered altered : matching.altered()) {
      motion =
          altered.uses().get(0).old().equals(old.owner) ? altered.difference().motion() : motion;
    }
    return new Overlay(before, after, motion, effort).isSame();
  }

  private static Geometry itemsOf(PmiEntry entry) {
    return new Geometry(
        entry.otherItems().stream().map(item -> PlacedBody.beside(entry.owner, item)).toList());
  }

  private boolean changed(PmiEntry old, PmiEntry current) {
    // Millimetres stand bare only where the other value is not in inches.
    boolean isMixed = old.isInInches() != current.isInInches();
    String is = current.text(isMixed);
    String was = old.text(isMixed);
    String text = is + ", was " + was;
    if (is.equals(was)) {
      text = is + " is " + current.detailsAgainst(old) + ", was " + old.detailsAgainst(current);
    } else if (old.type.equals(current.type)) {
      // The symbol or the noun is not said twice.
      int start =
          old.kind.equals("tolerance") ? was.indexOf(' ') : was.indexOf(' ', old.kind.length());
      boolean shared = start > 0 && is.startsWith(was.substring(0, start + 1));
      text = is + ", was " + (shared ? was.substring(start + 1) : was);
    }
    return add("-changed", text + where(current, ", on "), old, current);
  }

  private boolean reattached(PmiEntry old, PmiEntry current) {
    String is = where(current, "");
    String was = where(old, "");
    String text =
        " is on "
            + (is.isEmpty() ? "no face" : is)
            + ", was on "
            + (was.isEmpty() ? "no face" : was);
    return add(
        "-reattached",
        current.text() + (is.equals(was) ? " is on other geometry" : text),
        old,
        current);
  }

  private boolean add(String verb, String text, PmiEntry old, PmiEntry current) {
    String sentence = current.owner.part().title() + ": " + text;
    changes.add(ChangeArea.PMI, current.kind + verb, sentence, old.side(), current.side());
    return true;
  }

  private void oneSided(PmiEntry entry, boolean isOld) {
    String text =
        entry.text()
            + (isOld
                ? " was removed" + where(entry, " from ")
                : " was added" + where(entry, " on "));
    changes.addOneSided(
        ChangeArea.PMI, entry.kind, entry.owner.part().title() + ": " + text, isOld, entry.side());
  }

  /** Such as {@code 2 faces at (10, 0, 5)}, after a preposition; empty if it is on no face. */
  private static String where(PmiEntry entry, String preposition) {
    int faces = entry.element.faces().length;
    Box place = entry.place();
    String at = place.isEmpty() ? "" : " at " + Words.point(place.centre());
    return faces == 0
        ? ""
        : preposition + (faces == 1 ? "the face" : CountText.of(faces, "face")) + at;
  }

  private void incomplete(List<PmiEntry> some) {
    PmiEntry entry = some.get(0);
    String more =
        some.size() > 1 ? ", and of " + CountText.grouped(some.size() - 1) + " more," : "";
    String label = " (#" + entry.file.id(entry.element.instance()) + ")";
    changes.doubt(
        entry.file.path() + ": some of " + entry.text() + label + more + " cannot be read",
        ChangeArea.PMI);
  }
}
