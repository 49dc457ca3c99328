package org.stepcheck.catalog;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one entry of FILE_SCHEMA asks for, in terms of the published schemas.
 *
 * @param editions those that could serve, the likeliest first; none for an unknown name
 * @param declared the edition that the object identifier names
 * @param near whether the file follows a draft or a variant, for which those only stand in
 */
record SchemaRequest(
    SchemaIdentifier identifier,
    List<PublishedSchema> editions,
    @Nullable PublishedSchema declared,
    boolean near) {

  static SchemaRequest of(String text) {
    SchemaIdentifier identifier = SchemaIdentifier.parse(text);
    List<PublishedSchema> editions = PublishedSchemas.named(identifier.name());
    if (!editions.isEmpty()) {
      return byVersion(identifier, editions);
    }
    for (String[] alias : Resources.table("aliases.tsv")) {
      if (matches(alias[0], identifier.name())) {
        for (PublishedSchema schema : PublishedSchemas.all()) {
          if (Resources.words(alias[1]).contains(schema.key())) {
            editions.add(schema);
          }
        }
        return alias[2].equals("near")
            ? new SchemaRequest(identifier, byRank(editions), null, true)
            : byVersion(identifier, editions);
      }
    }
    return new SchemaRequest(identifier, List.of(), null, false);
  }

  /** Whether the file goes by another name than the published schema has. */
  boolean isAlias() {
    return !editions.isEmpty() && !editions.get(0).schemaName().equals(identifier.name());
  }

  /** The command that installs what this asks for, if that is published. */
  @Nullable String fetchCommand() {
    if (editions.isEmpty()) {
      return null;
    }
    PublishedSchema first = editions.get(0);
    return "step-check schemas fetch "
        + (declared != null || editions.size() == 1 ? first.key() : first.family());
  }

  private static boolean matches(String pattern, String name) {
    return pattern.endsWith("*")
        ? name.startsWith(pattern.substring(0, pattern.length() - 1))
        : name.equals(pattern);
  }

  private static SchemaRequest byVersion(SchemaIdentifier id, List<PublishedSchema> editions) {
    boolean partKnown = false;
    for (int i = 0; i < editions.size(); i++) {
      for (String version : editions.get(i).versions()) {
        if (version.equals(id.part() + ":" + id.version())) {
          return new SchemaRequest(id, nearestTo(i, editions), editions.get(i), false);
        }
        partKnown |= version.startsWith(id.part() + ":");
      }
    }
    return new SchemaRequest(id, byRank(editions), null, partKnown);
  }

  /** Later editions come before earlier ones, because they keep nearly all that came before. */
  private static List<PublishedSchema> nearestTo(int index, List<PublishedSchema> editions) {
    List<PublishedSchema> ordered = new ArrayList<>(editions.subList(index, editions.size()));
    for (int i = index - 1; i >= 0; i--) {
      ordered.add(editions.get(i));
    }
    return ordered;
  }

  private static List<PublishedSchema> byRank(List<PublishedSchema> editions) {
    List<PublishedSchema> ordered = new ArrayList<>();
    for (PublishedSchema edition : editions) {
      int at = 0;
      while (at < ordered.size() && ordered.get(at).rank() <= edition.rank()) {
        at++;
      }
      ordered.add(at, edition);
    }
    return ordered;
  }
}
