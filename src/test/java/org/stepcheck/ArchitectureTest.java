package org.stepcheck;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** Data flows one way: each package may use only those before it. */
  private static final List<String> ORDER =
      List.of(
          "org.stepcheck.finding..",
          "org.stepcheck.support..",
          "org.stepcheck.part21..",
          "org.stepcheck.express..",
          "org.stepcheck.schema..",
          "org.stepcheck.catalog..",
          "org.stepcheck.typing..",
          "org.stepcheck.model..",
          "org.stepcheck.eval..",
          "org.stepcheck.rule..",
          "org.stepcheck.arm..",
          "org.stepcheck.advice..",
          "org.stepcheck.policy..",
          "org.stepcheck",
          "org.stepcheck.report..",
          "org.stepcheck.cli..");

  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .importUrl(StepCheck.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void everyPackageHasItsPlace() {
    classes().should().resideInAnyPackage(ORDER.toArray(String[]::new)).check(MAIN);
  }

  @Test
  void packagesUseOnlyThoseBeforeThem() {
    for (int i = 1; i < ORDER.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(ORDER.get(i - 1))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(ORDER.subList(i, ORDER.size()).toArray(String[]::new))
          .check(MAIN);
    }
  }

  @Test
  void onlyTheCommandLineKnowsPicocliAndTheStandardStreams() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.stepcheck.cli")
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
}
