package org.stepcheck.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.stepcheck.report.html.Samples.check;
import static org.stepcheck.report.html.Samples.clamp;
import static org.stepcheck.report.html.Samples.mendedClamp;
import static org.stepcheck.report.html.Samples.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stepcheck.CheckedFile;
import org.stepcheck.InputFinder;
import org.stepcheck.StepCheck;
import org.stepcheck.policy.Policy;

/** What can be told of the page without a browser. */
class HtmlReporterTest {
  @Test
  void aPassWithWarningsSaysSoAndWhatWasLeftOut() throws IOException {
    CheckedFile file = check("clamp.stp", mendedClamp());
    VerdictText outcome = VerdictText.of(file, true);
    assertThat(outcome.headline()).isEqualTo("Passed with warnings, checked in part");
    assertThat(outcome.gaps()).isNotEmpty().isEqualTo(file.coverage().gaps(file.schemas()));
    assertThat(outcome.remedies()).singleElement().asString().contains("schemas fetch");
    assertThat(page(file)).doesNotContainIgnoringCase("conform");
  }

  @Test
  void byDefaultAPartialSchemaGetsOneLineAndNoWarningBox() throws IOException {
    VerdictText outcome = VerdictText.of(check("clamp.stp", mendedClamp()), false);
    assertThat(outcome.headline()).isEqualTo("Passed with warnings");
    assertThat(outcome.gaps()).isEmpty();
    assertThat(outcome.remedies()).singleElement().asString().startsWith("partial schema; ");
  }

  @Test
  void onlyACompleteCheckWithoutFindingsIsAPlainPass(@TempDir Path folder) throws IOException {
    VerdictText whole =
        VerdictText.of(Samples.checkAgainst("ENTITY a; END_ENTITY;", "#1=A();", folder), true);
    assertThat(whole)
        .isEqualTo(
            new VerdictText(
                "Passed",
                "good",
                "No findings. Every instance was checked.",
                "",
                List.of(),
                List.of()));

    VerdictText syntax =
        VerdictText.of(check(StepCheck.builder().syntaxOnly(true).build(), "a", clamp()), false);
    assertThat(syntax.headline()).isEqualTo("Passed, checked in part");
    assertThat(syntax.gaps()).singleElement().asString().contains("no schema was applied");
  }

  @Test
  void ignoredFindingsAreOwnedUpTo() throws IOException {
    Policy policy = Policy.builder().ignore(List.of("integer-for-real")).build();
    StepCheck lenient = StepCheck.builder().builtInOnly(true).policy(policy).build();
    VerdictText outcome = VerdictText.of(check(lenient, "clamp.stp", mendedClamp()), false);
    assertThat(outcome.headline()).startsWith("Passed with findings left out");
    assertThat(outcome.detail()).endsWith("The settings ignore 1 finding.");
  }

  @Test
  void aFileThatWasNotCheckedSaysWhy() throws IOException {
    VerdictText outcome =
        VerdictText.of(check("a", clamp().replaceAll("AUTOMOTIVE_DESIGN[^']*", "ODD")), false);
    assertThat(outcome.headline()).isEqualTo("Not checked");
    assertThat(outcome.gaps()).anyMatch(gap -> gap.contains("ODD"));
  }

  @Test
  void unitsOfLengthComeFirstAndConvertedOnesHaveTheirNames() throws IOException {
    String inches =
        """
        #800=(GLOBAL_UNIT_ASSIGNED_CONTEXT((#8,#801))REPRESENTATION_CONTEXT('',''));
        #801=(CONVERSION_BASED_UNIT('INCH',#802)LENGTH_UNIT()NAMED_UNIT(#803));
        #802=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#7);
        #803=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);
        """;
    assertThat(page(check("a", Samples.clampWith(inches))))
        .contains("[\"Units\",\"mm, inch, rad\"]");
  }

  @Test
  void pmiInAnotherUnitThanTheModelsSaysSo() throws IOException {
    String inch =
        """
        #901=(CONVERSION_BASED_UNIT('INCH',#902)LENGTH_UNIT()NAMED_UNIT(#903));
        #902=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#5);
        #903=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);
        """;
    String pulley =
        Files.readString(Path.of("testdata/html/pulley-unit.stp"))
            .replace("LENGTH_MEASURE(0.05),#5", "LENGTH_MEASURE(0.002),#901")
            .replace("ENDSEC;\nEND-", inch + "ENDSEC;\nEND-");
    assertThat(page(check("a", pulley))).containsPattern("▱ \\| 0?\\.002[^\"]*inch");
  }

  @Test
  void thePageRefersToNothingAndIsTheSameOnEveryRun() throws IOException {
    String page = page(check("clamp.stp", clamp()));
    assertThat(page)
        .contains("Content-Security-Policy\" content=\"default-src 'none';")
        .doesNotContain("http:", "https:", "src=", "href=", "url(", "unsafe-", "{{", "innerHTML")
        .isEqualTo(page(check("clamp.stp", clamp())));
  }

  @Test
  void noFileOfTheTestDataUpsetsThePicture() {
    Samples.CHECK.checkAll(
        InputFinder.find("testdata", path -> false),
        file ->
            assertThat(assertDoesNotThrow(() -> page(file)))
                .as(file.path())
                .doesNotContain("could not be drawn"));
  }

  @Test
  void aVeryFineMeshIsCoarsenedAndThePageSaysSo() throws IOException {
    int side = 400;
    StringJoiner points = new StringJoiner(",", "(", ")");
    StringJoiner triangles = new StringJoiner(",", "(", ")");
    for (int at = 0; at < side * side; at++) {
      points.add("(" + at % side + ".," + at / side + ".,0.)");
      if (at % side > 0 && at > side) {
        triangles.add("(" + at + "," + (at + 1) + "," + (at - side) + ")");
        triangles.add("(" + (at + 1) + "," + (at + 1 - side) + "," + (at - side) + ")");
      }
    }
    String mesh =
        Files.readString(Path.of("testdata/info/shapes.stp"))
            .replaceAll(
                "#311=.*",
                "#311=TRIANGULATED_FACE('',#312," + side * side + ",(),\\$,()," + triangles + ");")
            .replaceAll("#312=.*", "#312=COORDINATES_LIST(''," + side * side + "," + points + ");");
    assertThat(page(check("mesh.stp", mesh)))
        .contains("1 meshed shape is drawn with fewer triangles")
        .hasSizeBetween(500_000, 2_500_000);
  }

  @Test
  void textFromTheFileOpensNoElement() throws IOException {
    String marked = clamp().replace("outline", Samples.MARKUP).replace("PIN-4", Samples.MARKUP);
    assertThat(tags(page(check(Samples.MARKUP, marked))))
        .isEqualTo(tags(page(check("clamp.stp", clamp()))));
  }

  private static long tags(String page) {
    return page.chars().filter(character -> character == '<').count();
  }
}
