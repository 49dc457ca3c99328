package org.stepcheck.compare.areas;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stepcheck.compare.ChangeArea;
import org.stepcheck.compare.Words;
import org.stepcheck.compare.areas.PartProperties.Property;
import org.stepcheck.compare.design.Design;
import org.stepcheck.compare.design.Occurrence;
import org.stepcheck.compare.match.OccurrencePairs;
import org.stepcheck.compare.match.Pairing;

/** The changes in the materials and user attributes of the parts that both sides have. */
public final class PropertyChanges {
  private PropertyChanges() {}

  public static void report(Design before, Design after, OccurrencePairs pairs, Changes changes) {
    List<Property> olds = PartProperties.of(before);
    List<Property> news = PartProperties.of(after);
    Map<Object, List<Property>> was = Pairing.grouped(olds, one -> one.owner().part());
    Map<Object, List<Property>> is = Pairing.grouped(news, one -> one.owner().part());
    Set<Object> said = new HashSet<>();
    for (Occurrence old :
        was.isEmpty() && is.isEmpty() ? List.<Occurrence>of() : before.occurrences()) {
      Occurrence current = pairs.partnerOf(old);
      if (current != null && said.add(List.of(old.part(), current.part()))) {
        Map<Object, List<Property>> then = byName(old, was, pairs);
        Map<Object, List<Property>> now = byName(current, is, pairs);
        SortedSet<String> names = new TreeSet<>();
        Stream.concat(then.keySet().stream(), now.keySet().stream())
            .forEach(name -> names.add(name.toString()));
        for (String name : names) {
          String text =
              compare(name, then.getOrDefault(name, List.of()), now.getOrDefault(name, List.of()));
          if (!text.isEmpty()) {
            String verb =
                !now.containsKey(name) ? "removed" : then.containsKey(name) ? "changed" : "added";
            changes.add(
                ChangeArea.PROPERTIES,
                (name.contains("'") ? "attribute-" : "material-") + verb,
                current.part().title() + ": " + text,
                Sides.ofPart(old),
                Sides.ofPart(current));
          }
        }
      }
    }
  }

  /** Those of a part and of the wrappers round it. */
  private static Map<Object, List<Property>> byName(
      Occurrence at, Map<Object, List<Property>> byPart, OccurrencePairs pairs) {
    List<Property> own = new ArrayList<>(byPart.getOrDefault(at.part(), List.of()));
    for (Occurrence outer = at.parent();
        outer != null && pairs.isWrapper(outer);
        outer = outer.parent()) {
      own.addAll(byPart.getOrDefault(outer.part(), List.of()));
    }
    return Pairing.grouped(own, Property::name);
  }

  /** Empty if both have the same values. */
  private static String compare(String name, List<Property> was, List<Property> is) {
    String lost = without(was, is);
    String fresh = without(is, was);
    if (fresh.isEmpty()) {
      return lost.isEmpty() ? "" : name + " is no longer " + lost;
    }
    return name + " is " + (lost.isEmpty() ? "now " + fresh : fresh + ", was " + lost);
  }

  private static String without(List<Property> some, List<Property> others) {
    Set<String> kept = others.stream().map(Property::meaning).collect(Collectors.toSet());
    List<String> texts =
        some.stream()
            .filter(one -> !kept.contains(one.meaning()))
            .map(Property::text)
            .distinct()
            .sorted()
            .toList();
    return Words.listed(texts);
  }
}
