package org.stepcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stepcheck.info.ReExport;

/** The formats and the inputs of {@code diff}. {@link DiffCasesTest} has the kinds of change. */
class DiffCommandTest {
  private static final Path BLOCK = Path.of("testdata/info/block.stp");
  private static final Path PAIR = Path.of("testdata/info/pair.stp");
  private static final Path BRACKET = Path.of("testdata/diff/bracket.stp");
  private static final Path POCKET = Path.of("testdata/diff/bracket-pocket.stp");
  private static final Path UNIT = Path.of("testdata/diff/unit.stp");

  @TempDir Path folder;

  @Test
  void theManualShowsWhatIsPrinted() throws IOException {
    String printed = Run.of("diff", BRACKET, POCKET).out().replace('\\', '/');
    assertThat(Files.readString(Path.of("docs/diff.md"))).contains(printed);
  }

  @Test
  void jsonNamesOnlyTheFacesThatChanged() throws IOException {
    Run run = Run.of("diff", "--format", "json", BLOCK, widerBlock());
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json().path("status").asText()).isEqualTo("different");
    JsonNode change = run.json().path("changes").get(0);
    assertThat(change.path("kind").asText()).isEqualTo("hole-resized");
    assertThat(change.path("new").path("product").asInt()).isEqualTo(4);
    assertThat(change.path("new").path("faces").toString()).isEqualTo("[273]");
  }

  @Test
  void jsonIsAsTheSchemaSays() throws IOException {
    JsonNode published = new ObjectMapper().readTree(Path.of("docs/diff.schema.json").toFile());
    InfoCommandTest.forbidOtherFields(published);
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12).getSchema(published);
    for (Object old : List.of(BLOCK, UNIT, PAIR, "/dev/null", "missing.stp")) {
      assertThat(schema.validate(Run.of("diff", "--format", "json", old, BLOCK).json())).isEmpty();
    }
  }

  @Test
  void markdownKeepsNamesAsText() throws IOException {
    String named = Files.readString(BLOCK).replace("drilled block", "<b>|[x](y) @all");
    String out = Run.of("diff", "--format", "markdown", BLOCK, write("named.stp", named)).out();
    assertThat(out)
        .contains("**different: 1 change in structure**")
        .contains("| structure | 'drilled block' is now named '\\<b\\>\\|\\[x\\](y) \\@all' |");
  }

  @Test
  void anEmptySideIsAFileThatWasAddedOrDeleted() throws IOException {
    Run added = Run.of("diff", "/dev/null", BLOCK);
    assertThat(added.status()).isEqualTo(1);
    assertThat(added.out())
        .contains("block.stp (added)", "'drilled block' was added, with 1 solid");
    Run deleted = Run.of("diff", UNIT, write("empty.stp", ""));
    assertThat(deleted.status()).isEqualTo(1);
    assertThat(deleted.out()).contains("unit.stp (deleted)", "'unit' was removed, with 5 solids");
  }

  @Test
  void aSideThatCannotBeReadIsNotCalledRemoved() throws IOException {
    for (Object bad : List.of("missing.stp", write("mesh.stp", "solid cube\nendsolid cube\n"))) {
      Run run = Run.of("diff", BLOCK, bad);
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.out()).contains("not compared").doesNotContain("removed");
    }
  }

  @Test
  void archivesAreComparedMemberByMemberOrFollowed() throws IOException {
    Path old = zip("old.zip", PAIR, BLOCK);
    Path current = zip("new.zip", widerBlock(), PAIR);
    Run followed = Run.of("diff", "--follow", old, current);
    assertThat(followed.status()).isEqualTo(1);
    assertThat(followed.out()).contains("'drilled block' (used 2 times): a hole at (15, 12, 5)");
    Run apart = Run.of("diff", old, current);
    assertThat(apart.status()).isEqualTo(2);
    assertThat(apart.out()).contains("block.stp: 'drilled block': a hole at", "--follow");
  }

  @Test
  void standardInputMayBeOneSide() throws IOException {
    String again = ReExport.of(Files.readString(BLOCK), 1);
    assertThat(new Run.Setup().input(again).run("diff", BLOCK, "-").status()).isZero();
  }

  @Test
  void noFileOfTheTestDataDiffersFromItself() {
    JsonNode report = Run.of("diff", "--format", "json", "testdata", "testdata").json();
    assertThat(report.path("changes")).isEmpty();
    assertThat(report.path("notCompared").toString()).doesNotContainIgnoringCase("internal error");
  }

  @Test
  void dataThatIsNoCadModelIsTheSameOnlyIfEveryInstanceIs() throws IOException {
    String block = Files.readString(BLOCK);
    String data = block.substring(0, block.indexOf("#9=")) + "ENDSEC;\nEND-ISO-10303-21;\n";
    Path old = write("old.stp", data);
    assertThat(Run.of("diff", old, write("same.stp", ReExport.of(data, 1))).status()).isZero();
    Run run = Run.of("diff", old, write("new.stp", data.replace("'mechanical'", "'electrical'")));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).contains("no CAD model");
  }

  @Test
  void badOptionsAreRefused() {
    assertThat(Run.of("diff", "--tolerance", "0", BLOCK, BLOCK).err()).contains("tolerance must");
    assertThat(Run.of("diff", "--only", "colour", BLOCK, BLOCK).status()).isEqualTo(2);
    assertThat(Run.of("diff", BLOCK).status()).isEqualTo(2);
  }

  private Path widerBlock() throws IOException {
    return write("block.stp", ReExport.withWiderHole(Files.readString(BLOCK)));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path zip(String name, Path... members) throws IOException {
    return InfoCommandTest.zip(folder.resolve(name), members);
  }
}
