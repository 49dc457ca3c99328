package org.stepcheck.compare.areas;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.stepcheck.compare.Words;
import org.stepcheck.compare.design.Design;
import org.stepcheck.compare.design.Occurrence;
import org.stepcheck.compare.design.Part;
import org.stepcheck.compare.design.SourceFile;
import org.stepcheck.info.ProductInfo;
import org.stepcheck.info.read.Materials;
import org.stepcheck.info.read.OptionalAttributes;
import org.stepcheck.model.AttributeValue;
import org.stepcheck.model.Instance;
import org.stepcheck.model.Model;
import org.stepcheck.shape.unit.MeasureWithUnit;
import org.stepcheck.shape.unit.Units;

/** Reads the materials and user attributes of one side. */
final class PartProperties {
  /**
   * One value.
   *
   * @param name such as {@code the material}
   * @param meaning equal for the same value in another unit
   */
  record Property(Occurrence owner, String name, String text, String meaning) {}

  private final Design design;
  private final SourceFile file;
  private final List<Property> properties;

  private PartProperties(Design design, SourceFile file, List<Property> properties) {
    this.design = design;
    this.file = file;
    this.properties = properties;
  }

  static List<Property> of(Design design) {
    List<Property> properties = new ArrayList<>();
    for (SourceFile file : design.files()) {
      PartProperties reader = new PartProperties(design, file, properties);
      Model model = Model.of(file.population());
      Materials materials = new Materials(model);
      for (Instance product : model.instancesOf("product")) {
        materials.of(product).forEach(material -> reader.material(product, material));
      }
      model.instancesOf("property_definition_representation").forEach(reader::attributes);
    }
    return properties;
  }

  private void material(Instance product, ProductInfo.Material material) {
    if (!material.name().isEmpty()) {
      add(product, "the material", Part.quoted(material.name()), material.name());
    }
    Double density = material.density();
    if (density != null) {
      add(product, "the density", Words.number(density, 6) + " kg/m³", Words.number(density, 6));
    }
  }

  private void attributes(Instance link) {
    for (Instance property : OptionalAttributes.targets(link, "definition")) {
      for (Instance holder : OptionalAttributes.targets(link, "used_representation")) {
        String name = OptionalAttributes.text(property, "name");
        if (isAttribute(link, holder, name) && !Materials.isAbout(property, holder)) {
          OptionalAttributes.targets(holder, "items").forEach(item -> value(property, name, item));
        }
      }
    }
  }

  /** Validation properties only repeat the shape or the PMI, for the receiver to check them. */
  private static boolean isAttribute(Instance link, Instance holder, String name) {
    String words = (name + " " + OptionalAttributes.text(holder, "name")).toLowerCase(Locale.ROOT);
    return !link.isA("shape_definition_representation")
        && !holder.isA("shape_representation")
        && !words.contains("validation");
  }

  private void value(Instance property, String name, Instance item) {
    String own = OptionalAttributes.text(item, "name");
    String label =
        name.isEmpty() || own.isEmpty() || own.equals(name)
            ? (own.isEmpty() ? name : own)
            : name + ": " + own;
    String title = "the attribute " + Part.quoted(label);
    if (item.isA("measure_with_unit")) {
      MeasureWithUnit measure = Units.of(file.population()).measure(item.index());
      String text = (Words.exact(measure.value()) + " " + measure.unit().name()).strip();
      double amount = measure.value() * measure.unit().size();
      if (!Double.isNaN(measure.value())) {
        add(
            property,
            title,
            text,
            Double.isNaN(amount) ? text : Words.number(amount, 7) + measure.unit().kind());
        return;
      }
    }
    for (String attribute : List.of("description", "value_component", "the_value", "coordinates")) {
      if (item.has(attribute) && item.get(attribute).isSet()) {
        String text = textOf(item.get(attribute));
        add(
            property,
            title,
            item.get(attribute).text().isPresent() ? Part.quoted(text) : text,
            text);
        return;
      }
    }
  }

  private static String textOf(AttributeValue value) {
    if (value.number().isPresent()) {
      return Words.exact(value.number().getAsDouble());
    }
    if (!value.members().isEmpty()) {
      return value.members().stream()
          .map(PartProperties::textOf)
          .collect(Collectors.joining(", ", "(", ")"));
    }
    return value
        .text()
        .or(() -> value.truth().map(String::valueOf))
        .orElseGet(value::toString)
        .strip();
  }

  private void add(Instance subject, String name, String text, String meaning) {
    Occurrence owner = design.ownerOf(file, subject.index());
    if (owner != null) {
      properties.add(new Property(owner, name, text, meaning));
    }
  }
}
