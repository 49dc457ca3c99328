package org.stepcheck.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stepcheck.compare.ChangeArea.PMI;
import static org.stepcheck.compare.ChangeArea.SHAPE;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stepcheck.CheckedFile;
import org.stepcheck.Input;
import org.stepcheck.StepCheck;
import org.stepcheck.compare.Change;
import org.stepcheck.compare.CompareOptions;
import org.stepcheck.compare.Comparison;
import org.stepcheck.delivery.ComparedFiles;

/**
 * The page of a comparison. Mostly both sides are one block, on whose faces the changes are made
 * up.
 */
class DiffPageTest extends CanvasFixture {
  private static final String BLOCK = Path.of("testdata/info/block.stp").toString();
  private static final Change.Side BOTTOM = faces(154);
  private static final Change.Side HOLE = faces(273);

  @Test
  void whatWasRemovedIsOnTheOldModelAndWhatWasAddedOnTheNew() throws IOException {
    openDiff(
        new Change(SHAPE, "removed", "the hole is gone", HOLE, null),
        new Change(SHAPE, "added", "a face is new", null, BOTTOM));
    assertThat(browser.text("#verdict")).contains("Different", "2 changes in shape");
    assertThat(browser.texts("#changes .row"))
        .containsExactly("removed shape the hole is gone", "added shape a face is new");
    assertThat(pixels("before", RED).share()).isPositive();
    assertThat(pixels("after", RED).share()).isZero();

    browser.click("#changes .row", "a face is new");
    assertThat(pixels("after", GREEN).share()).isGreaterThan(0.05);
    assertThat(pixels("before", GREEN).share()).isZero();
    assertThat(pixels("before", RED).share()).isZero();
  }

  @Test
  void choosingAChangeTurnsBothViewsToIt() throws IOException {
    openDiff(new Change(PMI, "changed", "flatness 0.02, was 0.05", BOTTOM, BOTTOM));
    assertThat(pixels("after", ORANGE).share()).isLessThan(0.01);
    browser.click("#changes .row", "flatness");
    assertThat(browser.evaluate("viewer.camera.pitch").asDouble()).isNegative();
    assertThat(pixels("before", ORANGE).share()).isGreaterThan(0.05);
    assertThat(pixels("after", ORANGE).share()).isGreaterThan(0.05);
    browser.press("Escape");
    assertThat(pixels("after", ORANGE).share()).isLessThan(0.01);
  }

  @Test
  void theViewsAreLinked() throws IOException {
    openDiff();
    assertThat(browser.text(".headline")).startsWith("Same model");
    Pixels whole = pixels("after", MODEL);
    browser.drag("#before", "right", 0, -40);
    browser.wheel("#before");
    Pixels moved = pixels("after", MODEL);
    assertThat(moved.y()).isLessThan(whole.y() - 0.03);
    assertThat(moved.share()).isCloseTo(pixels("before", MODEL).share(), within(0.001));
  }

  @Test
  void anAddedFileHasOnlyANewModelAndGapsAreSaid() throws IOException {
    openDiff(List.of(), List.of(), List.of("face #7 cannot be read"));
    assertThat(browser.text("#verdict")).contains("Not compared: face #7 cannot be read");
    assertThat(browser.text("#before-caption")).isEqualTo("Old no file");
    assertThat(pixels("before", MODEL).share()).isZero();
    assertThat(pixels("after", MODEL).share()).isGreaterThan(0.1);
  }

  @Test
  void aComponentInAFollowedFileIsMarkedOnlyWhereItMoved() throws IOException {
    Path pair = Path.of("testdata/info/pair.stp");
    Path moved = Files.createDirectory(folder.resolve("moved")).resolve("pair.stp");
    Files.copy(Path.of(BLOCK), moved.resolveSibling("block.stp"));
    Files.writeString(moved, Files.readString(pair).replace("(100.,", "(105.,"));
    StepCheck check = StepCheck.builder().builtInOnly(true).follow(true).build();
    StringWriter page = new StringWriter();
    HtmlDiffWriter.write(
        check.compare(
            check.read("old", List.of(Input.of(pair.toString(), pair))),
            check.read("new", List.of(Input.of(moved.toString(), moved))),
            CompareOptions.DEFAULT),
        page);
    open(page.toString());
    assertThat(
            browser
                .evaluate("viewer.views.map(one => one.highlight.subjects.length).join()")
                .asText())
        .isEqualTo("1,1");
    assertThat(pixels("after", ORANGE).x()).isGreaterThan(0.6);
  }

  @Test
  void textFromTheFilesStaysText() throws IOException {
    openDiff(new Change(SHAPE, "renamed", Samples.MARKUP, HOLE, HOLE));
    assertThat(browser.text("#changes")).contains(Samples.MARKUP);
    assertThat(browser.evaluate("!window.ran && !document.querySelector('img')").asBoolean())
        .isTrue();
  }

  private static Change.Side faces(long face) {
    return new Change.Side(BLOCK, 4L, List.of(), List.of(), List.of(face), null);
  }

  private static void openDiff(Change... changes) throws IOException {
    openDiff(block(), List.of(changes), List.of());
  }

  private static void openDiff(List<CheckedFile> before, List<Change> changes, List<String> gaps)
      throws IOException {
    Comparison comparison =
        new Comparison(
            new Comparison.Version(BLOCK, !before.isEmpty(), null, null),
            new Comparison.Version(BLOCK, true, null, null),
            CompareOptions.DEFAULT,
            changes,
            gaps);
    StringWriter page = new StringWriter();
    HtmlDiffWriter.write(
        new ComparedFiles(
            comparison,
            new ComparedFiles.Side(BLOCK, before),
            new ComparedFiles.Side(BLOCK, block())),
        page);
    open(page.toString());
  }

  private static List<CheckedFile> block() {
    return List.of(Samples.CHECK.check(Path.of(BLOCK)));
  }
}
