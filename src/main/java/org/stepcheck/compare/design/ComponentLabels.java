package org.stepcheck.compare.design;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stepcheck.shape.product.Component;
import org.stepcheck.shape.product.Product;

/**
 * The names that somebody gave to the components of one assembly, such as {@code J1}. Exporters
 * fill the same attribute with counters and stock phrases, which are not names.
 */
final class ComponentLabels {
  private final SourceFile file;
  private final Map<String, Integer> counts = new HashMap<>();

  ComponentLabels(SourceFile file, List<Component> components) {
    this.file = file;
    components.forEach(component -> counts.merge(text(component, "name"), 1, Integer::sum));
  }

  /** Empty if the component has no name of its own. */
  String of(Component component) {
    String designator = text(component, "reference_designator");
    String name = text(component, "name");
    String label = designator.isEmpty() ? name : designator;
    Product product = component.product();
    boolean isOwn =
        label.chars().anyMatch(Character::isLetter)
            && (product == null
                || !(isNumbered(label, product.name()) || isNumbered(label, product.id())));
    boolean isStock =
        designator.isEmpty()
            && (counts.getOrDefault(name, 0) > 1 || name.equals(text(component, "id")));
    return isOwn && !isStock ? label : "";
  }

  /** Such as {@code screw:2} or {@code screw.1} for a use of {@code screw}. */
  private static boolean isNumbered(String label, String product) {
    return label.startsWith(product.strip())
        && label.substring(product.strip().length()).chars().noneMatch(Character::isLetter);
  }

  private String text(Component component, String attribute) {
    return file.text("assembly_component_usage", attribute, component.instance());
  }
}
