package org.stepcheck.info.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.stepcheck.info.ProductInfo.Material;
import org.stepcheck.model.Instance;
import org.stepcheck.model.Model;
import org.stepcheck.model.Whereabouts;
import org.stepcheck.shape.unit.Quantity;
import org.stepcheck.shape.unit.Units;

/** The materials of a file's products, in each of the ways that exporters state them. */
public final class Materials {
  private static final double CUBIC_MILLIMETRES_PER_CUBIC_METRE = 1e9;

  /** What is stated of a product, or of one of its bodies. */
  private static final class Stated {
    final Set<String> names = new LinkedHashSet<>();
    final Set<Double> densities = new LinkedHashSet<>();
  }

  private final Map<Instance, Map<Instance, Stated>> byProduct = new HashMap<>();

  public Materials(Model model) {
    for (Instance link : model.instancesOf("property_definition_representation")) {
      for (Instance property : OptionalAttributes.targets(link, "definition")) {
        for (Instance representation : OptionalAttributes.targets(link, "used_representation")) {
          readProperty(property, representation);
        }
      }
    }
    for (Instance designation : model.instancesOf("material_designation")) {
      name(
          OptionalAttributes.targets(designation, "definitions"),
          OptionalAttributes.text(designation, "name"));
    }
    // The material may be a product of its own, which the part is made from.
    for (Instance usage : model.instancesOf("make_from_usage_option")) {
      for (Instance stock : OptionalAttributes.targets(usage, "related_product_definition")) {
        String name = Whereabouts.owner(stock).map(Materials::title).orElse("");
        name(OptionalAttributes.targets(usage, "relating_product_definition"), name);
      }
    }
    for (Instance link : model.instancesOf("ifcrelassociatesmaterial")) {
      for (Instance material : OptionalAttributes.targets(link, "relatingmaterial")) {
        name(
            OptionalAttributes.targets(link, "relatedobjects"),
            OptionalAttributes.text(material, "name"));
      }
    }
  }

  public List<Material> of(Instance product) {
    Set<Material> materials = new LinkedHashSet<>();
    for (Stated stated : byProduct.getOrDefault(product, Map.of()).values()) {
      // A density is paired with a name only if there is exactly one of each.
      boolean paired = stated.names.size() == 1 && stated.densities.size() == 1;
      for (String name : stated.names) {
        materials.add(new Material(name, paired ? stated.densities.iterator().next() : null));
      }
      for (Double density : paired ? Set.<Double>of() : stated.densities) {
        materials.add(new Material("", density));
      }
    }
    return new ArrayList<>(materials);
  }

  /** The CAx-IF practice labels the representation, and a user's attribute labels the property. */
  private void readProperty(Instance property, Instance representation) {
    String label = OptionalAttributes.text(representation, "name");
    if (isName(property, representation)) {
      for (Instance item : OptionalAttributes.targets(representation, "items")) {
        String name =
            label.equalsIgnoreCase("material name") ? OptionalAttributes.text(item, "name") : "";
        name(
            OptionalAttributes.targets(property, "definition"),
            name.isEmpty() ? OptionalAttributes.text(item, "description") : name);
      }
    } else if (isDensity(property, representation)) {
      for (Instance item : OptionalAttributes.targets(representation, "items")) {
        density(OptionalAttributes.targets(property, "definition"), item);
      }
    }
  }

  /** Whether a property states a material or its density. */
  public static boolean isAbout(Instance property, Instance representation) {
    return isName(property, representation) || isDensity(property, representation);
  }

  private static boolean isName(Instance property, Instance representation) {
    return isNamed(representation, "material name") || isNamed(property, "material");
  }

  private static boolean isDensity(Instance property, Instance representation) {
    return isNamed(representation, "density") || isNamed(property, "density");
  }

  private static boolean isNamed(Instance instance, String name) {
    return OptionalAttributes.text(instance, "name").equalsIgnoreCase(name);
  }

  private void name(List<Instance> subjects, String name) {
    if (!name.isEmpty()) {
      state(subjects, stated -> stated.names.add(name));
    }
  }

  private void density(List<Instance> subjects, Instance measure) {
    double density =
        Units.of(measure.population()).measure(measure.index()).as(Quantity.DENSITY)
            * CUBIC_MILLIMETRES_PER_CUBIC_METRE;
    if (density > 0 && Double.isFinite(density)) {
      state(subjects, stated -> stated.densities.add(density));
    }
  }

  private void state(List<Instance> subjects, Consumer<Stated> change) {
    for (Instance subject : subjects) {
      Instance product = Whereabouts.owner(subject).orElse(null);
      if (product != null) {
        change.accept(
            byProduct
                .computeIfAbsent(product, key -> new LinkedHashMap<>())
                .computeIfAbsent(
                    subject.isA("shape_aspect") ? subject : product, key -> new Stated()));
      }
    }
  }

  private static String title(Instance product) {
    String name = OptionalAttributes.text(product, "name");
    return name.isEmpty() ? OptionalAttributes.text(product, "id") : name;
  }
}
