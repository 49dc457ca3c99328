package org.stepcheck.compare.areas;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.stepcheck.compare.design.SourceFile;
import org.stepcheck.compare.geometry.FaceLink;
import org.stepcheck.compare.match.BodyMatch;
import org.stepcheck.pmi.Feature;

/**
 * Gives the same number to faces of the two sides that cover each other, so that PMI on a face and
 * PMI on its two halves have the same set of numbers. It is a union-find over the links.
 */
final class FaceClasses {
  private record Key(SourceFile file, int instance) {}

  private final Set<Key> wanted = new HashSet<>();
  private final Map<Key, Key> parents = new HashMap<>();

  FaceClasses(List<PmiEntry> entries, List<BodyMatch> matches) {
    entries.forEach(entry -> keysOf(entry).forEach(wanted::add));
    for (BodyMatch match : wanted.isEmpty() ? List.<BodyMatch>of() : matches) {
      for (FaceLink link : match.links()) {
        List<Key> ends =
            Stream.concat(link.before().stream(), link.after().stream())
                .map(end -> new Key(end.item().file(), end.instance()))
                .toList();
        if (ends.stream().anyMatch(wanted::contains)) {
          ends.forEach(end -> parents.put(root(end), root(ends.get(0))));
        }
      }
    }
  }

  /** Equal for entries that are on the same geometry. A face of no body is known by its digest. */
  Set<Object> of(PmiEntry entry) {
    Set<Object> classes = new HashSet<>();
    keysOf(entry)
        .forEach(
            key ->
                classes.add(
                    parents.containsKey(key) ? root(key) : key.file.geometry().of(key.instance)));
    entry.otherItems().forEach(item -> classes.add(item.digest()));
    entry.features.stream()
        .filter(Feature::isWholePart)
        .forEach(feature -> classes.add("all over"));
    return classes;
  }

  private static Stream<Key> keysOf(PmiEntry entry) {
    return Arrays.stream(entry.element.faces()).mapToObj(face -> new Key(entry.file, face));
  }

  private Key root(Key key) {
    Key at = key;
    for (Key up = parents.getOrDefault(at, at); !up.equals(at); up = parents.getOrDefault(at, at)) {
      parents.put(at, parents.getOrDefault(up, up));
      at = up;
    }
    return at;
  }
}
