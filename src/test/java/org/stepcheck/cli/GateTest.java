package org.stepcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The configuration and the baseline, as a pipeline uses them. */
class GateTest {
  private static final Path SAMPLES = Path.of("src/dist/warm-up");

  @TempDir Path folder;
  private Path stock;

  @BeforeEach
  void copySamples() throws IOException {
    stock = Files.copy(SAMPLES.resolve("stock.stp"), folder.resolve("stock.stp"));
    Files.copy(SAMPLES.resolve("stock.exp"), folder.resolve("stock.exp"));
  }

  @Test
  void aBaselineSurvivesAReExportButNotOneMoreViolation() throws IOException {
    assertThat(check("").status()).isEqualTo(1);
    assertThat(check("", "--write-baseline", folder.resolve("known.json")).status()).isZero();
    String renumbered =
        Pattern.compile("#(\\d+)")
            .matcher(Files.readString(stock))
            .replaceAll("#70$1")
            .replace(";", ";\n");

    Files.writeString(stock, renumbered);
    assertThat(check("baseline = 'known.json'").status()).isZero();

    Files.writeString(
        stock, renumbered.replace("DATA;", "DATA;#8=PART('rod',(500.),.RAW.);#9=BIN((#8));"));
    Run run = check("baseline = 'known.json'", "--format", "json");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json().at("/files/0/findings"))
        .singleElement()
        .satisfies(finding -> assertThat(finding.get("instance").asInt()).isEqualTo(8));
  }

  @Test
  void rulesOfTheUsersOwnSchemaCanBeLoweredAndFlagsWin() throws IOException {
    String lenient = "severity = { 'part.*' = 'warning', 'parts_are_stored.wr1' = 'off' }";

    assertThat(check(lenient).status()).isZero();
    assertThat(check(lenient, "--fail-on", "warning").status()).isEqualTo(1);
    assertThat(check(lenient, "--select", "parts_are_stored.wr1").status()).isEqualTo(1);
  }

  @Test
  void aMisspeltRuleStopsTheRun() throws IOException {
    Run run = check("severity = { 'parts_are_storred.wr1' = 'off' }");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("step-check.toml", "did you mean 'parts_are_stored.wr1'?");
  }

  @Test
  void excludedFilesAreLeftOutEvenWhenNamed() throws IOException {
    assertThat(check("exclude = ['stock.*']").status()).isZero();
  }

  @Test
  void anotherSchemaThanTheRequiredOneFails() throws IOException {
    assertThat(check("required-schemas = ['AP242*']").out()).contains("schema-not-allowed");
  }

  private Run check(String settings, Object... options) throws IOException {
    Files.writeString(folder.resolve("step-check.toml"), "schema-paths = ['.']\n" + settings);
    Object[] arguments = Arrays.copyOf(options, options.length + 1);
    arguments[options.length] = stock;
    return new Run.Setup().folder(folder).run(arguments);
  }
}
