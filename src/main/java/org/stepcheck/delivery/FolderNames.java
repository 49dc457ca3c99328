package org.stepcheck.delivery;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names in one folder. They are looked up in the same way on every file system. */
final class FolderNames {
  private final Set<String> exact = new HashSet<>();
  private final Map<String, String> byFoldedName = new HashMap<>();

  void add(String name) {
    exact.add(name);
    byFoldedName.merge(folded(name), name, (one, other) -> one.compareTo(other) <= 0 ? one : other);
  }

  /** The name itself, or else one that differs in letter case or in how accents are stored. */
  @Nullable String find(String name) {
    return exact.contains(name) ? name : byFoldedName.get(folded(name));
  }

  /** macOS stores an accent apart from its letter. */
  static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  private static String folded(String name) {
    return composed(name).toLowerCase(Locale.ROOT);
  }
}
