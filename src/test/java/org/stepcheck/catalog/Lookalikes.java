package org.stepcheck.catalog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Made-up schemas that have the distinguishing facts of a published edition, and nothing else. */
final class Lookalikes {
  private Lookalikes() {}

  static String of(String key, String... moreEntities) {
    PublishedSchema edition = PublishedSchemas.matching(key).get(0);
    List<String> entities = new ArrayList<>(List.of(moreEntities));
    edition.fingerprint().markers().stream().filter(m -> !m.startsWith("!")).forEach(entities::add);
    while (entities.size() < edition.fingerprint().entities()) {
      entities.add("filler_" + entities.size());
    }
    return schema(edition.schemaName(), entities.toArray(new String[0]));
  }

  static String schema(String name, String... entities) {
    return Stream.of(entities)
        .map(entity -> "ENTITY " + entity + "; END_ENTITY;\n")
        .collect(Collectors.joining("", "SCHEMA " + name + ";\n", "END_SCHEMA;\n"));
  }

  static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
