package org.stepcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stepcheck.info.ReExport;

class InfoCommandTest {
  private static final Path BLOCK = Path.of("testdata/info/block.stp");
  private static final Path PAIR = Path.of("testdata/info/pair.stp");
  private static final Path SHAPES = Path.of("testdata/info/shapes.stp");
  private static final Path PULLEY = Path.of("testdata/html/pulley-unit.stp");
  private static final double BLOCK_VOLUME = 40 * 30 * 10 - Math.PI * 4 * 4 * 10;

  @TempDir Path folder;

  @Test
  void theTextIsTheOneThatTheManualShows() throws IOException {
    Run run = Run.of("info", BLOCK);
    assertThat(run.status()).isZero();
    assertThat(Files.readString(Path.of("docs/info.md")))
        .contains("block.stp\n" + run.out() + "```");
  }

  @Test
  void theJsonHasTheFiguresAndThePmi() {
    JsonNode file = Run.of("info", "--format", "json", BLOCK).file();
    assertThat(file.at("/products/0/solids")).hasToString("[20]");
    assertThat(file.at("/products/0/volume").asDouble()).isCloseTo(BLOCK_VOLUME, within(1e-4));
    assertThat(file.at("/solids/0/faces").asInt()).isEqualTo(7);
    assertThat(file.at("/solids/0/box/max/1").asDouble()).isCloseTo(30, within(1e-9));
    assertThat(file.at("/pmi/tolerances/2"))
        .hasToString(
            "{\"instance\":450,\"type\":\"position\",\"text\":\"⌖ | ⌀0.2 Ⓜ | A | B\",\"product\":4,\"faces\":[273]}");
    assertThat(file.at("/pmi/datums/0/letter").asText()).isEqualTo("A");
    assertThat(file.path("validationProperties"))
        .hasToString("{\"stated\":1,\"confirmed\":1,\"contradicted\":0}");
  }

  @Test
  void everyFileOfTheTestDataIsDescribedAsTheSchemaSays() throws IOException {
    JsonNode published = new ObjectMapper().readTree(Path.of("docs/info.schema.json").toFile());
    forbidOtherFields(published);
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12).getSchema(published);
    Run run = Run.of("info", "--format", "json", "--follow", "testdata", "missing.stp");
    assertThat(run.out()).doesNotContainIgnoringCase("internal error");
    assertThat(schema.validate(run.json())).isEmpty();
    assertThat(
            schema.validate(Run.of("info", "--format", "json", "--stable", "testdata/info").json()))
        .isEmpty();
    assertThat(schema.validate(new Run(0, run.out().replace("\"reason\"", "\"why\""), "").json()))
        .isNotEmpty();
  }

  @Test
  void aFileThatIsCutShortGivesWhatCanBeRead() throws IOException {
    String block = Files.readString(BLOCK);
    Run run = piped(block.substring(0, block.indexOf("#273=")));
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("  note ", "BLOCK-40", "volume    none: ");
  }

  @Test
  void aFileOfAnUnknownSchemaGivesItsHeaderAndItsEntities() throws IOException {
    String header =
        Files.readString(BLOCK).replaceAll("(?s)#1=.*", "").replaceAll("AP242[^']*", "ZOO");
    Run run = piped(header + "#1=LION();#2=LION();#3=KEEPER();\nENDSEC;\nEND-ISO-10303-21;\n");
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains("Example CAD 7.2", "schema      ZOO", "  note ")
        .containsPattern("2 +LION\n +1 +KEEPER");
  }

  @Test
  void aFileThatCannotBeReadEndsWith2AndTheOthersAreDescribed() {
    Run run = Run.of("info", "missing.stp", BLOCK);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).startsWith("missing.stp\n  not read ").contains("BLOCK-40");
    assertThat(piped("solid cube\nendsolid cube\n").status()).isEqualTo(2);
    assertThat(Run.of("info").err()).contains("no file to describe");
  }

  @Test
  void followingShowsAndMeasuresTheWholeAssembly() {
    assertThat(Run.of("info", PAIR).out())
        .contains("2 × BLOCK-40 'drilled block', in block.stp")
        .doesNotContain("mm³");
    assertThat(Run.of("info", "--follow", PAIR).out())
        .contains(
            "PAIR-1 'pair of blocks', 22994.69 mm³",
            "140 × 30 × 10 mm",
            "\ntestdata/info/block.stp\n");
    JsonNode stub = Run.of("info", "--follow", "--format", "json", PAIR).file().at("/products/1");
    assertThat(stub.path("external"))
        .hasToString("{\"name\":\"block.stp\",\"path\":\"testdata/info/block.stp\",\"product\":4}");
  }

  @Test
  void theTreeGoesOnIntoAnAssemblyThatIsFollowed() throws IOException {
    Files.copy(PULLEY, folder.resolve("block.stp"));
    String out = Run.of("info", "--follow", Files.copy(PAIR, folder.resolve("pair.stp"))).out();
    assertThat(out).containsPattern("in block.stp\n {6}BASE-1.*\n {6}2 × STAND-2");
  }

  @Test
  void aSharedOrCyclicAssemblyIsOpenedOnce() throws IOException {
    String cycle = "#900=NEXT_ASSEMBLY_USAGE_OCCURRENCE('9','','',#202,#102,$);\nENDSEC;\nEND-";
    Run run = piped(Files.readString(PAIR).replace("ENDSEC;\nEND-", cycle));
    assertThat(run.out()).contains("\n      PAIR-1 'pair of blocks', as above\n");
  }

  @Test
  void textFromTheFileCannotSteerTheTerminal() throws IOException {
    String marked = Files.readString(BLOCK).replace("drilled block", "\\X\\1B[2J\\X\\0Aforged");
    assertThat(piped(marked).out()).contains("<U+001B>[2J<U+000A>forged");
  }

  @Test
  void aTerminalWithoutSymbolsGetsWords() {
    String out = new Run.Setup().interactive().env("TERM", "dumb").run("info", BLOCK).out();
    assertThat(out)
        .contains("position | dia 0.2 (M) | A | B", "40 x 30 x 10")
        .matches("\\p{ASCII}*");
  }

  @Test
  void twoExportsOfOneModelAreTheSameWhenStable() throws IOException {
    for (Path model : List.of(BLOCK, PAIR, SHAPES, PULLEY)) {
      for (String format : List.of("text", "json")) {
        String first = Run.of("info", "--stable", "--format", format, model).out();
        assertThat(first).doesNotContainPattern("#\\d{1,5}\\b|2026|testdata|-0(\\.0)?[,)\\n]");
        for (int seed = 0; seed < 3; seed++) {
          String again = ReExport.of(Files.readString(model), seed);
          assertThat(
                  new Run.Setup()
                      .input(again)
                      .run("info", "--stable", "--format", format, "-")
                      .out())
              .isEqualTo(first);
        }
      }
    }
  }

  @Test
  void stableShowsChangesThatLeaveEveryFigureAlike() throws IOException {
    String bracket = Files.readString(Path.of("testdata/diff/bracket.stp"));
    String holesInward = bracket.replace(",8.,", ",10.,").replace(",22.,", ",20.,");
    assertThat(changedLines(bracket, holesInward)).singleElement().asString().contains("geometry");

    String pair = Files.readString(PAIR);
    String turned = pair.replace("#112,$,$);", "#112,$,#113);\n#113=DIRECTION('',(0.,1.,0.));");
    assertThat(changedLines(pair, turned))
        .containsExactly(
            "  places      BLOCK-40 'drilled block' at (100, 0, 0), x along (0, 1, 0), y along (-1, 0, 0)");
  }

  private static List<String> changedLines(String old, String current) {
    List<String> was =
        new Run.Setup().input(old).run("info", "--stable", "-").out().lines().toList();
    String is = new Run.Setup().input(current).run("info", "--stable", "-").out();
    return is.lines().filter(line -> !was.contains(line)).toList();
  }

  @Test
  void pmiInAnotherUnitThanTheModelsSaysSo() throws IOException {
    String inches = Files.readString(Path.of("testdata/diff/bracket-rewritten.stp"));
    assertThat(piped(inches).out()).contains("⌭ | .005   (#");
    assertThat(piped(inches.replace("(0.005),#7)", "(0.127),#4)")).out())
        .contains("⌭ | 0.127 (mm)");
    assertThat(piped(inches.replace("CONTEXT((#7,", "CONTEXT((#4,")).out())
        .contains("⌭ | .005 (inch)");
  }

  @Test
  void anArchiveGivesEachMemberAndWhenStableInOneOrder() throws IOException {
    Path one = zip("one.zip", BLOCK, SHAPES);
    assertThat(Run.of("info", one).out()).contains("one.zip/block.stp\n", "one.zip/shapes.stp\n");
    assertThat(Run.of("info", "--stable", one).out())
        .contains("BLOCK-40", "BALL")
        .isEqualTo(Run.of("info", "--stable", zip("two.zip", SHAPES, BLOCK)).out());
  }

  /** Users must allow for new fields, but none of ours may go undocumented. */
  static void forbidOtherFields(JsonNode schema) {
    schema.forEach(InfoCommandTest::forbidOtherFields);
    if (schema.has("properties")) {
      ((ObjectNode) schema).put("additionalProperties", false);
    }
  }

  private Path zip(String name, Path... members) throws IOException {
    return zip(folder.resolve(name), members);
  }

  static Path zip(Path archive, Path... members) throws IOException {
    try (ZipOutputStream out =
        new ZipOutputStream(Files.newOutputStream(archive), StandardCharsets.UTF_8)) {
      for (Path member : members) {
        out.putNextEntry(new ZipEntry(member.getFileName().toString()));
        Files.copy(member, out);
      }
    }
    return archive;
  }

  private static Run piped(String text) {
    return new Run.Setup().input(text).run("info", "-");
  }
}
