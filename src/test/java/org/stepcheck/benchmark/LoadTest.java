package org.stepcheck.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.stepcheck.CheckedFile;
import org.stepcheck.Status;
import org.stepcheck.StepCheck;
import org.stepcheck.compare.Change;

/** A benchmark on faulty files would time the reporting, and not the checking. */
class LoadTest {
  @ParameterizedTest
  @EnumSource(names = "IFC", mode = EnumSource.Mode.EXCLUDE)
  void generatedModelsAreSound(Load load, @TempDir Path folder) throws IOException {
    Path file = load.write(folder.resolve("model.stp"), 20);

    StepCheck.Builder builder = StepCheck.builder().home(null);
    if (load == Load.DEEP) {
      // Its copies lie on each other by design.
      builder.noPack("quality");
    } else if (load == Load.TOUCHING) {
      builder.pack("overlap");
    }
    CheckedFile checked = builder.build().check(file);

    assertThat(checked.findings()).isEmpty();
    assertThat(checked.status()).isEqualTo(Status.PASSED);
  }

  @ParameterizedTest
  @CsvSource({"ASSEMBLY, moved faces-changed", "SOLID, hole-resized", "CURVED, faces-changed"})
  void revisedModelsDifferInWhatWasRevised(RevisedLoad load, String kinds, @TempDir Path folder)
      throws IOException {
    Path old = load.write(folder.resolve("old.stp"), 20, false);
    Path revised = load.write(folder.resolve("new.stp"), 20, true);
    StepCheck check = StepCheck.builder().home(null).build();
    assertThat(check.check(revised).status()).isEqualTo(Status.PASSED);
    assertThat(check.compare(old, revised).changes())
        .extracting(Change::kind)
        .containsExactly(kinds.split(" "));
  }
}
