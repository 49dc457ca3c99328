package org.stepcheck.compare.areas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.stepcheck.compare.design.Item;
import org.stepcheck.compare.design.SourceFile;
import org.stepcheck.compare.geometry.Piece;
import org.stepcheck.info.read.Colours;
import org.stepcheck.info.read.OptionalAttributes;
import org.stepcheck.model.Instance;
import org.stepcheck.model.Model;
import org.stepcheck.shape.product.Component;
import org.stepcheck.shape.product.Placement;
import org.stepcheck.typing.Population;

/** The colours, transparency and visibility that one file gives its items and components. */
final class Looks {
  private static final List<String> TO_TRANSPARENCY =
      List.of("styles", "style", "styles", "properties");
  private static final List<String> TO_CURVE_COLOUR = List.of("styles", "curve_colour");

  private final Colours colours;
  private final Map<Instance, Look> ofAssignments = new HashMap<>();
  private final Map<Integer, Integer> transparencies = new HashMap<>();
  private final Map<Integer, Integer> curveColours = new HashMap<>();
  private final Set<Integer> hidden = new HashSet<>();
  private final Map<Integer, SortedSet<String>> ofUsages = new HashMap<>();
  private final boolean isEmpty;

  private Looks(Population population) {
    colours = Colours.of(population);
    Model model = Model.of(population);
    List<Instance> styled = model.instancesOf("styled_item");
    styled.forEach(this::read);
    for (Instance invisibility : model.instancesOf("invisibility")) {
      if (!invisibility.isA("context_dependent_invisibility")) {
        OptionalAttributes.targets(invisibility, "invisible_items").forEach(this::hide);
      }
    }
    isEmpty = styled.isEmpty() && hidden.isEmpty();
  }

  static Looks of(SourceFile file) {
    return file.population().index(Looks.class, Looks::new);
  }

  boolean isEmpty() {
    return isEmpty;
  }

  /** The look of each face or curve of an item, and of the item itself. */
  Map<Integer, Look> within(Item item) {
    boolean isCurves = Piece.Layer.of(item) == Piece.Layer.CURVES;
    Look whole =
        own(item.instance(), isCurves).over(own(item.shapeItem().representation(), isCurves));
    Map<Integer, Look> looks = new HashMap<>(Map.of(item.instance(), whole));
    for (Item.Element element : item.elements()) {
      Look inherited = own(element.holder(), isCurves).over(whole);
      looks.put(element.instance(), own(element.instance(), isCurves).over(inherited));
    }
    return looks;
  }

  /** The looks that an assembly gives one component or its faces, in words. */
  SortedSet<String> ofComponent(Component component) {
    SortedSet<String> looks =
        new TreeSet<>(ofUsages.getOrDefault(component.instance(), new TreeSet<>()));
    for (Placement placement : component.placements()) {
      looks.addAll(ofCopies(List.of(placement.link())));
    }
    return looks;
  }

  /** The looks of mapped items, in words. */
  SortedSet<String> ofCopies(List<Integer> copies) {
    SortedSet<String> looks = new TreeSet<>();
    for (int copy : copies) {
      looks.addAll(ofUsages.getOrDefault(copy, new TreeSet<>()));
      if (!own(copy, false).equals(Look.PLAIN)) {
        looks.add(own(copy, false).text());
      }
    }
    return looks;
  }

  private Look own(int instance, boolean isCurves) {
    int colour =
        isCurves
            ? curveColours.getOrDefault(instance, Colours.NONE)
            : colours.of(instance, Colours.NONE);
    return new Look(colour, transparencies.getOrDefault(instance, 0), hidden.contains(instance));
  }

  private void read(Instance styled) {
    for (Instance assignment : OptionalAttributes.targets(styled, "styles")) {
      Look look = ofAssignments.computeIfAbsent(assignment, Looks::assigned);
      List<Integer> usages = usages(styled, assignment);
      for (int usage : usages) {
        ofUsages.computeIfAbsent(usage, key -> new TreeSet<>()).add(look.text());
      }
      for (Instance item :
          usages.isEmpty() ? OptionalAttributes.targets(styled, "item") : List.<Instance>of()) {
        if (look.transparency() > 0) {
          transparencies.merge(item.index(), look.transparency(), Math::max);
        }
        if (item.isA("curve") || item.isA("geometric_set")) {
          for (Instance colour : OptionalAttributes.along(assignment, TO_CURVE_COLOUR)) {
            curveColours.merge(item.index(), Colours.rgb(colour), Math::max);
          }
        }
      }
    }
  }

  private static Look assigned(Instance assignment) {
    double most = 0;
    for (Instance property : OptionalAttributes.along(assignment, TO_TRANSPARENCY)) {
      if (property.has("transparency")) {
        most = Math.max(most, property.get("transparency").number().orElse(0));
      }
    }
    return new Look(Colours.assigned(assignment), (int) Math.round(100 * Math.min(1, most)), false);
  }

  /** The usages and mapped items that a style is meant for; none if it is for all uses. */
  private static List<Integer> usages(Instance styled, Instance assignment) {
    List<Instance> contexts = new ArrayList<>(OptionalAttributes.targets(styled, "style_context"));
    contexts.addAll(OptionalAttributes.targets(assignment, "style_context"));
    List<Integer> usages = new ArrayList<>();
    for (Instance context : contexts) {
      if (context.isA("mapped_item") || context.isA("product_definition_usage")) {
        usages.add(context.index());
      }
      for (Instance link : context.users()) {
        List<Instance> shapes = new ArrayList<>(OptionalAttributes.targets(link, "definition"));
        shapes.addAll(OptionalAttributes.targets(link, "represented_product_relation"));
        shapes.stream()
            .flatMap(shape -> OptionalAttributes.targets(shape, "definition").stream())
            .filter(usage -> usage.isA("product_definition_usage"))
            .forEach(usage -> usages.add(usage.index()));
      }
    }
    return usages;
  }

  private void hide(Instance thing) {
    if (thing.isA("presentation_layer_assignment")) {
      OptionalAttributes.targets(thing, "assigned_items").forEach(this::hide);
    } else if (thing.isA("context_dependent_over_riding_styled_item")) {
      for (int usage : usages(thing, thing)) {
        ofUsages.computeIfAbsent(usage, key -> new TreeSet<>()).add("hidden");
      }
    } else if (thing.isA("styled_item")) {
      OptionalAttributes.targets(thing, "item").forEach(item -> hidden.add(item.index()));
    } else {
      hidden.add(thing.index());
    }
  }
}
