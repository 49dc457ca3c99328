package org.stepcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

/** What the formats show of findings, and what they only count. */
class FindingsShownTest {
  private static final int FAULTS = 1500;
  private static final String FOR_EXPORTERS = "for the exporter's author: ";

  @Test
  void thousandsOfFaultsInOneBodyAreAllCountedButNotAllShown() throws IOException {
    assertThat(report("text").out())
        .contains("failed, 1,500 errors", "... and 1,495 more like this")
        .hasSizeLessThan(10_000);
    assertThat(report("github").out())
        .contains("failed, 1,500 errors", "... and 1499 more like this")
        .containsOnlyOnce("::error ");
    assertThat(report("junit").out()).contains("failed, 1,500 errors", "and 1495 more like this");
    assertThat(report("sarif").out()).contains("... and 500 more like this");
    assertThat(report("html").out()).contains("\"detail\":\"1,500 errors");
    assertThat(report("json").file().path("findings").findValuesAsText("severity"))
        .filteredOn("error"::equals)
        .hasSize(FAULTS);
  }

  @Test
  void theAdviceForExportersFollowsThatForEngineersOnceForARule() throws IOException {
    for (String format : new String[] {"text", "github", "junit", "sarif"}) {
      assertThat(report(format).out()).as(format).containsOnlyOnce(FOR_EXPORTERS);
    }
    assertThat(report("text").out()).containsSubsequence("= help: ", "= " + FOR_EXPORTERS);
    assertThat(report("json").file().at("/findings/0/notes").findValuesAsText("label"))
        .containsSubsequence("help", "exporter");
    assertThat(Run.of("explain", "solid.edge_use").out())
        .containsSubsequence("help", FOR_EXPORTERS);
  }

  @Test
  void jsonHasTheSizeAndTheSpotOfAFault() {
    JsonNode overlap =
        Run.of("--pack=overlap", "--format=json", "testdata/overlap/in-one-part.stp")
            .file()
            .at("/findings/0");

    assertThat(overlap.path("value").asDouble()).isCloseTo(8 * Math.PI, within(0.5));
    assertThat(overlap.at("/spots/0/point/2").asDouble()).isBetween(8.0, 10.0);
  }

  /** One surface model with many discs, each of which lies far from its own edge. */
  private static Run report(String format) throws IOException {
    StringJoiner shells = new StringJoiner(",", "(", ")");
    StringBuilder discs = new StringBuilder();
    for (int id = 1000; id < 1000 + 10 * FAULTS; id += 10) {
      shells.add("#" + (id + 6));
      discs.append(
          """
          #%1$d=EDGE_CURVE('',#39,#39,#35,.T.);
          #%2$d=ORIENTED_EDGE('',*,*,#%1$d,.T.);
          #%3$d=EDGE_LOOP('',(#%2$d));
          #%4$d=FACE_OUTER_BOUND('',#%3$d,.T.);
          #%5$d=PLANE('',#34);
          #%6$d=ADVANCED_FACE('',(#%4$d),#%5$d,.T.);
          #%7$d=OPEN_SHELL('',(#%6$d));
          """
              .formatted(id, id + 1, id + 2, id + 3, id + 4, id + 5, id + 6));
    }
    String text =
        Files.readString(Path.of("testdata/contents/loose-faces.stp"))
            .replace("(#21)", shells.toString())
            .replace("ENDSEC;\nEND-", discs + "ENDSEC;\nEND-");
    return new Run.Setup()
        .input(text)
        .run("--select=solid.edge_on_face", "--format=" + format, "-");
  }
}
