package org.stepcheck.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.stepcheck.CheckedFile;
import org.stepcheck.StepCheck;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class PipelineReportsTest {
  private static final StepCheck CHECK = StepCheck.builder().build();
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String FINGERPRINT = "stepCheckContent/v1";
  private static final String CAD = "AUTOMOTIVE_DESIGN";
  private static final String AWKWARD_NAME = "a,b <&>%\u001b\n::error::c.stp";

  private final StringWriter out = new StringWriter();

  @Test
  void sarifHasWhatCodeScanningRequires() throws IOException {
    JsonNode run = sarif(List.of(dangling("a b.stp", 1, 2), check("c.stp", "NO_SUCH_SCHEMA", "")));

    assertThat(run.at("/invocations/0/executionSuccessful").asBoolean(true)).isFalse();
    assertThat(run.at("/tool/driver/rules").findValuesAsText("id"))
        .containsAll(run.findValuesAsText("ruleId"));
    for (JsonNode rule : run.at("/tool/driver/rules")) {
      assertThat(rule.findValuesAsText("text")).hasSize(3).doesNotContain("");
    }
    JsonNode place = run.at("/results/0/locations/0/physicalLocation");
    assertThat(place.at("/artifactLocation/uri").asText())
        .endsWith("a%20b.stp")
        .doesNotContain(":");
    assertThat(place.get("region"))
        .hasToString("{\"startLine\":8,\"startColumn\":23,\"endLine\":8,\"endColumn\":30}");
    assertThat(run.findValuesAsText(FINGERPRINT))
        .hasSize(run.get("results").size())
        .doesNotHaveDuplicates();
    assertThat(run.findValues("primaryLocationLineHash")).isEmpty();
    assertThat(run.at("/results/0/properties/area").asText()).isEqualTo("file");
  }

  @Test
  void sarifFingerprintsSurviveRenumbering() throws IOException {
    List<String> before = sarif(List.of(dangling("a.stp", 1, 2))).findValuesAsText(FINGERPRINT);

    assertThat(sarif(List.of(dangling("a.stp", 70, 2))).findValuesAsText(FINGERPRINT))
        .isEqualTo(before);
  }

  @Test
  void mendingOneOfTwoEqualFaultsLeavesTheOthersFingerprint() throws IOException {
    String placements =
        """
        #1=DIRECTION('',(0.,0.,%s));#2=CARTESIAN_POINT('',(0.,0.,0.));
        #3=AXIS2_PLACEMENT_3D('',#2,#1,$);
        #4=DIRECTION('',(0.,0.,0.));#5=CARTESIAN_POINT('',(5.,0.,0.));
        #6=AXIS2_PLACEMENT_3D('',#5,#4,$);
        """;

    List<String> before = fingerprints(placements.formatted("0."), "direction.wr1");

    assertThat(before).hasSize(2);
    assertThat(fingerprints(placements.formatted("1."), "direction.wr1"))
        .containsExactly(before.get(1));
  }

  @Test
  void everySarifRegionHasAnEnd() throws IOException {
    CheckedFile empty = CHECK.check("a.stp", new ByteArrayInputStream(new byte[0]));
    CheckedFile related = check("b.stp", CAD, "#1=VERTEX_POINT('',#9);#2=VERTEX_POINT('',#9);");

    JsonNode run = sarif(List.of(empty, related));

    assertThat(run.findValues("relatedLocations")).isNotEmpty();
    assertThat(run.findValues("region"))
        .allMatch(it -> it.path("endColumn").asInt() > it.get("startColumn").asInt())
        .allMatch(it -> it.has("endLine"));
  }

  @Test
  void aSarifTextThatIsCutKeepsItsHelp() {
    String help = "help: " + "mend it. ".repeat(30);

    String text = SarifText.of("short\nrule: " + "{x}".repeat(900) + "\n" + help);

    assertThat(text).hasSizeBetween(SarifText.LONGEST - 20, SarifText.LONGEST);
    assertThat(text).startsWith("short\nrule: {{x}}").endsWith("...\n" + help);
  }

  @Test
  void sarifStaysWithinTheLimitsAndSaysSo() throws IOException {
    CheckedFile noisy = dangling("a.stp", 1, SarifResults.MOST_PER_RULE + 1);

    List<CheckedFile> files = new ArrayList<>(Collections.nCopies(6, noisy));
    files.add(dangling("last.stp", 1, 1));
    int found = files.stream().mapToInt(file -> file.findings().size()).sum();

    JsonNode run = sarif(files);

    assertThat(run.get("results")).hasSize(5_000);
    assertThat(run.get("results").findValuesAsText("uri")).anyMatch(it -> it.endsWith("last.stp"));
    assertThat(run.findValuesAsText("text")).anyMatch(it -> it.endsWith("more like this"));
    assertThat(run.at("/invocations/0/toolExecutionNotifications/0/message/text").asText())
        .startsWith(found - SarifResults.MOST + " findings");
  }

  @Test
  void junitHasOneCaseForEachFileWhateverItsName() throws Exception {
    write(
        new JunitReporter(out),
        List.of(
            dangling(AWKWARD_NAME, 1, 7),
            check("b.stp", "NO_SUCH_SCHEMA", ""),
            dangling("c.stp", 1, 0)));

    Document xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(out.toString())));
    XPath path = XPathFactory.newInstance().newXPath();
    assertThat(path.evaluate("//testsuite[@failures=1]/testcase/failure", xml))
        .contains("<&>%<U+001B>", ":8:23: error [dangling-reference]", "area: file", "and 2 more");
    assertThat(path.evaluate("//testsuite[@errors=1]/testcase/error", xml))
        .contains("unknown-schema");
    assertThat(path.evaluate("//testcase[not(failure or error)]/@name", xml)).endsWith("c.stp");
  }

  @Test
  void junitHasAPassingCaseWhenThereIsNoFile() throws Exception {
    write(new JunitReporter(out), List.of());

    String passing =
        XPathFactory.newInstance()
            .newXPath()
            .evaluate(
                "count(//testcase[not(*)])", new InputSource(new StringReader(out.toString())));
    assertThat(passing).isEqualTo("1");
  }

  @Test
  void githubGetsOneAnnotationForARuleAndNoCommandFromAName() throws IOException {
    write(new GithubReporter(out), List.of(dangling(AWKWARD_NAME, 1, 3)));

    assertThat(out.toString().lines().filter(line -> line.startsWith("::error")))
        .singleElement()
        .asString()
        .contains(
            "a%2Cb <&>%25<U+001B><U+000A>%3A%3Aerror%3A%3Ac.stp,line=8,col=23,title=dangling-reference::")
        .contains("%0Aarea: file")
        .endsWith("%0A... and 2 more like this");
  }

  @Test
  void theJsonReportFollowsItsSchemaAndHasNoFieldBeyondIt() throws IOException {
    try (Stream<Path> files =
        Stream.concat(Files.walk(Path.of("testdata")), Files.walk(Path.of("src/dist")))) {
      write(
          new JsonReporter(out),
          files.filter(file -> file.toString().endsWith(".stp")).map(CHECK::check).toList());
    }
    JsonNode published = JSON.readTree(Path.of("docs/report.schema.json").toFile());
    ((ObjectNode) published).put("additionalProperties", false);
    for (JsonNode object : published.get("$defs")) {
      ((ObjectNode) object).put("additionalProperties", false);
    }
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12).getSchema(published);

    assertThat(schema.validate(JSON.readTree(out.toString()))).isEmpty();
    assertThat(schema.validate(JSON.readTree(out.toString().replace("\"line\"", "\"row\""))))
        .isNotEmpty();
  }

  private static List<String> fingerprints(String data, String rule) throws IOException {
    List<String> fingerprints = new ArrayList<>();
    for (JsonNode result : sarif(List.of(check("a.stp", CAD, data))).get("results")) {
      if (result.get("ruleId").asText().equals(rule)) {
        fingerprints.addAll(result.findValuesAsText(FINGERPRINT));
      }
    }
    return fingerprints;
  }

  private static JsonNode sarif(List<CheckedFile> files) throws IOException {
    StringWriter log = new StringWriter();
    write(new SarifReporter(log), files);
    return JSON.readTree(log.toString()).at("/runs/0");
  }

  private static void write(Reporter reporter, List<CheckedFile> files) throws IOException {
    reporter.start();
    for (CheckedFile file : files) {
      reporter.file(file);
    }
    reporter.finish();
  }

  private static CheckedFile dangling(String name, int firstId, int count) {
    return check(
        name,
        CAD,
        IntStream.range(firstId, firstId + count)
            .mapToObj(id -> "#" + id + "=PRODUCT_CONTEXT('',#" + (900_000 + id) + ",'');\n")
            .collect(Collectors.joining()));
  }

  private static CheckedFile check(String name, String schema, String data) {
    String text =
        """
        ISO-10303-21;
        HEADER;
        FILE_DESCRIPTION((''),'2;1');
        FILE_NAME('','2026-01-05T09:00:00',(''),(''),'','','');
        FILE_SCHEMA(('%s'));
        ENDSEC;
        DATA;
        %sENDSEC;
        END-ISO-10303-21;
        """
            .formatted(schema, data);
    return CHECK.check(name, new ByteArrayInputStream(text.getBytes(UTF_8)));
  }
}
