package org.stepcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options and the configuration reach the quality and overlap packs. */
class PackOptionsTest {
  private static final String CHAMFER = "testdata/quality/ok-small-chamfer.stp";

  @TempDir Path folder;

  @Test
  void oneOverlapIsAllowedAndTheOtherFailsTheFile() throws IOException {
    Path configuration =
        configuration(
            """
            packs = ["overlap"]
            allow-overlaps = [["plate", "pin *"]]
            severity = { "overlap.solids" = "error" }
            """);

    Run run =
        Run.of("--config", configuration, "--format", "json", "testdata/overlap/two-pairs.stp");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.file().path("findings")).hasSize(1);
    assertThat(run.file().at("/findings/0/value").asDouble()).isBetween(3.7, 3.9);
  }

  @Test
  void theOptionWinsOverTheProfileOfTheConfiguration() throws IOException {
    Path configuration = configuration("profile = 'automotive'\nlimits = { narrow-face = 0.1 }");

    assertThat(Run.of("--config", configuration, CHAMFER).out()).contains("narrow_face");
    assertThat(Run.of("--config", configuration, "--profile", "default", CHAMFER).out())
        .doesNotContain("narrow_face");
  }

  @Test
  void anUnknownProfileIsRefused() {
    Run run = Run.of("--profile", "naval", CHAMFER);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("no profile is named naval, only default, automotive");
  }

  private Path configuration(String toml) throws IOException {
    return Files.writeString(folder.resolve("step-check.toml"), toml);
  }
}
