package org.stepcheck.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.stepcheck.CheckedFile;
import org.stepcheck.Status;
import org.stepcheck.finding.Finding;
import org.stepcheck.report.SarifResults.Region;
import org.stepcheck.report.SarifResults.Result;

/** SARIF 2.1.0, with the properties that GitHub code scanning requires and within its limits. */
public final class SarifReporter implements Reporter {
  private static final String ROOT = "%SRCROOT%";

  /** GitHub's uploader works out its own primaryLocationLineHash, and warns if it finds another. */
  private static final String FINGERPRINT = "stepCheckContent/v1";

  private final Writer out;
  private final JsonGenerator json;
  private final RepositoryPaths repository;
  private final SarifResults results = new SarifResults();
  private boolean allChecked = true;

  public SarifReporter(Writer out) throws IOException {
    this.out = out;
    this.json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter();
    this.repository = new RepositoryPaths(Path.of(""));
  }

  @Override
  public void file(CheckedFile file) {
    allChecked &= file.status() != Status.NOT_CHECKED;
    results.add(repository.uri(file.path()), file);
  }

  @Override
  public void finish() throws IOException {
    List<Result> kept = results.kept();
    json.writeStartObject();
    json.writeStringField("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
    json.writeStringField("version", "2.1.0");
    json.writeArrayFieldStart("runs");
    json.writeStartObject();
    writeTool(kept);
    writeInvocation(results.found() - kept.size());
    json.writeObjectFieldStart("originalUriBaseIds");
    json.writeObjectFieldStart(ROOT);
    json.writeStringField("uri", repository.rootUri().toASCIIString());
    json.writeEndObject();
    json.writeEndObject();
    json.writeStringField("columnKind", "unicodeCodePoints");
    json.writeArrayFieldStart("results");
    for (Result result : kept) {
      writeResult(result);
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndArray();
    json.writeEndObject();
    json.flush();
    out.write('\n');
  }

  private void writeTool(List<Result> kept) throws IOException {
    Map<String, Finding> examples = new TreeMap<>();
    for (Result result : kept) {
      examples.putIfAbsent(result.finding().key(), result.finding());
    }
    json.writeObjectFieldStart("tool");
    json.writeObjectFieldStart("driver");
    json.writeStringField("name", "step-check");
    String version = SarifReporter.class.getPackage().getImplementationVersion();
    if (version != null) {
      json.writeStringField("semanticVersion", version);
    }
    json.writeArrayFieldStart("rules");
    for (Finding example : examples.values()) {
      writeRule(example);
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndObject();
  }

  private void writeRule(Finding example) throws IOException {
    SarifRule rule = SarifRule.of(example);
    json.writeStartObject();
    json.writeStringField("id", example.key());
    writeText("shortDescription", rule.summary());
    writeText("fullDescription", rule.description());
    writeText("help", rule.help());
    json.writeObjectFieldStart("defaultConfiguration");
    json.writeStringField("level", example.severity().label());
    json.writeEndObject();
    json.writeObjectFieldStart("properties");
    json.writeArrayFieldStart("tags");
    json.writeString(example.category().label());
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndObject();
  }

  private void writeInvocation(long leftOut) throws IOException {
    json.writeArrayFieldStart("invocations");
    json.writeStartObject();
    json.writeBooleanField("executionSuccessful", allChecked);
    if (leftOut > 0) {
      json.writeArrayFieldStart("toolExecutionNotifications");
      json.writeStartObject();
      json.writeStringField("level", "warning");
      writeText("message", leftOut + " findings did not fit; the JSON report lists them all");
      json.writeEndObject();
      json.writeEndArray();
    }
    json.writeEndObject();
    json.writeEndArray();
  }

  private void writeResult(Result result) throws IOException {
    Finding finding = result.finding();
    json.writeStartObject();
    json.writeStringField("ruleId", finding.key());
    json.writeStringField("level", finding.severity().label());
    writeText("message", PlainFindings.describe(finding, false));
    json.writeArrayFieldStart("locations");
    json.writeStartObject();
    writePlace(result.uri(), result.region());
    json.writeEndObject();
    json.writeEndArray();
    if (!finding.related().isEmpty()) {
      writeRelated(result);
    }
    json.writeObjectFieldStart("partialFingerprints");
    json.writeStringField(FINGERPRINT, result.fingerprint());
    json.writeEndObject();
    json.writeObjectFieldStart("properties");
    json.writeStringField("area", finding.area().label());
    json.writeEndObject();
    json.writeEndObject();
  }

  private void writeRelated(Result result) throws IOException {
    json.writeArrayFieldStart("relatedLocations");
    for (int i = 0; i < result.related().size(); i++) {
      json.writeStartObject();
      json.writeNumberField("id", i + 1);
      writePlace(result.uri(), result.related().get(i));
      writeText("message", PrintableText.of(result.finding().related().get(i).message()));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writePlace(String uri, Region region) throws IOException {
    json.writeObjectFieldStart("physicalLocation");
    json.writeObjectFieldStart("artifactLocation");
    json.writeStringField("uri", uri);
    if (!URI.create(uri).isAbsolute()) {
      json.writeStringField("uriBaseId", ROOT);
    }
    json.writeEndObject();
    json.writeObjectFieldStart("region");
    json.writeNumberField("startLine", region.line());
    json.writeNumberField("startColumn", region.column());
    json.writeNumberField("endLine", region.line());
    json.writeNumberField("endColumn", region.endColumn());
    json.writeEndObject();
    json.writeEndObject();
  }

  private void writeText(String field, String text) throws IOException {
    json.writeObjectFieldStart(field);
    json.writeStringField("text", SarifText.of(text));
    json.writeEndObject();
  }
}
