package org.stepcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stepcheck.ShopFixture;

class QuietReportTest {
  private static final String DENSITY = "testdata/areas/properties.stp";
  private static final String COLOUR = "testdata/areas/appearance.stp";
  private static final String SHAPE = "testdata/areas/shape.stp";
  private static final String AP203 = "testdata/harmless/axes-not-parallel-ok.stp";

  @TempDir Path folder;

  @Test
  void aWarningTakesOneLineAboveTheVerdictAndTheAreas() {
    assertThat(Run.of(DENSITY).out())
        .containsSubsequence(
            ": warning: #73 ",
            "[measure_with_unit.wr1] (properties)\n",
            "properties.stp: passed with 1 warning",
            "  sound: shape, units, structure, administration; warnings: properties\n",
            "--verbose")
        .doesNotContain(" = ", "^^^");
  }

  @Test
  void aHarmlessFormGivesItsReasonOnThatLine() {
    assertThat(Run.of("testdata/harmless/several-outer-bounds-ok.stp").out())
        .contains("[face.wr2] (shape; the rest of the file confirms the model");
  }

  @Test
  void severalFilesShareTheirWarningLinesAndHints() {
    String out = Run.of(DENSITY, AP203, "testdata/areas/unused.stp", SHAPE).out();

    assertThat(out)
        .containsOnlyOnce("[representation_item.wr1] (unused, 5 times in 2 files)")
        .containsOnlyOnce("schemas fetch")
        .contains("schemas fetch ap203e1 ap214e1`")
        .containsOnlyOnce("partial schema")
        .contains("4 files: 3 passed (3 with warnings), 1 failed\n")
        .containsPattern("  shape +sound in 3, errors in 1\n")
        .containsSubsequence("properties.stp: passed", "| #32=DIRECTION", "= area: shape");
  }

  @Test
  void theSummaryCountsTheValidationPropertiesThatWereConfirmed() {
    String stated = "testdata/areas/properties-confirmed.stp";

    assertThat(Run.of(stated).out()).contains("; 1 of 1 validation property confirmed\n");
    assertThat(Run.of(stated, DENSITY, SHAPE).out())
        .containsPattern("\n  properties .*; 1 of 1 validation property");
    assertThat(Run.of("--format=json", stated).file().at("/validationProperties/confirmed").asInt())
        .isOne();
    assertThat(Run.of("--no-pack=properties", stated).out())
        .contains("partly checked: properties")
        .doesNotContain("property confirmed");
  }

  @Test
  void verboseShowsEveryFindingInFull() {
    assertThat(Run.of("--verbose", AP203).out())
        .contains("| #63=", "| #66=", "= tolerated: ", "= area: unused")
        .doesNotContain("more like this", "add --verbose");
  }

  @Test
  void aWarningThatFailsTheFileIsShownInFull() {
    assertThat(Run.of("--fail-on=warning", COLOUR).out()).contains("| #78=COLOUR_RGB", "= help: ");
  }

  @Test
  void theHelpersOfTheBuiltInSchemaAreNotQuoted() {
    assertThat(Run.of("testdata/areas/units.stp").out())
        .contains("[length_unit.wr1]", "= help: ")
        .doesNotContain("powers_of");
  }

  @Test
  void symbolsBecomeWordsForATerminalThatLacksThem() {
    String text = ShopFixture.text("#1=DISC('⌀',2.,$);", "#2=DISC('⌀',2.,$);");
    Object[] arguments = {"--schema=" + ShopFixture.SCHEMA, "-"};

    assertThat(new Run.Setup().input(text).run(arguments).out()).contains("'⌀' as #1");
    assertThat(new Run.Setup().input(text).interactive().env("TERM", "dumb").run(arguments).out())
        .contains("'dia ' as #1");
  }

  @Test
  void textInAFileNamedForAnotherFormatIsPointedOut() {
    assertThat(Run.of("--output", folder.resolve("r.HTML"), DENSITY).err())
        .contains("writing the text report", "add --format html");
    assertThat(Run.of("--output", folder.resolve("r.txt"), DENSITY).err()).isEmpty();
    assertThat(Run.of("--format=text", "--output", folder.resolve("r.html"), DENSITY).err())
        .isEmpty();
  }
}
