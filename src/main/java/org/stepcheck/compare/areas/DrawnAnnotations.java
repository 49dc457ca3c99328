package org.stepcheck.compare.areas;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.stepcheck.compare.Change;
import org.stepcheck.compare.ChangeArea;
import org.stepcheck.compare.Words;
import org.stepcheck.compare.design.Design;
import org.stepcheck.compare.design.Item;
import org.stepcheck.compare.design.Part;
import org.stepcheck.compare.design.PlacedBody;
import org.stepcheck.compare.design.SourceFile;
import org.stepcheck.compare.geometry.Effort;
import org.stepcheck.compare.geometry.Geometry;
import org.stepcheck.compare.geometry.Motions;
import org.stepcheck.compare.geometry.Overlay;
import org.stepcheck.compare.match.Pairing;
import org.stepcheck.finding.CountText;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.shape.product.ItemClassifier;
import org.stepcheck.shape.product.ShapeItem;

/**
 * Compares graphic PMI as the lines and triangles that it is. Some files have no other, and a new
 * value shows there only as another shape.
 */
final class DrawnAnnotations {
  private final Effort effort;
  private final Changes changes;

  DrawnAnnotations(Effort effort, Changes changes) {
    this.effort = effort;
    this.changes = changes;
  }

  /** An annotation occurrence, and what it draws. Only text has words. */
  private record Drawn(String name, PlacedBody body, String words) {}

  void compare(Design before, Design after) {
    Pairing<Drawn> drawn = new Pairing<>(read(before), read(after));
    drawn.byKey(
        one -> one.words.isEmpty() ? one.body.item().digest() : one.words, (old, current) -> true);
    List<Drawn> redrawn = new ArrayList<>();
    Set<Drawn> tried = new HashSet<>();
    Function<Drawn, Vector> place = one -> effort.extents().of(one.body).centroid();
    drawn.byKey(Drawn::name, place, (old, current) -> tried.add(old) && areSame(old, current));
    drawn.byKey(
        Drawn::name,
        place,
        (old, current) -> {
          if (isUnread(old) || isUnread(current)) {
            Item item = current.body.item();
            String label = item.file().population().graph().label(item.instance());
            changes.cannotCompare(
                item.file().path() + ": the annotation " + label + " cannot be read",
                ChangeArea.PMI);
            return true;
          }
          return redrawn.add(current);
        });
    if (!redrawn.isEmpty()) {
      Change.Side side = side(redrawn);
      Change.Side old = Sides.ofPart(before.roots().get(0));
      changes.add(ChangeArea.PMI, "annotation-changed", text(redrawn, "redrawn"), old, side);
    }
    for (boolean isOld : new boolean[] {true, false}) {
      List<Drawn> left = isOld ? drawn.olds() : drawn.news();
      if (!left.isEmpty()) {
        changes.addOneSided(
            ChangeArea.PMI,
            "annotation",
            text(left, isOld ? "removed" : "added"),
            isOld,
            side(left));
      }
    }
  }

  private boolean isUnread(Drawn one) {
    Overlay alone =
        new Overlay(
            new Geometry(List.of(one.body)), new Geometry(List.of()), Transform.IDENTITY, effort);
    return !alone.unread(true).isEmpty();
  }

  private boolean areSame(Drawn old, Drawn current) {
    Geometry before = new Geometry(List.of(old.body));
    Transform motion = Motions.ofFrame(old.body.occurrence(), current.body.occurrence());
    return new Overlay(before, new Geometry(List.of(current.body)), motion, effort).isSame();
  }

  private static List<Drawn> read(Design design) {
    List<Drawn> drawn = new ArrayList<>();
    for (SourceFile file : design.roots().isEmpty() ? List.<SourceFile>of() : design.files()) {
      EntityView occurrences = file.view("annotation_occurrence");
      ItemClassifier classifier = new ItemClassifier(file.population());
      Set<Integer> ofShapes = new HashSet<>();
      design.parts().stream()
          .filter(part -> part.file().equals(file))
          .forEach(
              part -> part.members().forEach(member -> ofShapes.add(member.item().instance())));
      for (int occurrence : occurrences.instances()) {
        int item = occurrences.attribute("item").target(occurrence);
        ShapeItem.Kind kind = item == EntityView.NONE ? null : classifier.kindOf(item);
        if (kind != null && !ofShapes.contains(item) && !Item.isEndless(file, item)) {
          Item shown = new Item(file, new ShapeItem(item, kind, EntityView.NONE), occurrence);
          String words = wordsOf(file, item, new HashSet<>());
          String name =
              words.isEmpty() ? file.text("representation_item", "name", occurrence) : words;
          drawn.add(new Drawn(name, PlacedBody.beside(design.roots().get(0), shown), words));
        }
      }
    }
    return drawn;
  }

  private static String wordsOf(SourceFile file, int text, Set<Integer> seen) {
    StringJoiner words = new StringJoiner(" ");
    words.add(file.view("text_literal").attribute("literal").string(text));
    for (int part : file.view("composite_text").attribute("collected_text").targets(text)) {
      words.add(seen.add(part) ? wordsOf(file, part, seen) : "");
    }
    return words.toString().strip();
  }

  private static String text(List<Drawn> some, String verb) {
    List<String> names =
        some.stream()
            .map(Drawn::name)
            .filter(name -> !name.isEmpty())
            .distinct()
            .sorted()
            .map(Part::quoted)
            .toList();
    return (some.size() == 1
            ? "a graphic annotation was "
            : CountText.of(some.size(), "graphic annotation") + " were ")
        + verb
        + (names.isEmpty() ? "" : ": " + Words.listed(names));
  }

  private Change.Side side(List<Drawn> some) {
    List<PlacedBody> bodies = some.stream().map(Drawn::body).toList();
    return Sides.ofFaces(bodies.get(0).occurrence(), List.of(), effort.extents().looseBox(bodies));
  }
}
