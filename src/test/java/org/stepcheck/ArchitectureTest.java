package org.stepcheck;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** The root package has plain values that {@code check} needs, and the face of these two. */
  private static final String LIBRARY = "check delivery";

  /** Data flows one way: each package may use only those before it. */
  private static final List<String> ORDER =
      List.of(
          "support..",
          "finding..",
          "advice..",
          "geometry..",
          "part21.text",
          "part21",
          "part21.input",
          "part21.read",
          "express..",
          "schema",
          "schema.check",
          "catalog..",
          "typing..",
          "eval..",
          "model..",
          "shape..",
          "pmi..",
          "rule",
          "rule.express",
          "rule.engine",
          "rule.solid..",
          "rule.assembly..",
          "rule.pmi..",
          "rule.properties..",
          "rule.overlap..",
          "rule.quality..",
          "arm..",
          "area..",
          "policy..",
          "info..",
          "compare..",
          LIBRARY,
          "report..",
          "cli.io",
          "cli.git",
          "cli.options",
          "cli.schemas",
          "cli.command",
          "cli");

  static final JavaClasses MAIN =
      new ClassFileImporter()
          .importUrl(StepCheck.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void everyPackageHasItsPlace() {
    classes().should().resideInAnyPackage(packages(ORDER)).check(MAIN);
  }

  @Test
  void packagesUseOnlyThoseBeforeThem() {
    for (int i = 1; i < ORDER.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(ORDER.subList(i - 1, i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(ORDER.subList(i, ORDER.size())))
          .allowEmptyShould(true)
          .check(MAIN);
    }
  }

  @Test
  void theLibraryIsInLayersToo() {
    List<String> layers =
        List.of(
            "(Status|Coverage|SchemaInfo|Progress|Timings|Input\\w*)",
            "check\\.\\w+",
            "CheckedFile",
            "delivery\\.\\w+",
            "StepCheck");
    for (int i = 1; i < layers.size(); i++) {
      noClasses()
          .that()
          .haveNameMatching(anyOf(layers.subList(i - 1, i)))
          .should()
          .dependOnClassesThat()
          .haveNameMatching(anyOf(layers.subList(i, layers.size())))
          .check(MAIN);
    }
  }

  @Test
  void onlyTheCommandLineKnowsPicocliAndTheStandardStreams() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.stepcheck.cli..")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .orShould()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(MAIN);
  }

  @Test
  void onlyTheCatalogCanReachTheNetwork() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.stepcheck.catalog")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.net\\.(http\\..*|.*Socket.*|.*URLConnection)")
        .check(MAIN);
  }

  private static String anyOf(List<String> names) {
    return "org\\.stepcheck\\.(" + String.join("|", names) + ")(\\$.*)?";
  }

  private static String[] packages(List<String> layers) {
    Stream<String> root = layers.contains(LIBRARY) ? Stream.of("org.stepcheck") : Stream.empty();
    return Stream.concat(
            root,
            layers.stream()
                .flatMap(layer -> Stream.of(layer.split(" ")))
                .map(layer -> "org.stepcheck." + layer))
        .toArray(String[]::new);
  }
}
