package org.stepcheck.compare.areas;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stepcheck.compare.ChangeArea;
import org.stepcheck.compare.design.Design;
import org.stepcheck.compare.design.Item;
import org.stepcheck.compare.design.Occurrence;
import org.stepcheck.compare.design.Part;
import org.stepcheck.compare.design.PlacedBody;
import org.stepcheck.compare.geometry.FaceLink;
import org.stepcheck.compare.geometry.Piece;
import org.stepcheck.compare.match.BodyMatch;
import org.stepcheck.compare.match.Matching;
import org.stepcheck.finding.CountText;
import org.stepcheck.geometry.Box;

/**
 * The changes in colour, transparency and visibility. Looks are compared face by face, so it is no
 * change if one exporter colours a body and another each of its faces.
 */
public final class AppearanceChanges {
  /** The faces of one part that went from one look to another. */
  private static final class Repaint {
    final BodyMatch match;
    final String words;
    final Set<Long> before = new HashSet<>();
    final Set<Long> after = new HashSet<>();

    Repaint(BodyMatch match, String words) {
      this.match = match;
      this.words = words;
    }
  }

  private final Changes changes;
  private final Map<Object, Repaint> repaints = new LinkedHashMap<>();

  private AppearanceChanges(Changes changes) {
    this.changes = changes;
  }

  public static void report(Design before, Design after, Matching matching, Changes changes) {
    if (Stream.concat(before.files().stream(), after.files().stream())
        .allMatch(file -> Looks.of(file).isEmpty())) {
      return;
    }
    AppearanceChanges appearance = new AppearanceChanges(changes);
    matching.matches().forEach(appearance::compare);
    appearance.repaints.values().forEach(appearance::say);
    Set<Object> said = new HashSet<>();
    for (Occurrence old : before.occurrences()) {
      Occurrence current = matching.pairs().partnerOf(old);
      if (current != null && said.add(Arrays.asList(old.use(), current.use(), old.part()))) {
        appearance.compareUses(old, current);
      }
    }
  }

  private void compare(BodyMatch match) {
    Map<Item, Map<Integer, Look>> looks = new HashMap<>();
    Function<FaceLink.End, Look> lookOf =
        end -> {
          Map<Integer, Look> within =
              looks.computeIfAbsent(end.item(), Looks.of(end.item().file())::within);
          return within.getOrDefault(
              end.instance(), within.getOrDefault(end.item().instance(), Look.PLAIN));
        };
    for (FaceLink link : match.links()) {
      List<Look> was = link.before().stream().map(lookOf).distinct().toList();
      List<Look> is = link.after().stream().map(lookOf).distinct().toList();
      List<Look> lost = without(was, is);
      List<Look> fresh = without(is, was);
      // Of faces that changed, only a look that none of them kept says that they were repainted.
      boolean differs = link.isExact() ? lost.size() + fresh.size() > 0 : fresh.size() == is.size();
      if (differs && !was.isEmpty() && !is.isEmpty()) {
        String words =
            text(fresh.isEmpty() ? is : fresh) + ", was " + text(lost.isEmpty() ? was : lost);
        Part part = match.after().get(0).occurrence().part();
        Repaint repaint =
            repaints.computeIfAbsent(List.of(part, words), key -> new Repaint(match, words));
        link.before().forEach(end -> repaint.before.add(end.item().file().id(end.instance())));
        link.after().forEach(end -> repaint.after.add(end.item().file().id(end.instance())));
      }
    }
  }

  private static List<Look> without(List<Look> some, List<Look> others) {
    return some.stream().filter(look -> others.stream().noneMatch(look::isLike)).toList();
  }

  private static String text(List<Look> looks) {
    return looks.stream().map(Look::text).sorted().collect(Collectors.joining(" or "));
  }

  private void say(Repaint repaint) {
    Occurrence old = repaint.match.before().get(0).occurrence();
    Occurrence current = repaint.match.after().get(0).occurrence();
    boolean isAll = repaint.after.size() >= faces(current) || repaint.before.size() >= faces(old);
    int count = repaint.after.size();
    String noun =
        Piece.Layer.of(repaint.match.after().get(0).item()) == Piece.Layer.CURVES
            ? "curve"
            : "face";
    String some = count == 1 ? ": a " + noun + " is " : ": " + CountText.of(count, noun) + " are ";
    changes.add(
        ChangeArea.APPEARANCE,
        "recoloured",
        current.part().title() + (isAll ? " is " : some) + repaint.words,
        Sides.ofFaces(old, repaint.before, Box.EMPTY),
        Sides.ofFaces(current, repaint.after, Box.EMPTY));
  }

  private static int faces(Occurrence at) {
    return at.bodies().stream()
        .map(PlacedBody::item)
        .distinct()
        .mapToInt(item -> item.elements().size())
        .sum();
  }

  private void compareUses(Occurrence old, Occurrence current) {
    String was = overrides(old);
    String is = overrides(current);
    if (!was.equals(is)) {
      changes.add(
          ChangeArea.APPEARANCE,
          "recoloured",
          current.title() + " is " + is + ", was " + was,
          Sides.ofOccurrence(old, Box.EMPTY),
          Sides.ofOccurrence(current, Box.EMPTY));
    }
  }

  /** The looks that one use has over those of its part's items. */
  private static String overrides(Occurrence at) {
    Part.Use use = at.use();
    SortedSet<String> looks =
        use == null ? new TreeSet<>() : Looks.of(use.file()).ofComponent(use.component());
    for (Part.Member member : at.part().members()) {
      looks.addAll(Looks.of(at.part().file()).ofCopies(member.copies()));
    }
    return looks.isEmpty() ? "coloured as its part" : String.join(" or ", looks);
  }
}
