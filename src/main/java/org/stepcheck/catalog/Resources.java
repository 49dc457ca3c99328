package org.stepcheck.catalog;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.support.Bundled;

/** Reads the files that ship beside this package's classes. */
final class Resources {
  private Resources() {}

  static byte @Nullable [] bytes(String name) {
    return Bundled.bytes(Resources.class, name);
  }

  /** The rows of a tab-separated table, without its header. */
  static List<String[]> table(String name) {
    String text = Bundled.text(Resources.class, name);
    List<String[]> rows = new ArrayList<>();
    for (String line : text.split("\n", 0)) {
      rows.add(line.strip().split("\t", -1));
    }
    return rows.subList(1, rows.size());
  }

  /** The words of a cell; a dash stands for none. */
  static List<String> words(String cell) {
    return cell.equals("-") ? List.of() : List.of(cell.split(" ", 0));
  }
}
