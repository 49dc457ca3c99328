package org.stepcheck.policy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A pattern for paths, much as in .gitignore: one with no inner slash matches at any depth, {@code
 * **} stands for any folders, and a folder's pattern covers all that is in it.
 */
record PathPattern(List<String> segments) {
  private static final String ANY_FOLDERS = "**";

  static PathPattern of(String pattern) {
    List<String> segments = new ArrayList<>();
    int slash = pattern.indexOf('/');
    if (slash < 0 || slash == pattern.length() - 1) {
      segments.add(ANY_FOLDERS);
    }
    for (String segment : pattern.split("/", -1)) {
      if (!segment.isEmpty() && !segment.equals(".")) {
        segments.add(segment);
      }
    }
    return new PathPattern(List.copyOf(segments));
  }

  static boolean anyMatches(List<PathPattern> patterns, Path relative) {
    for (PathPattern pattern : patterns) {
      if (pattern.matches(0, relative, 0)) {
        return true;
      }
    }
    return false;
  }

  private boolean matches(int segment, Path path, int name) {
    if (segment == segments.size()) {
      return true;
    }
    if (name == path.getNameCount()) {
      return false;
    }
    if (segments.get(segment).equals(ANY_FOLDERS)) {
      return matches(segment + 1, path, name) || matches(segment, path, name + 1);
    }
    return Wildcard.matches(segments.get(segment), path.getName(name).toString())
        && matches(segment + 1, path, name + 1);
  }
}
