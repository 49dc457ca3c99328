package org.stepcheck.info;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stepcheck.StepCheck;

class SeveralDefinitionsTest {
  private static final double PIN = Math.PI * 2 * 2 * 10;

  @ParameterizedTest
  @CsvSource({"two-definitions-ok, 1", "definition-on-its-own-ok, 2"})
  void theRootsHoldWhatAReceiverBuilds(String name, int pins) {
    FileInfo file =
        StepCheck.builder()
            .builtInOnly(true)
            .build()
            .describe(Path.of("testdata/assembly", name + ".stp"));

    assertThat(
            file.roots().stream()
                .map(root -> root.figures().volume())
                .filter(volume -> volume != null)
                .reduce(0.0, Double::sum))
        .isCloseTo(pins * PIN, within(1e-3));
  }
}
