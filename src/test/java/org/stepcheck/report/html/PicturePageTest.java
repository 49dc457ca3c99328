package org.stepcheck.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stepcheck.report.html.Samples.MARKUP;
import static org.stepcheck.report.html.Samples.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stepcheck.CheckedFile;
import org.stepcheck.Input;
import org.stepcheck.StepCheck;
import org.stepcheck.report.html.picture.PictureBudget;

/** The picture as a reader sees and works it. The tests look at the pixels on the canvas. */
class PicturePageTest extends CanvasFixture {
  @Test
  void aSphereWithoutEdgesIsRound() throws IOException {
    open(
        check(
            "ball.stp",
            read("info/shapes.stp").replaceAll("#[23]\\d\\d=.*\n", "").replace(",#200,#300", "")));
    Pixels ball = pixels(MODEL);
    double aspect = browser.evaluate("byId('canvas').width / byId('canvas').height").asDouble();
    assertThat(ball.width()).isCloseTo(0.88, within(0.02));
    assertThat(ball.share() * aspect)
        .isCloseTo(Math.PI / 4 * ball.width() * ball.width(), within(0.01));
  }

  @Test
  void aMeshIsDrawn() throws IOException {
    open(
        check(
            "mesh.stp",
            read("info/shapes.stp").replaceAll("#[12]\\d\\d=.*\n", "").replace("#100,#200,", "")));
    browser.click("#views button", "Top");
    Pixels triangle = pixels(MODEL);
    assertThat(triangle.width()).isBetween(1.2, 0.88 * 3 / 2 + 0.02);
    assertThat(triangle.x()).isLessThan(0.45);
  }

  @Test
  void aSurfaceThatIsBoundedByCurvesIsDrawn() throws IOException {
    open(check("disc.stp", read("contents/bounded-by-curves.stp")));
    browser.click("#views button", "Top");
    Pixels disc = pixels(MODEL);
    double aspect = browser.evaluate("byId('canvas').width / byId('canvas').height").asDouble();
    assertThat(disc.share() * aspect).isCloseTo(Math.PI / 4 * 0.88 * 0.88, within(0.02));
  }

  @Test
  void theMouseTurnsMovesAndZooms() throws IOException {
    open(check("block.stp", read("info/block.stp")));
    browser.click("#views button", "Front");
    Pixels front = pixels(MODEL);
    browser.drag("#canvas", "right", 0, -40);
    assertThat(pixels(MODEL).y()).isLessThan(front.y() - 0.05);
    browser.drag("#canvas", "left", 0, 40);
    Pixels turned = pixels(MODEL);
    assertThat(turned.share()).isGreaterThan(front.share() * 1.3);
    browser.wheel("#canvas");
    assertThat(pixels(MODEL).share()).isGreaterThan(turned.share() * 1.1);
  }

  @Test
  void theKeyboardTurnsAndZoomsAndChoosesPmi() throws IOException {
    open(check("pulley.stp", mendedPulley()));
    Pixels whole = pixels(MODEL);
    tabTo("#canvas");
    browser.press("-", "-");
    assertThat(pixels(MODEL).width()).isCloseTo(whole.width() / 1.69, within(0.02));
    browser.press("Home", "ArrowLeft", "ArrowUp");
    assertThat(pixels(MODEL).share()).isNotCloseTo(whole.share(), within(0.01));
    browser.press("Home");
    assertThat(pixels(MODEL).share()).isCloseTo(whole.share(), within(0.005));
    browser.press("Tab", "End", "Enter");
    assertThat(browser.text("#pmi [aria-selected=true]"))
        .containsPattern("^(⌖|position) (⌀0.2 Ⓜ|dia 0.2 \\(M\\)) A B");
    assertThat(browser.text("#shown")).endsWith("ADVANCED_FACE");
    assertThat(browser.text(":focus")).endsWith("#829");
  }

  @Test
  void choosingPmiHighlightsItsFacesEvenOnTheFarSide() throws IOException {
    open(check("block.stp", read("info/block.stp").replaceAll("#5[23]\\d=.*\n", "")));
    assertThat(browser.texts("#pmi .notation")).hasSize(8).contains("A", "⌀8 +0.1/-0.05", "▱ 0.05");
    assertThat(pixels(BLUE).share()).isZero();
    browser.click("#pmi .row", "#440");
    assertThat(browser.text("#shown")).isEqualTo("#154 ADVANCED_FACE");
    assertThat(pixels(BLUE).share()).isGreaterThan(0.08);
    assertThat(browser.evaluate("picture.view.camera.pitch").asDouble())
        .as("seen from below")
        .isNegative();
    browser.click("#pmi .row", "#440");
    assertThat(pixels(BLUE).share()).isZero();
  }

  @Test
  void aReportOnSeveralFilesOpensWithTheFirstErrorOfTheWorst() throws IOException {
    open(check("sound.stp", mendedPulley()), check("pulley.stp", read("html/pulley-unit.stp")));
    assertThat(browser.text(".opening")).contains("First error, in pulley.stp, PULLEY-4: ");
    assertThat(pixels(RED).share()).isGreaterThan(0.01);
  }

  @Test
  void choosingAFindingHighlightsItsFaceAndBringsItIntoView() throws IOException {
    open(check("pulley.stp", read("html/pulley-unit.stp")));
    browser.press("Escape");
    assertThat(pixels(RED).share()).isZero();
    tabTo(".locate");
    browser.press("Enter");
    assertThat(browser.text("#shown")).containsPattern("ADVANCED_FACE|EDGE_CURVE");
    Pixels flank = pixels(RED);
    assertThat(flank.share()).isGreaterThan(0.01);
    assertThat(flank.x()).isCloseTo(0.5, within(0.1));
    assertThat(flank.y()).isCloseTo(0.5, within(0.15));
    browser.press("Escape");
    assertThat(pixels(RED).share()).isZero();
  }

  @Test
  void aFaultInACurveLeadsToItsEdgeAndOneInAPlacementToItsComponent() throws IOException {
    open(
        check(
            "block.stp",
            read("info/block.stp").replace("CIRCLE('',#111,4.)", "CIRCLE('',#111,-4.)")));
    browser.press("Escape");
    browser.click(".finding .place", "#112 CIRCLE");
    assertThat(browser.text("#shown")).isEqualTo("#115 EDGE_CURVE");
    assertThat(pixels(RED).share()).isPositive();

    open(
        check(
            "pulley.stp",
            mendedPulley()
                .replace("ITEM_DEFINED_TRANSFORMATION('',", "ITEM_DEFINED_TRANSFORMATION(1,")));
    browser.press("Escape");
    browser.click(".finding .place", "ITEM_DEFINED_TRANSFORMATION");
    assertThat(browser.text("#shown")).endsWith("NEXT_ASSEMBLY_USAGE_OCCURRENCE");
    assertThat(browser.evaluate("picture.view.highlight.subjects.length").asInt()).isEqualTo(1);
  }

  @Test
  void anAssemblyOverSeveralFilesIsShownWhole() throws IOException {
    Path pair = Path.of("testdata/info/pair.stp");
    open(Samples.CHECK.check(pair));
    assertThat(browser.text("#picture-notes")).contains("--follow");

    List<CheckedFile> files = new ArrayList<>();
    StepCheck.builder()
        .builtInOnly(true)
        .follow(true)
        .build()
        .checkAll(List.of(Input.of(pair.toString(), pair)), files::add);
    open(files.toArray(CheckedFile[]::new));
    assertThat(
            browser
                .evaluate(
                    "[picture.viewer.camera.whole.min, picture.viewer.camera.whole.max].flat().map(Math.round).join()")
                .asText())
        .isEqualTo("0,0,0,140,30,10");
    browser.click("#pmi .row", "#460");
    assertThat(browser.evaluate("picture.view.highlight.subjects.length").asInt()).isEqualTo(2);
  }

  @Test
  void whatIsLeftOutForWantOfRoomIsSaidAndIsNeverAFinding() throws IOException {
    CheckedFile sound = check("sound.stp", mendedPulley());
    open(
        Samples.page(
            new PictureBudget(12_000, 24_000),
            sound,
            sound,
            check("faulty.stp", read("html/pulley-unit.stp"))));
    assertThat(pixels(RED).share()).isGreaterThan(0.01);
    assertThat(browser.text("#picture-notes"))
        .containsPattern("of \\d+ faces and lines \\d+ are (left out|not shaded)");
    browser.evaluate("location.hash = 'file-2'");
    browser.awaitText("h1", "sound.stp");
    assertThat(browser.text("#picture-notes")).contains("no room left");
    assertThat(browser.texts("#pmi .row")).hasSize(7);
  }

  @Test
  void anAssemblyThatMultipliesWithoutEndIsCutShort() throws IOException {
    StringBuilder levels = new StringBuilder();
    // Each level uses the one below twice, which makes 2 to the power of 40 blocks.
    for (int id = 1000; id < 1400; id += 10) {
      int below = id == 1000 ? 6 : id - 10;
      levels.append(Samples.product(id).replace(",#4);", ",#7);"));
      levels.append(Samples.usage(id + 3, id, below)).append(Samples.usage(id + 4, id, below));
    }
    open(
        check(
            "many.stp", read("info/block.stp").replace("ENDSEC;\nEND-", levels + "ENDSEC;\nEND-")));
    assertThat(browser.text("#picture-notes")).contains("too many components");
    assertThat(pixels(MODEL).share()).isGreaterThan(0.1);
  }

  @Test
  void pmiFromTheFileStaysText() throws IOException {
    open(check("block.stp", read("info/block.stp").replace(".F.,'A')", ".F.,'" + MARKUP + "')")));
    assertThat(browser.text("#pmi")).contains("<img src=x");
    assertThat(browser.evaluate("!window.ran && !document.querySelector('img')").asBoolean())
        .isTrue();
  }

  private static void tabTo(String selector) {
    for (int stops = 0; stops < 30 && browser.texts(selector + ":focus").isEmpty(); stops++) {
      browser.press("Tab");
    }
    assertThat(browser.texts(selector + ":focus")).hasSize(1);
  }

  private static String mendedPulley() throws IOException {
    return read("html/pulley-unit.stp").replace("1.134464013796", "1.152571997216");
  }

  private static String read(String name) throws IOException {
    return Files.readString(Path.of("testdata", name));
  }
}
