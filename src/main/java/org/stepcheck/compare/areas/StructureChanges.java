package org.stepcheck.compare.areas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stepcheck.compare.ChangeArea;
import org.stepcheck.compare.design.Design;
import org.stepcheck.compare.design.Occurrence;
import org.stepcheck.compare.design.Part;
import org.stepcheck.compare.design.PlacedBody;
import org.stepcheck.compare.match.BodyMatch;
import org.stepcheck.compare.match.Matching;
import org.stepcheck.compare.match.OccurrencePairs;
import org.stepcheck.compare.match.Pairing;
import org.stepcheck.finding.CountText;
import org.stepcheck.geometry.Box;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.shape.product.Product;

/** The changes in names and ids, and in which product holds which. */
public final class StructureChanges {
  private final OccurrencePairs pairs;
  private final Changes changes;
  private final Set<Object> said = new HashSet<>();

  private StructureChanges(OccurrencePairs pairs, Changes changes) {
    this.pairs = pairs;
    this.changes = changes;
  }

  public static void report(Design before, Design after, Matching matching, Changes changes) {
    StructureChanges structure = new StructureChanges(matching.pairs(), changes);
    structure.roots(before, true);
    structure.roots(after, false);
    for (Occurrence old : before.occurrences()) {
      Occurrence current = matching.pairs().partnerOf(old);
      if (current != null) {
        if (!matching.pairs().isReplacement(old, current)
            && structure.said.add(List.of(old.part(), current.part()))) {
          structure.names(old, current);
          structure.components(old, current);
        }
        structure.use(old, current);
      }
    }
    matching.matches().forEach(structure::bodyNames);
  }

  private void roots(Design design, boolean isOld) {
    Map<String, Long> titles =
        design.roots().stream()
            .collect(Collectors.groupingBy(Occurrence::title, Collectors.counting()));
    for (Occurrence root : design.roots()) {
      // Some exporters write an empty second product under the name of the first.
      boolean isEmpty = root.bodies().isEmpty() && root.children().isEmpty();
      if (isSingle(root)
          && root.part().product() != null
          && !(isEmpty && titles.getOrDefault(root.title(), 0L) > 1)) {
        String text = "the product " + root.title() + (isOld ? " was removed" : " was added");
        changes.addOneSided(ChangeArea.STRUCTURE, "product", text, isOld, Sides.ofPart(root));
      }
    }
  }

  private boolean isSingle(Occurrence at) {
    return pairs.partnerOf(at) == null && !pairs.isWrapper(at);
  }

  private void names(Occurrence old, Occurrence current) {
    Part was = outermost(old, current).part();
    Part is = outermost(current, old).part();
    boolean isRenamed = !was.name().equals(is.name());
    if (isRenamed) {
      String name = is.name().isEmpty() ? " has no name now" : " is now named " + is.title();
      add("renamed", was.title() + name, old, current);
    }
    // An id that only repeats the name has changed with it.
    if (!isRenamed || !is.id().equals(is.name())) {
      attribute("id-changed", "id", was.id(), is.id(), old, current);
    }
    attribute("revision-changed", "revision", revision(was), revision(is), old, current);
    if (!rawDescription(was).equals(rawDescription(is))) {
      attribute(
          "description-changed", "description", description(was), description(is), old, current);
    }
    attribute("file-changed", "file", was.otherFile(), is.otherFile(), old, current);
  }

  /** The wrapper round an occurrence, if that has the name which the other side gives the part. */
  private Occurrence outermost(Occurrence at, Occurrence other) {
    String title = other.part().title();
    Occurrence outer = at;
    while (!outer.part().title().equals(title)) {
      outer = outer.parent();
      if (outer == null || !pairs.isWrapper(outer)) {
        return at;
      }
    }
    return outer;
  }

  private void attribute(
      String kind, String noun, String was, String is, Occurrence old, Occurrence current) {
    if (!was.equals(is)) {
      String now = is.isEmpty() ? "no " + noun : "the " + noun + " " + Part.quoted(is);
      String then = was.isEmpty() ? ", had none" : ", had " + Part.quoted(was);
      add(kind, current.part().title() + " has " + now + then, old, current);
    }
  }

  private static String revision(Part part) {
    Product product = part.product();
    AttributeView formation = part.file().view("product_definition").attribute("formation");
    int version = product == null ? EntityView.NONE : formation.target(product.definition());
    return part.file().text("product_definition_formation", "id", version);
  }

  /** One that only repeats the name or the id says nothing. */
  private static String description(Part part) {
    String text = rawDescription(part);
    return text.equals(part.name()) || text.equals(part.id()) ? "" : text;
  }

  private static String rawDescription(Part part) {
    Product product = part.product();
    return product == null ? "" : part.file().text("product", "description", product.product());
  }

  private void components(Occurrence old, Occurrence current) {
    List<Occurrence> singles = new ArrayList<>(old.children());
    singles.addAll(current.children());
    singles.removeIf(child -> !isSingle(child));
    Map<Object, List<Occurrence>> held =
        Pairing.grouped(current.children(), at -> at.part().title());
    for (List<Occurrence> alike : Pairing.grouped(singles, at -> at.part().title()).values()) {
      String title = alike.get(0).part().title();
      long removed = alike.stream().filter(at -> old.equals(at.parent())).count();
      long is = held.getOrDefault(title, List.of()).size();
      long was = is + 2 * removed - alike.size();
      String now =
          is == 0
              ? " no longer holds " + times(was, title)
              : " now holds " + (is == 1 && was > 0 ? "1 × " : "") + times(is, title);
      String then = is == 0 || was == 0 ? "" : ", held " + CountText.grouped(was);
      if (is != was) {
        String kind = is < was ? "component-removed" : "component-added";
        add(kind, current.part().title() + now + then, old, current);
      }
    }
  }

  private static String times(long count, String title) {
    return count == 1 ? title : CountText.grouped(count) + " × " + title;
  }

  /** The component's own name, and the assembly that holds it. */
  private void use(Occurrence old, Occurrence current) {
    Occurrence was = holder(old);
    Occurrence is = holder(current);
    String text = "";
    String kind = "renamed";
    if (pairs.isReplacement(old, current)) {
      kind = "replaced";
      text = old.title() + " " + within(is) + " was replaced by " + current.part().title();
    } else if (was != null
        && is != null
        && !old.label().equals(current.label())
        && is.equals(pairs.partnerOf(was))) {
      boolean bothNamed = !old.label().isEmpty() && !current.label().isEmpty();
      text = bothNamed ? old.title() + " is now named " + Part.quoted(current.label()) : "";
    } else if (!Objects.equals(is, was == null ? null : pairs.partnerOf(was))
        || (is == null && was != null)) {
      kind = "regrouped";
      text =
          within(was).equals(within(is))
              ? ""
              : current.title() + " is now " + within(is) + ", was " + within(was);
    }
    if (!text.isEmpty() && said.add(Arrays.asList(old.use(), current.use(), text))) {
      changes.add(
          ChangeArea.STRUCTURE,
          kind,
          text,
          Sides.ofOccurrence(old, Box.EMPTY),
          Sides.ofOccurrence(current, Box.EMPTY));
    }
  }

  private static String within(@Nullable Occurrence holder) {
    return holder == null ? "at the top" : "in " + holder.part().title();
  }

  private @Nullable Occurrence holder(Occurrence at) {
    Occurrence parent = at.parent();
    while (parent != null && pairs.isWrapper(parent)) {
      parent = parent.parent();
    }
    return parent;
  }

  /** Many exporters leave the names of bodies out, so a name is compared only with a name. */
  private void bodyNames(BodyMatch match) {
    PlacedBody old = match.before().get(0);
    PlacedBody current = match.after().get(0);
    String was = old.item().name();
    String is = current.item().name();
    boolean followsPart =
        was.equals(old.occurrence().part().name()) && is.equals(current.occurrence().part().name());
    if (match.before().size() + match.after().size() == 2
        && !(was.isEmpty() || is.isEmpty() || was.equals(is) || followsPart)) {
      changes.add(
          ChangeArea.STRUCTURE,
          "renamed",
          (current.occurrence().part().title() + ": the " + old.item().noun() + " ")
              + (Part.quoted(was) + " is now named " + Part.quoted(is)),
          Sides.ofBodies(match.before(), Box.EMPTY),
          Sides.ofBodies(match.after(), Box.EMPTY));
    }
  }

  private void add(String kind, String text, Occurrence old, Occurrence current) {
    changes.add(ChangeArea.STRUCTURE, kind, text, Sides.ofPart(old), Sides.ofPart(current));
  }
}
