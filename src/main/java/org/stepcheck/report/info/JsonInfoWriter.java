package org.stepcheck.report.info;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.info.Figures;
import org.stepcheck.info.FileInfo;
import org.stepcheck.info.PmiInfo;
import org.stepcheck.info.ProductInfo;
import org.stepcheck.info.ShapeInfo;
import org.stepcheck.report.JsonGenerators;

/** Descriptions as JSON. docs/info.schema.json has the fields. */
public final class JsonInfoWriter implements InfoWriter {
  private static final int FORMAT_VERSION = 1;

  private interface Fields<T> {
    void write(T item) throws IOException;
  }

  private final JsonGenerator json;

  public JsonInfoWriter(Writer out) throws IOException {
    json = JsonGenerators.forPeople(out);
  }

  @Override
  public void start() throws IOException {
    json.writeStartObject();
    json.writeNumberField("formatVersion", FORMAT_VERSION);
    json.writeArrayFieldStart("files");
  }

  @Override
  public void file(FileInfo file) throws IOException {
    json.writeStartObject();
    json.writeStringField("path", file.path());
    json.writeBooleanField("read", file.read());
    values("notes", file.notes());
    object("schema", file.schema(), this::schema);
    json.writeStringField("exporter", file.exporter());
    values("lengthUnits", file.lengthUnits());
    values("angleUnits", file.angleUnits());
    values("roots", file.roots().stream().map(ProductInfo::instance).toList());
    Map<Long, ShapeInfo> shapes = file.shapesByInstance();
    objects("products", file.products(), product -> product(product, shapes));
    for (ShapeInfo.Kind kind : ShapeInfo.Kind.values()) {
      objects(listName(kind), file.shapes(kind), this::shape);
    }
    object("pmi", file, this::pmi);
    object("validationProperties", file.validation(), this::validation);
    object("entities", file.entities(), this::entities);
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

  private void schema(FileInfo.SchemaName schema) throws IOException {
    json.writeStringField("name", schema.name());
    json.writeStringField("edition", schema.edition());
  }

  private void product(ProductInfo product, Map<Long, ShapeInfo> shapes) throws IOException {
    json.writeNumberField("instance", product.instance());
    json.writeStringField("id", product.id());
    json.writeStringField("name", product.name());
    List<ShapeInfo> own = product.shapes().stream().map(shapes::get).toList();
    for (ShapeInfo.Kind kind : ShapeInfo.Kind.values()) {
      values(
          listName(kind),
          own.stream().filter(shape -> shape.kind() == kind).map(ShapeInfo::instance).toList());
    }
    figures(product.figures());
    objects(
        "components",
        product.components(),
        component -> {
          json.writeNumberField("product", component.product());
          json.writeNumberField("count", component.count());
        });
    objects(
        "materials",
        product.materials(),
        material -> {
          json.writeStringField("name", material.name());
          json.writeObjectField("density", material.density());
        });
    objects(
        "placements",
        product.placements(),
        place -> {
          json.writeObjectField("product", place.product());
          point("origin", place.origin());
          point("x", place.x());
          point("y", place.y());
          point("z", place.z());
        });
    object("external", product.external(), this::external);
  }

  private void external(ProductInfo.External external) throws IOException {
    json.writeStringField("name", external.name());
    json.writeStringField("path", external.path());
    json.writeObjectField("product", external.product());
  }

  private void shape(ShapeInfo shape) throws IOException {
    json.writeNumberField("instance", shape.instance());
    json.writeStringField("name", shape.name());
    json.writeNumberField(
        shape.kind() == ShapeInfo.Kind.MESH ? "triangles" : "faces", shape.faces());
    figures(shape.figures());
    values("colours", shape.colours());
    json.writeStringField(
        "fingerprint", shape.fingerprint().isEmpty() ? null : shape.fingerprint());
  }

  private void figures(Figures figures) throws IOException {
    json.writeObjectField("volume", figures.volume());
    json.writeObjectField("area", figures.area());
    point("centroid", figures.centroid());
    object(
        "box",
        figures.box(),
        box -> {
          point("min", box.min());
          point("max", box.max());
          if (!box.tight()) {
            json.writeBooleanField("loose", true);
          }
        });
    if (figures.reason() != null) {
      json.writeStringField("reason", figures.reason());
    }
  }

  private void point(String name, Figures.@Nullable Point point) throws IOException {
    if (point == null) {
      json.writeNullField(name);
    } else {
      values(name, List.of(point.x(), point.y(), point.z()));
    }
  }

  private void pmi(FileInfo file) throws IOException {
    objects("dimensions", file.pmi(PmiInfo.Kind.DIMENSION), this::pmiEntry);
    objects("tolerances", file.pmi(PmiInfo.Kind.TOLERANCE), this::pmiEntry);
    objects("datums", file.pmi(PmiInfo.Kind.DATUM), this::pmiEntry);
  }

  private void pmiEntry(PmiInfo entry) throws IOException {
    json.writeNumberField("instance", entry.instance());
    if (entry.kind() == PmiInfo.Kind.TOLERANCE) {
      json.writeStringField("type", entry.type());
    }
    json.writeStringField(entry.kind() == PmiInfo.Kind.DATUM ? "letter" : "text", entry.text());
    json.writeObjectField("product", entry.product());
    values("faces", entry.faces());
  }

  private void validation(FileInfo.Validation validation) throws IOException {
    json.writeNumberField("stated", validation.stated());
    json.writeNumberField("confirmed", validation.confirmed());
    json.writeNumberField("contradicted", validation.contradicted());
  }

  private void entities(Map<String, Integer> counts) throws IOException {
    for (Map.Entry<String, Integer> count : counts.entrySet()) {
      json.writeNumberField(count.getKey(), count.getValue());
    }
  }

  private static String listName(ShapeInfo.Kind kind) {
    return switch (kind) {
      case SOLID -> "solids";
      case OTHER_SOLID -> "otherSolids";
      case SURFACE_MODEL -> "surfaceModels";
      case MESH -> "meshes";
    };
  }

  /** Strings or numbers. */
  private void values(String name, List<?> values) throws IOException {
    json.writeArrayFieldStart(name);
    for (Object value : values) {
      json.writeObject(value);
    }
    json.writeEndArray();
  }

  private <T> void object(String name, @Nullable T item, Fields<T> fields) throws IOException {
    if (item == null) {
      json.writeNullField(name);
    } else {
      json.writeObjectFieldStart(name);
      fields.write(item);
      json.writeEndObject();
    }
  }

  private <T> void objects(String name, List<T> items, Fields<T> fields) throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartObject();
      fields.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
