package org.stepcheck.rule.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stepcheck.StepCheck;
import org.stepcheck.finding.Finding;
import org.stepcheck.rule.Limit;

/** The library's settings for the quality and overlap packs. */
class PackSettingsTest {
  private static final String CHAMFER = "quality/ok-small-chamfer";
  private static final String PRESS_FIT = "overlap/press-fit";

  @Test
  void aCriterionNeedsItsProfileAndFollowsItsLimit() {
    assertThat(rules(builder().limit("narrow-face", 0.1), CHAMFER)).isEmpty();
    assertThat(rules(builder().profile("automotive"), CHAMFER)).isEmpty();
    assertThat(rules(builder().profile("automotive").limit("narrow-face", 0.1), CHAMFER))
        .containsExactly("quality.narrow_face");
  }

  @Test
  void overlapsAreFoundOnlyOnRequestAndAboveTheLimits() {
    assertThat(rules(builder(), PRESS_FIT)).isEmpty();
    assertThat(rules(overlaps(), PRESS_FIT)).containsExactly("overlap.solids");
    assertThat(rules(overlaps().limit("overlap-volume", 2), PRESS_FIT)).isEmpty();
    assertThat(rules(overlaps().limit("overlap-depth", 0.011), PRESS_FIT)).isEmpty();
  }

  @Test
  void aPairIsAllowedByItsNamesOrPaths() {
    assertThat(rules(overlaps().allowOverlap("PLATE", "p?n"), PRESS_FIT)).isEmpty();
    assertThat(rules(overlaps().allowOverlap("frame/joint*", "*"), PRESS_FIT)).isEmpty();
    assertThat(rules(overlaps().allowOverlap("pin", "pin"), PRESS_FIT)).hasSize(1);
  }

  @Test
  void badSettingsAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> builder().profile("naval"));
    assertThatIllegalArgumentException().isThrownBy(() -> builder().limit("slither", 1));
    assertThatIllegalArgumentException().isThrownBy(() -> builder().limit("sliver", -1));
  }

  @Test
  void theManualNamesEveryLimit() throws IOException {
    String manual =
        Files.readString(Path.of("docs/quality.md"))
            + Files.readString(Path.of("docs/overlaps.md"));

    assertThat(Limit.keys())
        .allMatch(
            key ->
                manual.contains("`" + key + "`")
                    || manual.contains("`quality." + key.replace('-', '_') + "`"));
  }

  private static StepCheck.Builder builder() {
    return StepCheck.builder().builtInOnly(true);
  }

  private static StepCheck.Builder overlaps() {
    return builder().pack("overlap");
  }

  private static List<String> rules(StepCheck.Builder builder, String file) {
    return builder.build().check(Path.of("testdata", file + ".stp")).findings().stream()
        .map(Finding::key)
        .toList();
  }
}
