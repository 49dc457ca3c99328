package org.stepcheck.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.stepcheck.support.TsvTable;

/** The shipped tables that lower findings, read when a finding first needs them. */
final class DefaultSeverities {
  /** The files of defaults/. Listing a folder of a jar would be slow, and not always possible. */
  static final List<String> TOPICS = List.of("part21", "typing", "solid", "schema-rules");

  static final List<SeveritySetting> TOLERATED = readTolerated();

  static final List<HarmlessForm> HARMLESS = readHarmless();

  static final List<Erratum> ERRATA = readErrata();

  /** The rules whose breach misleads an importer even where the model is confirmed. */
  static final TsvTable EXCEPTIONS = TsvTable.read(DefaultSeverities.class, "exceptions.tsv");

  /** A rule or code that does no harm where the named condition holds for the instance. */
  record HarmlessForm(String rule, String condition, String reason) {}

  /**
   * A defect in a published rule.
   *
   * @param editions patterns for schema keys, such as {@code ap214e*}
   * @param entity what a file must have for the defect to strike, or empty
   * @param condition what must hold for the instance, or empty
   */
  record Erratum(
      String rule, List<String> editions, String reason, String entity, String condition) {}

  private DefaultSeverities() {}

  private static List<SeveritySetting> readTolerated() {
    List<SeveritySetting> settings = new ArrayList<>();
    for (TsvTable.Row row :
        TsvTable.readFolder(DefaultSeverities.class, "defaults", TOPICS).rows()) {
      SeverityLevel level = SeverityLevel.valueOf(row.cell(1).toUpperCase(Locale.ROOT));
      for (String name : row.words(0)) {
        settings.add(new SeveritySetting(new FindingSelector(name), level, row.cell(2)));
      }
    }
    return List.copyOf(settings);
  }

  private static List<HarmlessForm> readHarmless() {
    List<HarmlessForm> forms = new ArrayList<>();
    for (TsvTable.Row row : TsvTable.read(DefaultSeverities.class, "harmless.tsv").rows()) {
      for (String rule : row.words(0)) {
        forms.add(new HarmlessForm(rule, row.cell(1), row.cell(2)));
      }
    }
    return List.copyOf(forms);
  }

  private static List<Erratum> readErrata() {
    List<Erratum> errata = new ArrayList<>();
    for (TsvTable.Row row : TsvTable.read(DefaultSeverities.class, "errata.tsv").rows()) {
      errata.add(new Erratum(row.cell(0), row.words(1), row.cell(2), row.cell(3), row.cell(4)));
    }
    return List.copyOf(errata);
  }
}
