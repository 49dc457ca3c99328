package org.stepcheck.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stepcheck.report.html.Samples.MARKUP;
import static org.stepcheck.report.html.Samples.check;
import static org.stepcheck.report.html.Samples.clamp;
import static org.stepcheck.report.html.Samples.clampWith;
import static org.stepcheck.report.html.Samples.product;
import static org.stepcheck.report.html.Samples.usage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The page as a reader works it, in Chromium. */
class PageTest extends BrowserFixture {
  private static final String RADIUS_RULE = "positive_length_measure.wr1";

  @Test
  void showsTheVerdictTheHeaderTheChartAndTheTree() throws IOException {
    open(check("clamp.stp", clamp()));
    assertThat(browser.text("#verdict"))
        .startsWith(
            "clamp.stp Failed 3 errors, 1 warning. 4 parts, 6 components, curves only First error")
        .contains("Example CAD 7.2", "AUTOMOTIVE_DESIGN", "mm, rad");
    assertThat(browser.texts("#chart .row"))
        .containsExactly(
            RADIUS_RULE + " 2 errors", "direction.wr1 1 error", "integer-for-real 1 warning");
    assertThat(browser.evaluate("document.querySelectorAll('.bar')[1].style.width").asText())
        .isEqualTo("50%");
    assertThat(browser.texts("#tree .row"))
        .containsExactly(
            "CLAMP-1 toggle clamp 3 1",
            "ARM-2 lever arm 3",
            "PIN-4 dowel pin ×2 1",
            "LINK-5 link 1",
            "PAD-6 rubber pad 1",
            "PIN-4 dowel pin 1",
            "BASE-3 base plate 1");
    assertThat(browser.texts("pre")).contains("#410=CIRCLE('',#407,-2.);");
    assertThat(browser.texts("mark")).contains("-2.");
  }

  @Test
  void filtersByPartRuleAndSeverityTogether() throws IOException {
    open(check("clamp.stp", clamp()));
    browser.click("#tree .name", "ARM-2");
    assertThat(listed()).isEqualTo("#410 #611 #509");
    browser.click("#chart .row", "direction.wr1");
    assertThat(listed()).isEqualTo("#509");
    assertThat(browser.texts("#tree .row")).contains("CLAMP-1 toggle clamp 1", "PAD-6 rubber pad");
    browser.click(".chip", "rule");
    browser.click(".chip", "part");
    browser.click("label", "Errors");
    assertThat(listed()).isEqualTo("#308");
    assertThat(browser.text("#count")).isEqualTo("1 of 4");
  }

  @Test
  void namesEachFindingsAreaAndFiltersByIt() throws IOException {
    open(check("clamp.stp", clampWith("#800=DIRECTION('',(0.,0.,0.));\n")));
    assertThat(browser.text(".facts")).contains("errors: shape");
    assertThat(browser.texts(".place .tag")).contains("shape", "unused");
    browser.evaluate("document.getElementById('area').focus()");
    browser.press("End");
    assertThat(listed()).matches("#800( #800)*");
    browser.press("Escape");
    assertThat(listed()).contains("#410", "#800");
  }

  @Test
  void searchesIdsPartsExcerptsAndNotes() throws IOException {
    open(check("clamp.stp", clamp()));
    Map.of(
            "circle", "#410 #611",
            "RUBBER circle", "#611",
            "#410", "#410",
            "#41", "",
            "(0,0.", "#308",
            "\"decimal point\"", "#308",
            "\"point decimal\"", "")
        .forEach(
            (query, found) -> {
              browser.search(query);
              assertThat(listed()).as(query).isEqualTo(found);
            });
    browser.search("no such thing at all");
    assertThat(browser.text("#groups")).isEqualTo("No finding matches these filters.");
  }

  @Test
  void worksByKeyboardAlone() throws IOException {
    open(check("clamp.stp", clamp()));
    browser.press("Tab", "Tab", "Tab", "ArrowDown", "Enter");
    assertThat(listed()).isEqualTo("#509");
    browser.press("Enter", "Tab", "ArrowRight", "ArrowLeft");
    assertThat(browser.texts("#tree .row")).hasSize(4);
    browser.press("ArrowRight", "ArrowRight", " ");
    assertThat(listed()).isEqualTo("#410");
    browser.press("ArrowLeft");
    assertThat(browser.text(":focus")).startsWith("ARM-2");
    browser.press("End", "Enter");
    assertThat(listed()).isEqualTo("#308");
    browser.press("Escape", "/", "p", "a", "d", "-");
    assertThat(listed()).isEqualTo("#611");
    browser.press("Tab", " ");
    assertThat(listed()).isEmpty();
    browser.press("Escape");
    assertThat(browser.text("#count")).isEqualTo("4");
  }

  @Test
  void textFromTheFileStaysText() throws IOException {
    String text =
        clamp()
            .replace("PIN-4", MARKUP)
            .replace("Example CAD", MARKUP + "\\X2\\202E\\X0\\")
            .replace("#410=CIRCLE(''", "#410=CIRCLE('</script><img src=x>'");
    open(check(MARKUP, text));
    assertThat(browser.text("h1")).isEqualTo(MARKUP);
    assertThat(browser.text(".facts")).contains(MARKUP + "<U+202E>");
    assertThat(browser.text("#tree")).contains(MARKUP);
    browser.search("<img");
    assertThat(browser.text("pre")).contains("'</script><img src=x>'");
    assertThat(browser.evaluate("!window.ran && !document.querySelector('img')").asBoolean())
        .isTrue();
  }

  @Test
  void thePolicyAdmitsNoOtherScript() throws IOException {
    String page = Samples.page(check("clamp.stp", clamp()));
    open(page.replace("</body>", "<script>window.ran = 1</script></body>"));
    assertThat(browser.evaluate("'ran' in window").asBoolean()).isFalse();
    assertThat(browser.takeComplaints()).singleElement().asString().contains("script-src");
  }

  @Test
  void severalFilesHaveAnOverviewAndAViewEach() throws IOException {
    open(
        check("mended.stp", Samples.mendedClamp()),
        Samples.CHECK.check(Path.of("missing.stp")),
        check("clamp.stp", clamp()));
    assertThat(browser.text("#verdict"))
        .startsWith("3 files Failed 1 failed; 1 not checked; 1 passed with warnings");
    assertThat(browser.texts("#files button"))
        .containsExactly("clamp.stp", "missing.stp", "mended.stp");
    browser.search("#308");
    assertThat(browser.text(".place")).contains("mended.stp", "clamp.stp");
    browser.click("#files button", "mended.stp");
    browser.awaitText("h1", "mended.stp");
    assertThat(browser.text("#count")).isEqualTo("1");
    assertThat(browser.texts("#tree .row")).hasSize(7);
    browser.click("#back button", "All files");
    browser.awaitText("h1", "3 files");
    assertThat(browser.text(":focus")).isEqualTo("mended.stp");
  }

  @Test
  void aRunOverNoFilesIsNoPass() throws IOException {
    open();
    assertThat(browser.text("#verdict")).isEqualTo("No files Nothing checked");
  }

  @Test
  void assembliesMayBeDeepWideSharedAndCyclic() throws IOException {
    StringBuilder data = new StringBuilder("#3=CONTEXT();#4=CONTEXT();\n");
    data.append(product(10)).append(product(20)).append(product(30).replace("P30", "faulty"));
    data.append(usage(13, 10, 1000)).append(usage(14, 10, 20)).append(usage(15, 10, 10));
    // Each level uses the next two, so there are more paths than could ever be listed.
    for (int id = 1000; id < 201_000; id += 10) {
      data.append(product(id)).append(id > 1000 ? usage(id + 3, id - 10, id) : "");
      data.append(id > 1010 ? usage(id + 4, id - 20, id) : "");
    }
    data.append(usage(16, 200_990, 30));
    for (int id = 300_000; id < 302_500; id += 10) {
      data.append(product(id)).append(usage(id + 3, 20, id));
    }
    open(Samples.checkAgainst(Samples.ASSEMBLIES, data, folder));
    assertThat(browser.texts("#tree .row"))
        .hasSizeLessThan(40)
        .startsWith("P10 1", "P1000 1")
        .endsWith("P10 cycle 1", "P20");
    browser.click("#tree .name", "P1000");
    assertThat(listed()).isEqualTo("#30");
    browser.press("End");
    browser.press("ArrowRight");
    assertThat(browser.text(".more")).isEqualTo("150 more…");
    browser.click(".more", "");
    assertThat(browser.text(":focus")).startsWith("P301000");
    assertThat(browser.text(".more")).isEqualTo("50 more…");
  }

  @Test
  void staysSmallAndSearchableAtAHundredThousandFindings() throws IOException {
    int[] ids = IntStream.range(1000, 100_996).toArray();
    StringBuilder circles = new StringBuilder();
    StringBuilder members = new StringBuilder("(#410");
    for (int id : ids) {
      circles.append("#" + id + "=CIRCLE('',#407,-1.);\n");
      members.append(",#").append(id);
    }
    open(check("many.stp", clampWith(circles).replace("(#410", members)));
    assertThat(browser.text("#count")).isEqualTo("100,000");
    assertThat(browser.texts("#tree .row")).contains("PIN-4 dowel pin 99,997");
    browser.click(".rest button", "List all");
    assertThat(browser.texts(".finding")).hasSize(50);
    assertThat(browser.texts(".finding:has([data-label=why])")).hasSize(FindingRows.EXPLAINED);
    browser.click("#pager button", "Last");
    assertThat(browser.text("#pager span")).isEqualTo("Findings 99,951 to 99,998 of 99,998");
    assertThat(browser.texts("pre")).endsWith("#100995=CIRCLE('',#407,-1.);");
    assertThat(browser.evaluate("document.querySelectorAll('*').length").asInt()).isLessThan(2000);
    browser.search("#77777");
    assertThat(listed()).isEqualTo("#77777");
  }

  @Test
  void aPrintNamesItsFiltersAndHasNoControls() throws IOException {
    open(check("clamp.stp", clamp()));
    browser.search("circle");
    assertThat(browser.send("Page.printToPDF", Map.of()).path("data").asText()).isNotEmpty();
    browser.send("Emulation.setEmulatedMedia", Map.of("media", "print"));
    try {
      assertThat(browser.texts("input, button")).isEmpty();
      assertThat(browser.text("#report")).contains("search: circle", "2 of 4", "A. Designer");
    } finally {
      browser.send("Emulation.setEmulatedMedia", Map.of("media", ""));
    }
  }

  @Test
  void withoutScriptsThereIsASummary() throws IOException {
    browser.send("Emulation.setScriptExecutionDisabled", Map.of("value", true));
    try {
      open(check(MARKUP, clamp()));
      assertThat(browser.text("body"))
          .contains(MARKUP + ": Failed", "partial schema", RADIUS_RULE + " (2 errors");
    } finally {
      browser.send("Emulation.setScriptExecutionDisabled", Map.of("value", false));
    }
  }

  /** The ids of the findings in view. */
  private static String listed() {
    return browser.texts(".place").stream()
        .map(place -> place.replaceAll("^[^#]*(#\\d+).*", "$1"))
        .collect(Collectors.joining(" "));
  }
}
