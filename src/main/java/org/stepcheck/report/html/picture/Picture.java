package org.stepcheck.report.html.picture;

import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.stepcheck.check.FailureMessages;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Severity;
import org.stepcheck.model.Instance;
import org.stepcheck.model.Model;
import org.stepcheck.typing.Population;

/** The picture of one file: its bodies, how they are placed, and what each finding highlights. */
public final class Picture {
  /** For a finding or a piece of PMI that has no place in the picture. */
  public static final int NO_MARK = -1;

  private final PictureNotes notes = new PictureNotes();
  private final IdentityHashMap<Finding, Integer> findingMarks = new IdentityHashMap<>();
  private final Map<Long, Integer> pmiMarks = new HashMap<>();
  private final Map<Selection, Integer> selectionMarks = new HashMap<>();
  private List<PackedBody> bodies = List.of();
  private List<SceneNode> nodes = List.of();
  private List<Integer> roots = List.of();
  private List<Highlight> marks = List.of();

  /**
   * What a picture must be able to highlight.
   *
   * @param owners the product that each #id belongs to, shown where nothing finer can be
   * @param pmi the #ids of datums, dimensions and tolerances
   */
  public record Subjects(
      List<Finding> findings,
      Map<Long, Instance> owners,
      List<Long> pmi,
      List<Selection> selections) {}

  private Picture() {}

  public static Picture of(Model model, Subjects subjects, PictureBudget budget) {
    Picture picture = new Picture();
    boolean urgent =
        !subjects.selections.isEmpty() || subjects.findings.stream().anyMatch(Picture::isWorthRoom);
    int room = budget.roomFor(urgent);
    if (room > 0 && !model.populations().isEmpty()) {
      try {
        budget.spend(picture.draw(model.populations(), subjects, room));
      } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
        // The findings matter more than their picture.
        picture = new Picture();
        picture.notes.add(
            "The model could not be drawn: " + FailureMessages.asFinding(e).message());
      }
    } else if (!model.instancesOf("shape_representation").isEmpty()) {
      picture.notes.add(
          "The report has no room left for this picture. Check the file on its own to see it.");
    }
    return picture;
  }

  /** The bodies of which something was drawn. */
  public List<PackedBody> bodies() {
    return bodies;
  }

  public List<SceneNode> nodes() {
    return nodes;
  }

  public List<Integer> roots() {
    return roots;
  }

  public List<Highlight> marks() {
    return marks;
  }

  /** What the picture lacks. */
  public List<String> notes() {
    return notes.sentences();
  }

  /** The number of a finding's highlight, or {@link #NO_MARK}. */
  public int markOf(Finding finding) {
    return findingMarks.getOrDefault(finding, NO_MARK);
  }

  public int markOf(Selection selection) {
    return selectionMarks.getOrDefault(selection, NO_MARK);
  }

  public int markOfPmi(long id) {
    return pmiMarks.getOrDefault(id, NO_MARK);
  }

  private static boolean isWorthRoom(Finding finding) {
    return finding.hasInstance() && finding.severity() == Severity.ERROR;
  }

  /** Draws the picture and returns the number of bytes used. */
  private int draw(List<Population> populations, Subjects subjects, int room) {
    PictureInventory inventory = new PictureInventory(populations);
    HighlightTargets targets = new HighlightTargets(populations, inventory, subjects);
    InstanceLocations places = new InstanceLocations(targets.all());
    int spent = DrawingOrder.draw(inventory, places, targets.urgent(), room, notes);
    bodies = inventory.bodies().values().stream().filter(body -> body.size() > 0).toList();
    SceneBuilder builder = new SceneBuilder(populations, inventory, places, room / 2);
    builder.addNotes(notes);
    nodes = builder.nodes();
    roots = builder.roots();
    HighlightTable numbered = new HighlightTable(populations.get(0).graph(), places);
    subjects.pmi.forEach(id -> pmiMarks.put(id, numbered.numberFor(targets.ofPmi(id), List.of())));
    subjects.selections.forEach(one -> selectionMarks.computeIfAbsent(one, numbered::numberFor));
    subjects.findings.stream()
        .sorted(Comparator.comparing(Finding::severity).reversed())
        .forEach(one -> findingMarks.put(one, numbered.numberFor(targets.of(one), one.spots())));
    if (numbered.isFull()) {
      notes.add("There is too much to mark it all in the picture.");
    }
    marks = numbered.all();
    return spent + builder.bytes();
  }
}
