package org.stepcheck.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.stepcheck.support.Bundled;

/** The shipped tables of tolerated findings and of errata, read when a finding first needs them. */
final class Defaults {
  /** The files of defaults/. Listing a folder of a jar would be slow, and not always possible. */
  static final List<String> TOPICS =
      List.of("part21", "catalog", "typing", "rule", "solid", "arm", "schema-rules");

  static final List<Setting> TOLERATED = readTolerated();

  /** Rows of rule, schema keys, reason and perhaps an entity that the file must have. */
  static final List<String[]> ERRATA = rows("errata.tsv");

  private Defaults() {}

  /** The errata of one edition of a schema, such as {@code ap214e3}. */
  static List<Setting> errataOf(String schemaKey, Predicate<String> hasEntity) {
    List<Setting> errata = new ArrayList<>();
    for (String[] row : ERRATA) {
      if (Wildcard.matchesAny(List.of(row[1].replace(',', ' ').split(" ", 0)), schemaKey)
          && (row.length < 4 || hasEntity.test(row[3]))) {
        errata.add(new Setting(new Selector(row[0]), Level.WARNING, row[2]));
      }
    }
    return errata;
  }

  private static List<Setting> readTolerated() {
    List<Setting> settings = new ArrayList<>();
    for (String topic : TOPICS) {
      for (String[] row : rows("defaults/" + topic + ".tsv")) {
        Level level = Level.valueOf(row[1].toUpperCase(Locale.ROOT));
        settings.add(new Setting(new Selector(row[0]), level, row[2]));
      }
    }
    return List.copyOf(settings);
  }

  private static List<String[]> rows(String resource) {
    List<String[]> rows = new ArrayList<>();
    String[] lines = Bundled.textOrEmpty(Defaults.class, resource).split("\n", -1);
    for (int i = 1; i < lines.length; i++) {
      if (!lines[i].isBlank() && !lines[i].startsWith("#")) {
        rows.add(lines[i].strip().split("\t", -1));
      }
    }
    return rows;
  }
}
