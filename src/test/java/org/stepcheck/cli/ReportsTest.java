package org.stepcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stepcheck.ShopFixture;
import org.stepcheck.cli.io.ProgressLine;
import org.stepcheck.cli.io.ReportFormat;

class ReportsTest {
  private static final String SCHEMA = "--schema=" + ShopFixture.SCHEMA;
  private static final Path PIN = Path.of("testdata/check/pin.stp");
  private static final String ESCAPE = "\033";
  private static final String RIGHT_TO_LEFT = Character.toString(0x202E);
  private static final String SEQUENCE_INTRODUCER = Character.toString(0x9B);
  private static final String EIGHT_FAULTS =
      ShopFixture.text(
          IntStream.rangeClosed(1, 8)
              .mapToObj(id -> "#" + id + "=DISC('" + id + "',-2.,$);")
              .toArray(String[]::new));

  private static Run check(String text, String option) {
    return new Run.Setup().input(text).run(SCHEMA, option, "-");
  }

  @Test
  void textShowsThePlaceTheLineTheRuleAndTheWayToAFullCheck() {
    assertThat(Run.of(PIN).out())
        .contains(
            """
            pin.stp:38:19: error: radius of #35 CIRCLE is -2., but must be greater than 0 \
            [positive_length_measure.wr1]
               38 | #35=CIRCLE('',#33,-2.);
                  |                   ^^^
                  = rule: SELF > 0.0
            """)
        .contains("= in: product 'PIN-4' > ", "= help: ", "AUTOMOTIVE_DESIGN edition 1, built-in")
        .contains("partial schema", "step-check schemas fetch ap214e1");
  }

  @Test
  void textGroupsByRuleAndCountsTheRest() {
    assertThat(check(EIGHT_FAULTS, "--color=never").out())
        .containsOnlyOnce("= rule:")
        .contains("... and 3 more like this", "failed, 8 errors (8 instances, SHOP");
    assertThat(check(EIGHT_FAULTS, "--max-per-rule=1").out()).contains("and 7 more");
    assertThat(check(EIGHT_FAULTS, "--max-per-rule=0").out())
        .contains("#8=")
        .doesNotContain("more");
  }

  @Test
  void warningsAreNamedInTheVerdictAndHiddenByQuiet() {
    assertThat(check(ShopFixture.SLOPPY, "--color=never").out()).contains("passed with 1 warning");
    assertThat(check(ShopFixture.SLOPPY, "--quiet").out()).isEmpty();
    assertThat(check(ShopFixture.FAULTY, "--quiet").out()).contains("[size.wr1]");
  }

  @Test
  void marksStandBelowWideCharacters() {
    assertThat(check(ShopFixture.text("#1=DISC('垫圈',-2.,$);"), "--quiet").out())
        .contains("| #1=DISC('垫圈',-2.,$);\n      | " + " ".repeat(15) + "^^^\n");
  }

  @Test
  void aLongLineGivesAShortExcerpt() {
    String text = ShopFixture.text("#1=DISC('" + "x".repeat(100_000) + "',-2.,$);");
    assertThat(check(text, "--quiet").out()).contains("...x").hasSizeLessThan(1000);
  }

  @Test
  void colourIsForTerminalsThatWantIt() {
    assertThat(new Run.Setup().interactive().run(PIN).out()).contains(ESCAPE);
    assertThat(new Run.Setup().interactive().env("NO_COLOR", "1").run(PIN).out())
        .doesNotContain(ESCAPE);
    assertThat(new Run.Setup().interactive().env("TERM", "dumb").run(PIN).out())
        .doesNotContain(ESCAPE);
    assertThat(Run.of(PIN).out()).doesNotContain(ESCAPE);
    assertThat(Run.of("--color", "always", PIN).out()).contains(ESCAPE);
  }

  @ParameterizedTest
  @EnumSource(ReportFormat.class)
  void controlCharactersNeverGetThrough(ReportFormat format) {
    String name = "a" + ESCAPE + "[2J" + RIGHT_TO_LEFT + SEQUENCE_INTRODUCER;
    String text =
        ShopFixture.text("#1=DISC('" + name + "',-2.,$);", "#2=DISC('" + name + "',2.,$);");
    Run run = new Run.Setup().input(text).run(SCHEMA, "--format", format, "-", name + ".stp");
    assertThat(run.out() + run.err())
        .contains("size.wr1")
        .doesNotContain(ESCAPE, RIGHT_TO_LEFT, SEQUENCE_INTRODUCER);
  }

  @Test
  void jsonListsEveryFindingAndTheCoverage() {
    Run run = check(EIGHT_FAULTS, "--format=json");
    assertThat(run.json().path("formatVersion").asInt()).isOne();
    assertThat(run.file().path("findings")).hasSize(8);
    assertThat(run.file().at("/schema/name").asText()).isEqualTo("SHOP");
    assertThat(run.file().at("/coverage/complete").asBoolean()).isTrue();
    JsonNode first = run.file().at("/findings/0");
    assertThat(first.path("category").asText()).isEqualTo("where");
    assertThat(first.path("entity").asText()).isEqualTo("DISC");
    assertThat(first.findValuesAsText("label")).contains("why");
  }

  @Test
  void jsonDoesNotDependOnTheThreads() {
    Run alone = Run.of("--format=json", "--jobs=1", "testdata");
    assertThat(alone.json().path("files")).hasSizeGreaterThan(20);
    assertThat(Run.of("--format=json", "--jobs=5", "testdata").out()).isEqualTo(alone.out());
  }

  @Test
  void progressIsWipedBeforeOtherOutput() {
    StringWriter err = new StringWriter();
    ProgressLine line = new ProgressLine(new PrintWriter(err), 2);
    line.update("pin.stp", "rules", 0.5);
    line.draw();
    line.stop();
    line.draw();
    assertThat(err.toString()).containsOnlyOnce("[1/2] pin.stp: rules 50%").endsWith("\r\033[K");
  }
}
