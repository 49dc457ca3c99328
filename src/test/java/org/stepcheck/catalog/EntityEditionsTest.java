package org.stepcheck.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepcheck.express.ExpressText;
import org.stepcheck.schema.Schema;
import org.stepcheck.schema.SchemaLoader;

/**
 * Checks entity-editions.tsv against the published long forms, which {@code -Dschemas=FOLDER}
 * names. Each is called by its key, as in ap214e3.exp.
 */
@EnabledIfSystemProperty(named = "schemas", matches = ".+")
class EntityEditionsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ap203e1", "ap203e2", "ap214e1", "ap214e2", "ap214e3", "ap242e1", "ap242e2", "ap242e3",
        "ap242e4"
      })
  void theTableGivesAnEditionJustTheEntitiesThatItDeclares(String key) throws IOException {
    byte[] text = Files.readAllBytes(Path.of(System.getProperty("schemas"), key + ".exp"));
    String name = PublishedSchemas.matching(key).get(0).schemaName();
    Schema published = SchemaLoader.load(new ExpressText(key, text), name, other -> null, false);

    assertThat(BuiltInSchemas.core().entityNames())
        .isNotEmpty()
        .filteredOn(entity -> isListed(entity, key) != (published.entity(entity) != null))
        .isEmpty();
  }

  private static boolean isListed(String entity, String key) {
    Editions editions = CoreEditions.ofEntity(entity);
    return editions == null || editions.overlaps(Editions.named(key));
  }
}
