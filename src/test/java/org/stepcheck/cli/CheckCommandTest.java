package org.stepcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stepcheck.ShopFixture;

class CheckCommandTest {
  private static final String SCHEMA = "--schema=" + ShopFixture.SCHEMA;

  @TempDir Path folder;
  private Path sound;
  private Path faulty;
  private Path sloppy;

  @BeforeEach
  void writeFiles() {
    sound = ShopFixture.write(folder.resolve("sound.stp"), ShopFixture.SOUND);
    faulty = ShopFixture.write(folder.resolve("faulty.stp"), ShopFixture.FAULTY);
    sloppy = ShopFixture.write(folder.resolve("sloppy.stp"), ShopFixture.SLOPPY);
  }

  @Test
  void theWorstFileDecidesTheExitStatusAndStopsNoOther() {
    assertThat(Run.of(SCHEMA, sound, sloppy).status()).isZero();
    assertThat(Run.of(SCHEMA, faulty, sound).status()).isOne();
    Run run = Run.of(SCHEMA, "--format=json", folder.resolve("gone.stp"), faulty, sound);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.json().findValuesAsText("status"))
        .containsExactly("not-checked", "failed", "passed");
  }

  @Test
  void flagsDecideWhatFails() {
    assertThat(Run.of(SCHEMA, "--strict", sloppy).status()).isOne();
    assertThat(Run.of(SCHEMA, "--fail-on", "warning", sloppy).status()).isOne();
    assertThat(Run.of(SCHEMA, "--ignore", "unique,size.*", faulty).out())
        .contains("passed with 2 rules off");
    assertThat(Run.of(SCHEMA, "--select", "syntax", faulty).status()).isZero();
    assertThat(Run.of("--syntax-only", faulty).out()).contains("passed", "syntax only");
  }

  @Test
  void aRuleThatIsOffCannotExceedALimit() throws IOException {
    Path schema =
        Files.writeString(
            folder.resolve("slow.exp"),
            """
            SCHEMA slow;
            FUNCTION count_to(n : INTEGER) : BOOLEAN;
              LOCAL sum : INTEGER := 0; END_LOCAL;
              REPEAT i := 1 TO n; sum := sum + i; END_REPEAT;
              RETURN (sum > 0);
            END_FUNCTION;
            ENTITY task; size : INTEGER; WHERE wr1 : count_to(size); END_ENTITY;
            END_SCHEMA;
            """);
    Path file =
        Files.writeString(
            folder.resolve("task.stp"),
            ShopFixture.text("#1=TASK(1000000);").replace("SHOP", "SLOW"));
    Path config = Files.writeString(folder.resolve("off.toml"), "severity = { 'task.*' = 'off' }");

    assertThat(Run.of("--schema", schema, "--max-steps=1000", file).status()).isEqualTo(2);
    assertThat(Run.of("--schema", schema, "--max-steps=1000", "--ignore=task.wr1", file).status())
        .isZero();
    assertThat(Run.of("--schema", schema, "--max-steps=1000", "--config", config, file).status())
        .isZero();
  }

  @Test
  void flagsWinOverTheConfiguration() {
    ShopFixture.write(
        folder.resolve("step-check.toml"), "fail-on = 'warning'\nexclude = ['faulty.stp']");
    Run configured = new Run.Setup().folder(folder).run(SCHEMA, folder);
    assertThat(configured.out()).contains("2 files: 1 passed, 1 failed");
    assertThat(new Run.Setup().folder(folder).run(SCHEMA, "--fail-on=error", folder).status())
        .isZero();
    assertThat(new Run.Setup().folder(folder).run(SCHEMA, "--no-config", sloppy).status()).isZero();
  }

  @Test
  void readsStandardInput() {
    Run run = new Run.Setup().input(ShopFixture.FAULTY).run(SCHEMA, "-");
    assertThat(run.out()).startsWith("-:8:13: error:");
  }

  @Test
  void aBaselineHidesOnlyWhatItHas() {
    Path baseline = folder.resolve("baseline.json");
    assertThat(Run.of(SCHEMA, "--write-baseline", baseline, faulty).status()).isZero();
    assertThat(Run.of(SCHEMA, "--baseline", baseline, faulty).out())
        .contains("passed with 1 finding in the baseline");
    ShopFixture.write(faulty, ShopFixture.text("#7=DISC('b',-3.,$);", "#8=DISC('a',-2.,$);"));
    Run run = Run.of(SCHEMA, "--baseline", baseline, "--format", "json", faulty);
    assertThat(run.file().findValuesAsText("instance")).containsExactly("7");
  }

  @Test
  void writesSeveralReportsAndASummary() {
    Path json = folder.resolve("new/report.json");
    Path text = folder.resolve("report.txt");
    Run run =
        Run.of(SCHEMA, "--format", "json", "--output", json, "--report", "text=" + text, faulty);
    assertThat(run.out()).startsWith(faulty + ": failed, 1 error").hasLineCount(1);
    assertThat(json).content().contains("\"rule\": \"size.wr1\"");
    assertThat(text).content().contains("[size.wr1]");
  }

  @Test
  void neverWritesOverAnInput() throws IOException {
    Path link = Files.createLink(folder.resolve("link.txt"), faulty);
    assertThat(Run.of(SCHEMA, "--output", link, faulty).err()).contains("is an input");
    assertThat(Run.of(SCHEMA, "--output", faulty, sound).err()).contains("will not write over");
    assertThat(faulty).hasContent(ShopFixture.FAULTY);
    Path report = folder.resolve("report");
    assertThat(Run.of(SCHEMA, "-o", report, "--report", "json=" + report, sound).err())
        .contains("two outputs");
  }

  @Test
  void aClosedPipeEndsQuietlyAndSparesTheOtherReports() {
    Path json = folder.resolve("report.json");
    Run run =
        new Run.Setup().out(failing("Broken pipe")).run(SCHEMA, "--report=json=" + json, folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).isEmpty();
    assertThat(json).content().contains("sound.stp").endsWith("}\n");
  }

  @Test
  void aFullDiskIsSaidOnce() {
    Run run = new Run.Setup().out(failing("No space left on device")).run(SCHEMA, folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("No space left on device").hasLineCount(1);
  }

  @Test
  void timingsGoToStandardError() {
    Run run = Run.of(SCHEMA, "--timings", "--format", "json", sound);
    assertThat(run.err()).contains("ms  typing", "ms  disc.wr1");
    assertThat(run.file().path("status").asText()).isEqualTo("passed");
  }

  @Test
  void aFaultInHouseRulesIsPlaced() {
    Path rules =
        ShopFixture.write(
            folder.resolve("house.exp"), "\nRULE r FOR (disk); WHERE TRUE; END_RULE;");
    Run run = Run.of(SCHEMA, "--rules", rules, sound);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).contains("house.exp:2:13");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --strikt x.stp                         | did you mean --strict?
          --format yaml x.stp                    | --format
          --report json x.stp                    | json=report.json
          --report yaml=x x.stp                  | no format yaml
          --fail-on never x.stp                  | error or warning
          --jobs 0 x.stp                         | --jobs must be 1 or more
          --max-per-rule -1 x.stp                | 0 or more
          --schema gone.exp x.stp                | gone.exp
          --schema-path gone x.stp               | gone
          --short-names gone x.stp               | no such file
          --rules gone.exp x.stp                 | no such file
          --plugin pom.xml x.stp                 | cannot load the plug-in
          --pack liquid x.stp                    | only solid
          --ignore danglin-reference x.stp       | dangling-reference
          --syntax-only --require-complete x.stp | cannot be used together
          --built-in explain circle              | must come before
          --strict                               | no file to check
          """)
  void badUsageIsExplained(String arguments, String message) {
    Run run = Run.of((Object[]) arguments.split(" ", -1));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("step-check: ").contains(message).doesNotContain("Exception");
  }

  @Test
  void helpFitsTwoScreensAndNamesTheCommands() {
    Run run = Run.of("--help");
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("Examples:", "  info ", "  schemas ", "  explain ", "  show ");
    assertThat(run.out().lines()).hasSizeLessThanOrEqualTo(70);
    assertThat(Run.of("show", "--help").out()).startsWith("Usage: step-check show");
    assertThat(Run.of("--version").out()).startsWith("step-check ");
  }

  private static Writer failing(String reason) {
    return new Writer() {
      @Override
      public void write(char[] text, int offset, int length) throws IOException {
        throw new IOException(reason);
      }

      @Override
      public void flush() {}

      @Override
      public void close() {}
    };
  }
}
