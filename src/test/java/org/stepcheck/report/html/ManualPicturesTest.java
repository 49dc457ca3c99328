package org.stepcheck.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.stepcheck.Input;
import org.stepcheck.compare.CompareOptions;
import org.stepcheck.delivery.ComparedFiles;

/**
 * The pages that the manual shows say what matters on the first screen of a small laptop. With
 * {@code -Dregenerate=true} this writes docs/images.
 */
class ManualPicturesTest extends CanvasFixture {
  private static final int HEIGHT = 768;

  @BeforeEach
  void useASmallScreen() {
    browser.send(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 1366, "height", HEIGHT, "deviceScaleFactor", 1, "mobile", false));
    browser.send("Emulation.setScrollbarsHidden", Map.of("hidden", true));
  }

  @Test
  void aFailingReportOpensWithItsFirstErrorInWordsAndMarked() throws IOException {
    open(Samples.check(Samples.CHECK, "pulley-unit.stp", pulley()));
    assertThat(browser.text("#verdict .contents")).startsWith("4 parts, 5 components");
    assertThat(browser.text(".opening")).contains("First error, in PULLEY-4", "What to do");
    assertThat(browser.text(".opening .message")).contains("edge").doesNotContain("#");
    assertThat(pixels(RED).share()).isGreaterThan(0.01);
    assertInView("canvas");
    save("report.png");
  }

  @Test
  void aComparisonOpensWithItsChangesInColour() throws IOException {
    String sound = pulley().replace("1.134464013796", "1.152571997216");
    String old = with(sound, "spare pulley", "#737", "#732", "#734", "(44.,0.,46.)");
    String revised =
        with(sound, "third stand", "#508", "#503", "#505", "(-64.,0.,8.)")
            .replace("(-16.,0.,46.)", "(-10.,0.,46.)")
            .replace("MEASURE(0.05)", "MEASURE(0.02)");
    StringWriter page = new StringWriter();
    HtmlDiffWriter.write(
        Samples.CHECK.compare(
            side("unit-A.stp", old), side("unit-B.stp", revised), CompareOptions.DEFAULT),
        page);
    open(page.toString());
    assertThat(browser.texts("#changes .key")).contains("added", "removed", "changed");
    assertThat(pixels("before", RED).share()).isGreaterThan(0.01);
    assertThat(pixels("after", GREEN).share()).isGreaterThan(0.01);
    assertThat(pixels("after", ORANGE).share()).isGreaterThan(0.01);
    assertInView("after");
    save("diff.png");
  }

  /** Adds a component of a product, which has that axis and that representation. */
  private static String with(
      String unit, String name, String definition, String axis, String shape, String place) {
    String component =
        """
        #900=CARTESIAN_POINT('',%s);
        #901=AXIS2_PLACEMENT_3D('',#900,#13,#63);
        #902=NEXT_ASSEMBLY_USAGE_OCCURRENCE('%s','%2$s','',#762,%s,$);
        #903=ITEM_DEFINED_TRANSFORMATION('','',%s,#901);
        #904=(REPRESENTATION_RELATIONSHIP('','',%s,#759)
          REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#903)SHAPE_REPRESENTATION_RELATIONSHIP());
        #905=PRODUCT_DEFINITION_SHAPE('','',#902);
        #906=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#904,#905);
        """
            .formatted(place, name, definition, axis, shape);
    return unit.replace("#757),#758", "#757,#901),#758")
        .replace("ENDSEC;\nEND-", component + "ENDSEC;\nEND-");
  }

  private static ComparedFiles.Side side(String name, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return Samples.CHECK.read(name, List.of(Input.of(name, new ByteArrayInputStream(bytes))));
  }

  private static String pulley() throws IOException {
    return Files.readString(Path.of("testdata/html/pulley-unit.stp"));
  }

  private static void assertInView(String canvas) {
    assertThat(browser.evaluate("scrollY").asInt()).isZero();
    assertThat(browser.evaluate("byId('" + canvas + "').getBoundingClientRect().bottom").asInt())
        .isLessThan(HEIGHT);
  }

  private static void save(String name) throws IOException {
    if (Boolean.getBoolean("regenerate")) {
      String image = browser.send("Page.captureScreenshot", Map.of()).path("data").asText();
      Files.write(Path.of("docs/images", name), Base64.getDecoder().decode(image));
    }
  }
}
