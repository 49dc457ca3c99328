package org.stepcheck.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stepcheck.StepCheck;
import org.stepcheck.finding.Finding;

/**
 * A small file can place any number of solids. The search for buried ones must say that it gave up.
 */
class BoundedSearchTest {
  @ParameterizedTest
  @CsvSource({"11, lie on each other", "2000, places too many solids"})
  void nestedCopiesAreGivenUpWithANote(int depth, String reason, @TempDir Path folder)
      throws IOException {
    Path file = Load.DEEP.write(folder.resolve("model.stp"), depth);

    assertThat(StepCheck.builder().builtInOnly(true).build().check(file).findings())
        .filteredOn(finding -> finding.code().equals("quality-not-checked"))
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .contains(reason);
  }
}
