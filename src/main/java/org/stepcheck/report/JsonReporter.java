package org.stepcheck.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.CheckedFile;
import org.stepcheck.Coverage;
import org.stepcheck.SchemaInfo;
import org.stepcheck.area.AreaState;
import org.stepcheck.finding.Area;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Note;
import org.stepcheck.finding.Position;
import org.stepcheck.finding.Related;
import org.stepcheck.finding.Spot;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.contents.ShapeTotals;
import org.stepcheck.shape.unit.NumberFormatter;

/** The JSON report, which lists every finding. docs/reports.md describes its fields. */
public final class JsonReporter implements Reporter {
  private static final int FORMAT_VERSION = 1;

  /** Explaining a finding evaluates its rule again, so only the first few of a rule get that. */
  private static final int EXPLAINED_PER_RULE = 5;

  private static final int SIZE_DIGITS = 7;

  private final JsonGenerator json;

  public JsonReporter(Writer out) throws IOException {
    json = JsonGenerators.forPeople(out);
  }

  @Override
  public void start() throws IOException {
    json.writeStartObject();
    json.writeNumberField("formatVersion", FORMAT_VERSION);
    json.writeArrayFieldStart("files");
  }

  @Override
  public void file(CheckedFile file) throws IOException {
    json.writeStartObject();
    json.writeStringField("path", file.path());
    json.writeStringField("status", file.status().label());
    json.writeNumberField("instances", file.instanceCount());
    contents(FileContents.of(file));
    schemas(file);
    coverage(file.coverage());
    areas(file);
    armObjects(file);
    json.writeNumberField("ignored", file.ignored());
    json.writeNumberField("rulesOff", file.rulesOff());
    json.writeNumberField("baselined", file.baselined());
    json.writeArrayFieldStart("findings");
    Map<String, Integer> seen = new HashMap<>();
    for (Finding finding : file.findings()) {
      boolean explained = seen.merge(finding.key(), 1, Integer::sum) <= EXPLAINED_PER_RULE;
      finding(explained ? file.explained(finding) : finding);
    }
    json.writeEndArray();
    json.writeEndObject();
    json.flush();
  }

  @Override
  public void finish() throws IOException {
    json.writeEndArray();
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  private void contents(@Nullable FileContents held) throws IOException {
    if (held == null) {
      return;
    }
    ShapeTotals totals = held.contents().totals();
    json.writeObjectFieldStart("contents");
    json.writeStringField("text", held.text());
    json.writeNumberField("parts", held.contents().parts());
    json.writeNumberField("partsInOtherFiles", held.contents().partsElsewhere());
    json.writeNumberField(
        "components", held.contents().isAssembly() ? (long) totals.components() : 0);
    json.writeNumberField("solids", (long) totals.solids());
    json.writeNumberField("looseFaces", (long) totals.looseFaces());
    json.writeNumberField("meshes", (long) totals.meshes());
    Vector size = held.size();
    if (size != null) {
      json.writeArrayFieldStart("size");
      for (double side : new double[] {size.x(), size.y(), size.z()}) {
        json.writeNumber(NumberFormatter.of(side, SIZE_DIGITS));
      }
      json.writeEndArray();
      json.writeBooleanField("sizeIsTight", totals.extent().isTight());
    }
    json.writeEndObject();
  }

  private void schemas(CheckedFile file) throws IOException {
    json.writeFieldName("schema");
    if (file.schemas().isEmpty()) {
      json.writeNull();
    } else {
      schema(file.schemas().get(0));
    }
    if (file.schemas().size() > 1) {
      json.writeArrayFieldStart("otherSchemas");
      for (SchemaInfo schema : file.schemas().subList(1, file.schemas().size())) {
        schema(schema);
      }
      json.writeEndArray();
    }
  }

  private void schema(SchemaInfo schema) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", schema.name());
    json.writeStringField("edition", schema.edition());
    json.writeStringField("source", schema.source());
    json.writeBooleanField("partial", schema.partial());
    json.writeEndObject();
  }

  private void coverage(Coverage coverage) throws IOException {
    json.writeObjectFieldStart("coverage");
    json.writeNumberField("uncheckedInstances", coverage.uncheckedInstances());
    json.writeNumberField("rulesEvaluated", coverage.rulesEvaluated());
    json.writeNumberField("rulesNotEvaluated", coverage.rulesNotEvaluated());
    json.writeNumberField("rulesSkipped", coverage.rulesSkipped());
    json.writeBooleanField("complete", coverage.complete());
    json.writeEndObject();
  }

  private void areas(CheckedFile file) throws IOException {
    json.writeObjectFieldStart("areas");
    for (Map.Entry<Area, AreaState> area : file.areas().entrySet()) {
      json.writeStringField(area.getKey().label(), area.getValue().label());
    }
    json.writeEndObject();
    PropertyCount properties = PropertyCount.of(file);
    if (properties.stated() > 0) {
      json.writeObjectFieldStart("validationProperties");
      json.writeNumberField("stated", properties.stated());
      json.writeNumberField("confirmed", properties.confirmed());
      json.writeEndObject();
    }
  }

  private void armObjects(CheckedFile file) throws IOException {
    Map<String, Integer> counts = file.armObjects().orElse(null);
    if (counts != null) {
      json.writeObjectFieldStart("armObjects");
      for (Map.Entry<String, Integer> type : counts.entrySet()) {
        json.writeNumberField(type.getKey(), type.getValue());
      }
      json.writeEndObject();
    }
  }

  private void finding(Finding finding) throws IOException {
    json.writeStartObject();
    json.writeStringField("category", finding.category().label());
    json.writeStringField("code", finding.code());
    json.writeStringField("severity", finding.severity().label());
    json.writeStringField("area", finding.area().label());
    optional("rule", finding.rule());
    instance(finding.instance());
    optional("entity", finding.entity());
    position(finding.position());
    json.writeStringField("message", finding.message());
    Double value = finding.value();
    if (value != null && Double.isFinite(value)) {
      json.writeNumberField("value", value);
    }
    spots(finding.spots());
    json.writeArrayFieldStart("related");
    for (Related related : finding.related()) {
      json.writeStartObject();
      instance(related.instance());
      position(related.position());
      json.writeStringField("message", related.message());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("notes");
    for (Note note : finding.notes()) {
      json.writeStartObject();
      json.writeStringField("label", note.label());
      json.writeStringField("text", note.text());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void spots(List<Spot> spots) throws IOException {
    if (spots.isEmpty()) {
      return;
    }
    json.writeArrayFieldStart("spots");
    for (Spot spot : spots) {
      json.writeStartObject();
      json.writeNumberField("owner", spot.owner());
      json.writeFieldName("point");
      json.writeArray(new double[] {spot.x(), spot.y(), spot.z()}, 0, 3);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void optional(String field, @Nullable String value) throws IOException {
    if (value != null) {
      json.writeStringField(field, value);
    }
  }

  private void instance(long id) throws IOException {
    if (id != Finding.NO_INSTANCE) {
      json.writeNumberField("instance", id);
    }
  }

  private void position(Position position) throws IOException {
    if (position.line() > 0) {
      json.writeNumberField("line", position.line());
      json.writeNumberField("column", position.column());
    }
  }
}
