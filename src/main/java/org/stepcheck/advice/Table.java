package org.stepcheck.advice;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.support.Bundled;

/** Tab-separated resources, searched as text because a run needs only a few of their rows. */
final class Table {
  private static final int COLUMNS = 4;

  /** Every row of every topic, each after a line break. */
  private final String rows;

  Table(String folder, List<String> topics) {
    StringBuilder all = new StringBuilder();
    for (String topic : topics) {
      String text = Bundled.textOrEmpty(Table.class, folder + "/" + topic + ".tsv");
      all.append(text.substring(Math.max(0, text.indexOf('\n'))).stripTrailing());
    }
    rows = all.append('\n').toString();
  }

  /** The cells of the first row with this key; those that the row leaves off are empty. */
  @Nullable List<String> row(String key) {
    int start = rows.indexOf("\n" + key + "\t") + 1;
    if (start == 0) {
      return null;
    }
    String row = rows.substring(start, rows.indexOf('\n', start));
    return List.of((row + "\t".repeat(COLUMNS)).split("\t", -1));
  }

  List<String> keys() {
    return rows.lines()
        .filter(row -> row.indexOf('\t') > 0)
        .map(row -> row.substring(0, row.indexOf('\t')))
        .distinct()
        .toList();
  }
}
