package org.stepcheck.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.stepcheck.StepCheck;

/** Findings that have a spot on the model are marked there, also inside the material. */
class SpotPageTest extends CanvasFixture {
  private static final StepCheck OVERLAPS =
      StepCheck.builder().builtInOnly(true).pack("overlap").build();

  @Test
  void facesThatCrossInsideASolidShowThroughIt() throws IOException {
    open(Samples.CHECK.check(Path.of("testdata/crossing/voids-cross.stp")));
    assertThat(browser.text("#shown")).startsWith("inside the model, ").endsWith("and 1 more");
    assertThat(pixels(RED).share()).isGreaterThan(0.02);
    assertThat(browser.evaluate("picture.view.highlight.spots.length").asInt()).isOne();
  }

  @Test
  void anOverlapShowsBothSolidsAndItsPlace() throws IOException {
    open(OVERLAPS.check(Path.of("testdata/overlap/two-pairs.stp")));
    assertThat(browser.text(".opening")).startsWith("Marked in the picture Warning");
    assertThat(browser.text("#shown")).contains("and in blue");
    assertThat(pixels(ORANGE).share()).isGreaterThan(0.01);
    assertThat(pixels(BLUE).share()).isGreaterThan(0.03);
    assertThat(browser.evaluate("picture.view.highlight.spots.length").asInt()).isOne();
  }

  @Test
  void aBuriedSolidShowsThroughTheOneCopyThatItLiesIn() throws IOException {
    open(Samples.CHECK.check(Path.of("testdata/quality/buried.stp")));
    browser.click(".finding .message", "cutter");
    assertThat(pixels(ORANGE).share()).isGreaterThan(0.02);
    assertThat(
            browser
                .evaluate("picture.view.highlight.layers.map(one => one.subjects.length).join()")
                .asText())
        .isEqualTo("1,1");
  }

  @Test
  void aSliverThatIsTooSmallToSeeGetsARing() throws IOException {
    open(Samples.CHECK.check(Path.of("testdata/quality/sliver-edge.stp")));
    Pixels ring = pixels(ORANGE);
    assertThat(ring.share()).isPositive();
    assertThat(ring.x()).isCloseTo(0.5, within(0.02));
    assertThat(ring.y()).isCloseTo(0.5, within(0.02));
  }
}
