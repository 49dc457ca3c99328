package org.stepcheck.report.diff;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.compare.Change;
import org.stepcheck.compare.ChangeArea;
import org.stepcheck.compare.Comparison;
import org.stepcheck.info.Figures;
import org.stepcheck.report.JsonGenerators;

/** A comparison for programs, as {@code docs/diff.schema.json} describes it. */
public final class JsonDiffWriter {
  private static final int FORMAT_VERSION = 1;

  private final JsonGenerator json;

  private JsonDiffWriter(Writer out) throws IOException {
    json = JsonGenerators.forPeople(out);
  }

  public static void write(Comparison comparison, Writer out) throws IOException {
    new JsonDiffWriter(out).comparison(comparison);
  }

  private void comparison(Comparison comparison) throws IOException {
    json.writeStartObject();
    json.writeNumberField("formatVersion", FORMAT_VERSION);
    json.writeStringField("status", comparison.status().toString());
    json.writeNumberField("tolerance", comparison.options().tolerance());
    json.writeArrayFieldStart("areas");
    for (ChangeArea area : ChangeArea.values()) {
      if (comparison.options().areas().contains(area)) {
        json.writeString(area.toString());
      }
    }
    json.writeEndArray();
    version("old", comparison.before());
    version("new", comparison.after());
    json.writeArrayFieldStart("changes");
    for (Change change : comparison.changes()) {
      json.writeStartObject();
      json.writeStringField("area", change.area().toString());
      json.writeStringField("kind", change.kind());
      json.writeStringField("text", change.text());
      side("old", change.before());
      side("new", change.after());
      json.writeEndObject();
    }
    json.writeEndArray();
    values("notCompared", comparison.notCompared());
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  private void version(String name, Comparison.Version version) throws IOException {
    if (!version.present()) {
      json.writeNullField(name);
      return;
    }
    json.writeObjectFieldStart(name);
    json.writeStringField("path", version.path());
    json.writeObjectField("volume", version.volume());
    box("box", version.box());
    json.writeEndObject();
  }

  private void side(String name, Change.@Nullable Side side) throws IOException {
    if (side == null) {
      json.writeNullField(name);
      return;
    }
    json.writeObjectFieldStart(name);
    json.writeStringField("file", side.file());
    json.writeObjectField("product", side.product());
    values("occurrence", side.occurrence());
    values("bodies", side.bodies());
    values("faces", side.faces());
    box("place", side.place());
    json.writeEndObject();
  }

  private void box(String name, Figures.@Nullable Bounds box) throws IOException {
    if (box == null) {
      json.writeNullField(name);
      return;
    }
    json.writeObjectFieldStart(name);
    values("min", List.of(box.min().x(), box.min().y(), box.min().z()));
    values("max", List.of(box.max().x(), box.max().y(), box.max().z()));
    json.writeEndObject();
  }

  private void values(String name, List<?> values) throws IOException {
    json.writeArrayFieldStart(name);
    for (Object value : values) {
      json.writeObject(value);
    }
    json.writeEndArray();
  }
}
