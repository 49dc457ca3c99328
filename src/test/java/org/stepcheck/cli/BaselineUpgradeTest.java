package org.stepcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What baselines hide where a body has many faults, or a finding has got another name. */
class BaselineUpgradeTest {
  private static final String RULE = "solid.vertex_on_curve";
  private static final int SPOKES = 9;

  @TempDir Path folder;
  private Path baseline;
  private Path part;

  @BeforeEach
  void nameFiles() {
    baseline = folder.resolve("baseline.json");
    part = folder.resolve("part.stp");
  }

  @Test
  void aBaselineOfSixFaultsShowsTheSeventh() throws IOException {
    writeWireframe(6);
    Run.of("--write-baseline", baseline, part);
    assertThat(check().file().path("baselined").asInt()).isGreaterThanOrEqualTo(6);
    assertThat(check().status()).isZero();

    writeWireframe(7);

    assertThat(check().file().findValuesAsText("rule")).containsExactly(RULE);
    assertThat(check().status()).isOne();
  }

  @Test
  void anOldBaselineGoesOnHidingWhatCameAfterTheFifthAndSaysSo() throws IOException {
    writeWireframe(8);
    writeOldBaseline(RULE + " EDGE_CURVE", 5);

    assertThat(check().status()).isZero();
    assertThat(check().out()).contains("baseline-outdated", "hides 3 faults");
  }

  @Test
  void anOldBaselineOfFewerThanFiveHidesNoMore() throws IOException {
    writeWireframe(8);
    writeOldBaseline(RULE + " EDGE_CURVE", 4);

    assertThat(check().file().findValuesAsText("rule")).filteredOn(RULE::equals).hasSize(4);
  }

  @Test
  void anOldBaselineHidesAFindingUnderItsNewName() throws IOException {
    Files.copy(Path.of("testdata/neighbours/colours-in-ap203.stp"), part);
    String entity =
        Run.of("--format", "json", "--select", "neighbour-entity", part)
            .file()
            .findValue("entity")
            .asText();

    writeOldBaseline("unknown-entity ANOTHER", 1);
    assertThat(check().file().findValuesAsText("code")).contains("neighbour-entity");

    writeOldBaseline("unknown-entity " + entity, 1);
    assertThat(check().file().findValuesAsText("code")).doesNotContain("neighbour-entity");
  }

  private Run check() {
    return Run.of("--format", "json", "--baseline", baseline, part);
  }

  private void writeOldBaseline(String kind, int count) throws IOException {
    String text =
        "{'baselineVersion': 1, 'entries': [{'path': 'part.stp', 'finding': '%s', 'count': %d}]}";
    Files.writeString(baseline, text.formatted(kind, count).replace('\'', '"'));
  }

  /** Adds one body to a sound file: a fan of edges, of which some end beside their line. */
  private void writeWireframe(int faults) throws IOException {
    StringBuilder data =
        new StringBuilder("#9000=CARTESIAN_POINT('',(0.,0.,0.));#9001=VERTEX_POINT('',#9000);");
    StringBuilder edges = new StringBuilder();
    for (int i = 0; i < SPOKES; i++) {
      data.append(
          """
          #N0=DIRECTION('',(1.,%d.,0.));#N1=VECTOR('',#N0,1.);#N2=LINE('',#9000,#N1);
          #N3=CARTESIAN_POINT('',(1.,%<d.,%d.));#N4=VERTEX_POINT('',#N3);
          #N5=EDGE_CURVE('',#9001,#N4,#N2,.T.);
          """
              .formatted(i, i < faults ? 1 : 0)
              .replace("#N", "#91" + i));
      edges.append(i == 0 ? "#91" : ",#91").append(i).append('5');
    }
    String sound = Files.readString(Path.of("testdata/solid/two-voids-ok.stp"));
    Matcher shape =
        Pattern.compile("(#\\d+)=\\w*SHAPE_REPRESENTATION\\(.*,(#\\d+)\\);").matcher(sound);
    assertThat(shape.find()).isTrue();
    data.append(
        """
        #9002=CONNECTED_EDGE_SET('',(%s));#9003=EDGE_BASED_WIREFRAME_MODEL('',(#9002));
        #9004=EDGE_BASED_WIREFRAME_SHAPE_REPRESENTATION('',(#9003),%s);
        #9005=SHAPE_REPRESENTATION_RELATIONSHIP('','',%s,#9004);
        """
            .formatted(edges, shape.group(2), shape.group(1)));
    Files.writeString(part, sound.replace(shape.group(), shape.group() + data));
  }
}
