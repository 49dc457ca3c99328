package org.stepcheck.policy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.read.Part21Reader;
import org.stepcheck.part21.read.ReadOptions;
import org.stepcheck.policy.baseline.BaselineWriter;

class BaselineTest {
  private static final String OLD = "#1=P(1.);#2=P(2.);#3=CIRCLE(#1,-2.);#4=CIRCLE(#2,-2.);";

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeBaseline() throws IOException {
    file = folder.resolve("baseline.json");
    BaselineWriter writer = new BaselineWriter(file);
    assertThat(newCircles(writer, "parts/pin.stp", OLD)).isEmpty();
    assertThat(newCircles(writer, "a \"b\".stp", OLD)).isEmpty();
    writer.write();
  }

  @Test
  void survivesRenumberingAndChangedValues() throws IOException {
    String exported = "#70=CIRCLE(#9,-2.0);\n#9=P(2.5);\n#80=CIRCLE(#8,-2.E0);#8=P(1.);";

    assertThat(newCircles(Baseline.read(file), "parts/../parts/pin.stp", exported)).isEmpty();
  }

  @Test
  void reportsTheOneViolationThatIsNew() throws IOException {
    assertThat(
            newCircles(Baseline.read(file), "parts/pin.stp", "#8=P(3.);#9=CIRCLE(#8,-2.);" + OLD))
        .containsExactly(9L);
  }

  @Test
  void coversNoOtherFile() throws IOException {
    assertThat(newCircles(Baseline.read(file), "pin.stp", OLD)).containsExactly(3L, 4L);
  }

  @Test
  void neverHidesWhatWasNotChecked() {
    List<Finding> found = List.of(Finding.of(Category.COVERAGE, "unknown-schema", ""));

    assertThat(new BaselineWriter(file).newFindings(null, found, Fingerprints.BY_MESSAGE))
        .isEqualTo(found);
  }

  @Test
  void isSortedAndLeavesNothingBehind() throws IOException {
    assertThat(Files.readString(file))
        .startsWith("{\"baselineVersion\": 2,")
        .containsSubsequence(
            "\n  {\"path\": \"a ", "\n  {\"path\": \"parts/pin.stp\"", "\"count\": 2");
    assertThat(folder.toFile().list()).containsExactly("baseline.json");
  }

  @Test
  void neverReplacesAnotherKindOfFile() throws IOException {
    Path part = Files.writeString(folder.resolve("pin.stp"), "ISO-10303-21;");

    assertThatThrownBy(() -> new BaselineWriter(part)).hasMessageContaining("will not replace");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "<<<<<<< HEAD",
        "{\"baselineVersion\": 3, \"entries\": []}",
        "{\"baselineVersion\": 1, \"entries\": [{}]}",
        "{\"baselineVersion\": 1, \"entries\": [{\"fingerprints\": \"x\""
      })
  void refusesADamagedFile(String content) throws IOException {
    Files.writeString(file, content);

    assertThatThrownBy(() -> Baseline.read(file))
        .isInstanceOf(PolicyException.class)
        .hasMessageContaining("baseline.json");
  }

  /** The ids that remain when every CIRCLE of the data breaks one rule. */
  private List<Long> newCircles(Baseline baseline, String path, String data) throws IOException {
    String text = "ISO-10303-21;HEADER;ENDSEC;DATA;" + data + "ENDSEC;END-ISO-10303-21;";
    InstanceGraph graph =
        Part21Reader.read(new ByteArrayInputStream(text.getBytes(UTF_8)), ReadOptions.DEFAULT)
            .graph();
    Finding violation = Finding.of(Category.WHERE, "where-rule", "").withRule("radius.wr1");
    List<Finding> found =
        IntStream.range(0, graph.size())
            .filter(instance -> graph.shape(instance).typeName().equals("CIRCLE"))
            .mapToObj(instance -> violation.withInstance(graph.id(instance), "CIRCLE"))
            .toList();
    return baseline.newFindings(folder.resolve(path), found, Fingerprints.byContent(graph)).stream()
        .map(Finding::instance)
        .toList();
  }
}
