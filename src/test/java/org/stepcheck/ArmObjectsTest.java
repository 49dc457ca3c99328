package org.stepcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ArmObjectsTest {
  private static final Path FILE = Path.of("testdata/arm/software-and-document-ok.stp");

  @Test
  void countsEachObjectOnceUnderItsMostSpecificTypes() {
    CheckedFile file = StepCheck.builder().builtInOnly(true).arm(true).build().check(FILE);
    assertThat(file.armObjects().orElseThrow())
        .containsEntry("Product", 1)
        .containsEntry("Software", 1)
        .containsEntry("Document and Software", 1)
        .containsEntry("Analysis_version", 2)
        .doesNotContainKey("Information_product");
  }

  @Test
  void derivesNothingUnlessAsked() {
    assertThat(StepCheck.builder().builtInOnly(true).build().check(FILE).armObjects()).isEmpty();
  }
}
