package org.stepcheck.report.info;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stepcheck.finding.CountText;
import org.stepcheck.info.Figures;
import org.stepcheck.info.FileInfo;
import org.stepcheck.info.PmiInfo;
import org.stepcheck.info.ProductInfo;
import org.stepcheck.info.ShapeInfo;

/** The lines that describe one file: its facts, its product tree, and then each product. */
final class FileText {
  /** Values start in this column, however deep their labels are indented. */
  private static final int VALUE_COLUMN = 14;

  private static final int ENTITIES_LISTED = 15;

  private final FileInfo file;
  private final Map<String, FileInfo> filesByPath;
  private final boolean showsIds;
  private final Map<Long, String> titles = new HashMap<>();
  private final List<String> lines = new ArrayList<>();

  FileText(FileInfo file, Map<String, FileInfo> filesByPath, boolean showsIds) {
    this.file = file;
    this.filesByPath = filesByPath;
    this.showsIds = showsIds;
    file.products().forEach(product -> titles.put(product.instance(), InfoWording.title(product)));
  }

  List<String> lines() {
    lines.add(file.path().isEmpty() ? "File" : file.path());
    if (file.read()) {
      facts();
    }
    file.notes().forEach(note -> fact(1, file.read() ? "note" : "not read", note));
    if (!file.products().isEmpty()) {
      heading("Product tree");
      lines.addAll(TreeText.lines(file, filesByPath));
    }
    products();
    if (file.products().isEmpty() && file.shapes().isEmpty()) {
      commonestEntities();
    }
    return lines;
  }

  private void facts() {
    FileInfo.SchemaName schema = file.schema();
    fact(1, "exporter", InfoWording.abridged(file.exporter()));
    if (schema != null) {
      String edition = schema.edition() == null ? "" : " edition " + schema.edition();
      fact(1, "schema", InfoWording.abridged(schema.name()) + edition);
    }
    fact(
        1, "units", listed(Stream.concat(file.lengthUnits().stream(), file.angleUnits().stream())));
    List<String> contents = new ArrayList<>(List.of(counted(file.products().size(), "product")));
    for (ShapeInfo.Kind kind : ShapeInfo.Kind.values()) {
      contents.add(counted(file.shapes(kind).size(), noun(kind)));
    }
    for (PmiInfo.Kind kind : PmiInfo.Kind.values()) {
      contents.add(counted(file.pmi(kind).size(), noun(kind)));
    }
    fact(1, "contents", listed(contents.stream()));
    FileInfo.Validation validation = file.validation();
    if (validation.stated() > 0) {
      String confirmed =
          CountText.grouped(validation.confirmed())
              + " of "
              + CountText.grouped(validation.stated())
              + " stated figures confirmed";
      int contradicted = validation.contradicted();
      fact(
          1,
          "validation",
          confirmed + (contradicted > 0 ? ", " + contradicted + " contradicted" : ""));
    }
  }

  private void products() {
    Map<Long, ShapeInfo> shapes = file.shapesByInstance();
    Map<@Nullable Long, List<PmiInfo>> pmi = new HashMap<>();
    file.pmi()
        .forEach(one -> pmi.computeIfAbsent(one.product(), key -> new ArrayList<>()).add(one));
    Set<Long> owned = new HashSet<>();
    for (ProductInfo product : file.products()) {
      owned.addAll(product.shapes());
      product(
          product,
          product.shapes().stream().map(shapes::get).toList(),
          pmi.getOrDefault(product.instance(), List.of()));
    }
    List<ShapeInfo> loose =
        file.shapes().stream().filter(shape -> !owned.contains(shape.instance())).toList();
    if (!loose.isEmpty() || pmi.containsKey(null)) {
      heading("Not in any product");
      loose.forEach(this::shape);
      pmi.getOrDefault(null, List.of()).forEach(this::pmi);
    }
  }

  private void product(ProductInfo product, List<ShapeInfo> shapes, List<PmiInfo> pmi) {
    boolean isAssembly = !product.components().isEmpty();
    Figures figures = product.figures().rounded();
    boolean addsUp = figures.box() != null || (!file.shapes().isEmpty() && isAssembly);
    List<ProductInfo.Placement> placements = showsIds ? List.of() : product.placements();
    boolean hasContent = addsUp || !placements.isEmpty();
    if (!hasContent && shapes.isEmpty() && pmi.isEmpty() && product.materials().isEmpty()) {
      return;
    }
    heading(
        (isAssembly ? "Assembly " : "Part ") + InfoWording.title(product) + id(product.instance()));
    product.materials().forEach(this::material);
    // A part that is one shape would say everything twice.
    boolean isOneShape = shapes.size() == 1 && shapes.get(0).figures().rounded().equals(figures);
    if (!isOneShape && (addsUp || shapes.size() > 1)) {
      figures(1, figures);
    }
    placements.forEach(this::placement);
    shapes.forEach(this::shape);
    pmi.forEach(this::pmi);
  }

  /** An axis is given only where it is not that of the assembly. */
  private void placement(ProductInfo.Placement place) {
    List<String> words = new ArrayList<>();
    words.add(
        titles.getOrDefault(place.product(), "a copy")
            + " at "
            + InfoWording.point(place.origin()));
    List<Figures.Point> axes = List.of(place.x(), place.y(), place.z());
    for (int axis = 0; axis < axes.size(); axis++) {
      if (!axes.get(axis)
          .equals(new Figures.Point(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0))) {
        words.add("xyz".charAt(axis) + " along " + InfoWording.point(axes.get(axis)));
      }
    }
    fact(1, "places", String.join(", ", words));
  }

  private void material(ProductInfo.Material material) {
    Double density = material.density();
    String text =
        density == null
            ? ""
            : InfoWording.number(new BigDecimal(density).round(MathContext.DECIMAL32).doubleValue())
                + " kg/m³";
    fact(1, "material", listed(Stream.of(InfoWording.abridged(material.name()), text)));
  }

  private void shape(ShapeInfo shape) {
    String name = shape.name().isEmpty() ? "" : " '" + InfoWording.abridged(shape.name()) + "'";
    String unit = shape.kind() == ShapeInfo.Kind.MESH ? "triangle" : "face";
    String title = noun(shape.kind()) + name + id(shape.instance());
    lines.add("  " + listed(Stream.of(title, counted(shape.faces(), unit))));
    figures(2, shape.figures().rounded());
    fact(2, shape.colours().size() == 1 ? "colour" : "colours", listed(shape.colours().stream()));
    fact(2, "geometry", showsIds ? "" : shape.fingerprint());
  }

  private void figures(int level, Figures figures) {
    if (figures.volume() != null) {
      fact(level, "volume", InfoWording.number(figures.volume()) + " mm³");
    } else {
      fact(level, "volume", "none: " + figures.reason());
    }
    if (figures.area() != null) {
      fact(level, "area", InfoWording.number(figures.area()) + " mm²");
    }
    if (figures.centroid() != null) {
      fact(level, "centroid", InfoWording.point(figures.centroid()));
    }
    if (figures.box() != null) {
      fact(level, "box", InfoWording.box(figures.box()));
    }
  }

  private void pmi(PmiInfo entry) {
    int faces = entry.faces().size();
    String where = faces == 0 ? "" : " on " + CountText.of(faces, "face");
    String place = showsIds ? "   (#" + entry.instance() + where + ")" : "";
    fact(1, noun(entry.kind()), InfoWording.abridged(entry.text()) + place);
  }

  /** For a file without products or shapes, this is all that tells what it is about. */
  private void commonestEntities() {
    List<Map.Entry<String, Integer>> counts = new ArrayList<>(file.entities().entrySet());
    counts.sort(Map.Entry.<String, Integer>comparingByValue().reversed());
    if (!counts.isEmpty()) {
      heading("Entities");
    }
    for (Map.Entry<String, Integer> count :
        counts.subList(0, Math.min(counts.size(), ENTITIES_LISTED))) {
      fact(1, CountText.grouped(count.getValue()), InfoWording.abridged(count.getKey()));
    }
    if (counts.size() > ENTITIES_LISTED) {
      lines.add("  and " + CountText.of(counts.size() - ENTITIES_LISTED, "rarer kind"));
    }
  }

  private void heading(String text) {
    lines.add("");
    lines.add(text);
  }

  private void fact(int level, String label, String value) {
    String start = "  ".repeat(level) + label;
    if (!value.isEmpty()) {
      lines.add(start + " ".repeat(Math.max(1, VALUE_COLUMN - start.length())) + value);
    }
  }

  private String id(long instance) {
    return showsIds ? " #" + instance : "";
  }

  private static String noun(Enum<?> kind) {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static String counted(int count, String noun) {
    String plural = noun + (noun.endsWith("sh") ? "es" : "s");
    return count == 0 ? "" : CountText.grouped(count) + " " + (count == 1 ? noun : plural);
  }

  private static String listed(Stream<String> texts) {
    return String.join(", ", texts.filter(text -> !text.isEmpty()).toList());
  }
}
