package org.stepcheck.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.stepcheck.advice.RuleAdvice;
import org.stepcheck.schema.Algorithm;
import org.stepcheck.schema.Attribute;
import org.stepcheck.schema.Declaration;
import org.stepcheck.schema.DefinedType;
import org.stepcheck.schema.EntityType;
import org.stepcheck.schema.SubtypeConstraint;
import org.stepcheck.schema.UniqueRule;
import org.stepcheck.schema.WhereRule;

/** No rule may be built in without plain words for it and a file that breaks it. */
class BuiltInRulesTest {
  private static final Path FOLDER = Path.of("src/main/resources/org/stepcheck/catalog/builtin");
  private static final Set<String> RULES = new TreeSet<>();

  @BeforeAll
  static void collectRules() throws IOException {
    for (Path file : filesUnder(FOLDER, ".exp")) {
      CatalogOptions options = new CatalogOptions(file, List.of(), false, null);
      new SchemaCatalog(options)
          .select(List.of(), List.of())
          .chosen()
          .schema()
          .scope()
          .declarations()
          .forEach(declaration -> rulesOf(declaration).forEach(RULES::add));
    }
  }

  @Test
  void everyRuleHasPlainWords() {
    assertThat(RULES).contains("direction.wr1").isSubsetOf(RuleAdvice.rules());
  }

  @Test
  void everyRuleHasFailingFile() throws IOException {
    Set<String> unbroken = new TreeSet<>(RULES);
    for (Path expected : filesUnder(Path.of("testdata"), ".expected")) {
      for (String line : Files.readAllLines(expected)) {
        String[] words = line.split(" ", -1);
        if (words[0].equals("error")) {
          unbroken.remove(words[2]);
        }
      }
    }
    assertThat(unbroken).isEmpty();
  }

  private static Stream<String> rulesOf(Declaration declaration) {
    if (declaration instanceof EntityType entity) {
      return Stream.of(
              entity.whereRules().stream().map(WhereRule::name),
              entity.uniqueRules().stream().map(UniqueRule::name),
              entity.attributes().stream().filter(Attribute::isInverse).map(Attribute::toString))
          .flatMap(names -> names);
    }
    if (declaration instanceof DefinedType type) {
      return type.whereRules().stream().map(WhereRule::name);
    }
    if (declaration instanceof Algorithm algorithm) {
      return algorithm.whereRules().stream().map(WhereRule::name);
    }
    return declaration instanceof SubtypeConstraint ? Stream.of(declaration.name()) : Stream.of();
  }

  private static List<Path> filesUnder(Path folder, String suffix) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(path -> path.toString().endsWith(suffix)).toList();
    }
  }
}
