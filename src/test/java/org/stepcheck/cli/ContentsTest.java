package org.stepcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stepcheck.ShopFixture;

/** Each verdict says what the file holds. */
class ContentsTest {
  private static final String PIN = "testdata/areas/properties.stp";
  private static final String PAIR = "testdata/info/pair.stp";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          areas/properties.stp             | 1 solid, 4 × 4 × 10 mm
          contents/loose-faces.stp         | 2 loose faces, no solid, 4 × 4 × 10 mm
          html/pulley-unit.stp             | 4 parts, 5 components, 5 solids, 140 × 100 × 74 mm
          info/pair.stp                    | 1 part, 2 components, geometry in another file
          contents/bounded-by-curves.stp   | 1 loose face, no solid, 4 × 4 × 0 mm
          shape-content/no-length-unit.stp | 1 solid
          check/pin.stp                    | 1 solid
          """)
  void everyFormatHasTheSameWords(String name, String words) {
    String file = "testdata/" + name;

    assertThat(Run.of(file).out()).contains(" (" + words + "; ");
    assertThat(Run.of("--format=json", file).file().at("/contents/text").asText()).isEqualTo(words);
    assertThat(Run.of("--format=html", file).out()).contains("\"contents\":\"" + words + "\"");
    assertThat(Run.of("--format=github", file).out()).contains(" (" + words + ")\n");
  }

  @Test
  void aSphereHasASizeThoughItHasNoEdges() throws IOException {
    String ball = shapes().replaceAll("#[23]\\d\\d=.*\n", "").replace(",#200,#300", "");

    assertThat(contentsOf(ball).path("text").asText()).matches("1 solid, (\\d+) × \\1 × \\1 mm");
  }

  @Test
  void theSizeIsThatOfTheSolidsAlone() throws IOException {
    assertThat(contentsOf(shapes()).path("text").asText())
        .isEqualTo("3 parts, 1 solid, 20 × 20 × 20 mm, also 1 loose face and a mesh");
  }

  @Test
  void aMeshIsNoSolid() throws IOException {
    String mesh = shapes().replaceAll("#[12]\\d\\d=.*\n", "").replace("#100,#200,", "");

    assertThat(contentsOf(mesh).path("text").asText()).startsWith("a mesh only, ").endsWith(" mm");
  }

  @Test
  void anAssemblyWhosePartsWereNotReadHasNoSoundShape() {
    JsonNode alone = Run.of("--format=json", PAIR).file();
    JsonNode followed = Run.of("--format=json", "--follow", PAIR).file();

    assertThat(alone.at("/areas/shape").asText()).isEqualTo("partly-checked");
    assertThat(alone.at("/contents/partsInOtherFiles").asInt()).isOne();
    assertThat(alone.at("/contents").has("size")).isFalse();
    assertThat(followed.at("/areas/shape").asText()).isEqualTo("sound");
    assertThat(followed.at("/contents").toString())
        .contains("\"parts\":1,\"partsInOtherFiles\":0,\"components\":2,\"solids\":2,")
        .contains("\"size\":[140,30,10],\"sizeIsTight\":true");
  }

  @Test
  void aComponentAtASlantMakesTheSizeAnUpperLimit() {
    assertThat(Run.of("testdata/contents/slanted-pin.stp").out())
        .contains("(1 part, 1 component, 1 solid, at most 5.657 × 5.657 × 10 mm; ");
  }

  @Test
  void sharedAssembliesAreCountedWithoutWalkingEachCopy() throws IOException {
    StringBuilder levels = new StringBuilder();
    for (int id = 1000; id < 1400; id += 10) {
      levels.append(
          """
          #%d=PRODUCT('P%1$d','','',(#3));
          #%d=PRODUCT_DEFINITION_FORMATION('','',#%1$d);
          #%d=PRODUCT_DEFINITION('','',#%2$d,#7);
          #%d=NEXT_ASSEMBLY_USAGE_OCCURRENCE('a','','',#%3$d,#%6$d,$);
          #%5$d=NEXT_ASSEMBLY_USAGE_OCCURRENCE('b','','',#%3$d,#%6$d,$);
          """
              .formatted(id, id + 1, id + 2, id + 3, id + 4, id == 1000 ? 8 : id - 8));
    }
    String block = Files.readString(Path.of("testdata/info/block.stp"));
    JsonNode contents = contentsOf(block.replace("ENDSEC;\nEND-", levels + "ENDSEC;\nEND-"));

    assertThat(contents.path("components").asLong()).isEqualTo(1L << 40);
    assertThat(contents.has("size")).as("nothing has a placement").isFalse();
  }

  @Test
  void dataThatIsNoCadModelHasNoContents() {
    Run.Setup shop = new Run.Setup().input(ShopFixture.text("#1=DISC('d',2.,$);"));

    assertThat(
            shop.run("--format=json", "--schema=" + ShopFixture.SCHEMA, "-").file().has("contents"))
        .isFalse();
    assertThat(Run.of("--format=json", "--syntax-only", PIN).file().has("contents")).isFalse();
  }

  @Test
  void aPlainTerminalGetsLetters() {
    assertThat(new Run.Setup().interactive().env("TERM", "dumb").run(PIN).out())
        .contains("1 solid, 4 x 4 x 10 mm");
  }

  private static String shapes() throws IOException {
    return Files.readString(Path.of("testdata/info/shapes.stp"));
  }

  private static JsonNode contentsOf(String text) {
    return new Run.Setup().input(text).run("--format=json", "-").file().path("contents");
  }
}
