package org.stepcheck.compare.areas;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.stepcheck.compare.ChangeArea;
import org.stepcheck.compare.Words;
import org.stepcheck.compare.design.Design;
import org.stepcheck.compare.design.Digests;
import org.stepcheck.compare.design.Part;
import org.stepcheck.compare.design.SourceFile;
import org.stepcheck.finding.CountText;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.typing.Population;

/** Says what faults, unknown entities and files that were not followed keep from the comparison. */
final class HiddenContent {
  /** The entities from which all of an area can be reached. */
  private static final Map<ChangeArea, List<String>> ROOTS =
      Map.of(
          ChangeArea.SHAPE,
              List.of(
                  "shape_definition_representation",
                  "context_dependent_shape_representation",
                  "shape_representation_relationship",
                  "assembly_component_usage"),
          ChangeArea.STRUCTURE, List.of("product_definition", "assembly_component_usage"),
          ChangeArea.PMI,
              List.of(
                  "geometric_tolerance",
                  "dimensional_characteristic_representation",
                  "plus_minus_tolerance",
                  "item_identified_representation_usage"),
          ChangeArea.APPEARANCE,
              List.of("styled_item", "mechanical_design_geometric_presentation_representation"),
          ChangeArea.PROPERTIES,
              List.of("property_definition_representation", "material_designation"));

  /** The entities whose readers pass over a broken instance without a word. */
  private static final List<String> COMPARED =
      List.of(
          "product",
          "product_definition",
          "product_definition_formation",
          "product_definition_relationship",
          "property_definition",
          "property_definition_representation",
          "representation",
          "descriptive_representation_item",
          "measure_with_unit",
          "styled_item",
          "presentation_style_assignment",
          "colour",
          "geometric_tolerance",
          "dimensional_size",
          "dimensional_location",
          "datum");

  private HiddenContent() {}

  static void report(Design before, Design after, Changes changes) {
    for (Design design : List.of(before, after)) {
      design.hidden().forEach(sentence -> changes.doubt(sentence, ChangeArea.SHAPE));
      design.files().forEach(file -> broken(file, changes));
      List<String> files =
          design.parts().stream()
              .map(Part::otherFile)
              .filter(name -> !name.isEmpty())
              .distinct()
              .sorted()
              .toList();
      if (!files.isEmpty()) {
        changes.cannotCompare(
            design.files().get(0).path()
                + ": the parts in "
                + Words.listed(files)
                + " were not read; that takes --follow, and files that can be found",
            ChangeArea.SHAPE,
            ChangeArea.PMI,
            ChangeArea.APPEARANCE,
            ChangeArea.PROPERTIES);
      }
    }
    if (!before.bodies().isEmpty()
        && !after.bodies().isEmpty()
        && lacksUnit(before) != lacksUnit(after)) {
      String path = (lacksUnit(before) ? before : after).files().get(0).path();
      changes.cannotCompare(
          path + ": its length unit is not known, and was taken for the millimetre",
          ChangeArea.SHAPE);
    }
    untyped(before, after, changes);
    untyped(after, before, changes);
  }

  private static boolean lacksUnit(Design design) {
    return design.bodies().stream()
        .anyMatch(
            body ->
                body.occurrence().part().product() != null && !body.item().space().hasLengthUnit());
  }

  /** Names the first area that leads to an instance which is broken or missing. */
  private static void broken(SourceFile file, Changes changes) {
    for (ChangeArea area : ChangeArea.values()) {
      for (String entity :
          changes.wants(area) ? ROOTS.getOrDefault(area, List.of()) : List.<String>of()) {
        for (int instance : file.view(entity).instances()) {
          if (file.geometry().of(instance) == Digests.BROKEN) {
            String label = file.population().graph().label(instance);
            changes.cannotCompare(
                file.path()
                    + ": "
                    + label
                    + " leads to an instance that is missing or broken; a check says which",
                area);
            return;
          }
        }
      }
    }
  }

  /** What could not be typed may be anything, so it must be written alike on the other side. */
  private static void untyped(Design design, Design other, Changes changes) {
    Set<Long> known = new HashSet<>();
    other
        .files()
        .forEach(file -> untypedOf(file).forEach(one -> known.add(file.content().of(one))));
    known.remove(Digests.BROKEN);
    for (SourceFile file : design.files()) {
      int[] differing =
          untypedOf(file).filter(one -> !known.contains(file.content().of(one))).toArray();
      if (differing.length > 0) {
        changes.cannotCompare(
            (file.path() + ": " + CountText.of(differing.length, "instance"))
                + (" that the schema in use cannot read, such as "
                    + file.population().graph().label(differing[0])),
            ChangeArea.values());
      }
    }
  }

  /** A broken instance of a known entity counts only if it is of a kind that is compared. */
  private static IntStream untypedOf(SourceFile file) {
    Population population = file.population();
    InstanceGraph graph = population.graph();
    List<EntityView> compared = COMPARED.stream().map(file::view).toList();
    boolean isSound = population.uncheckedInstances() == 0 && !population.hasAnyDoubt();
    return IntStream.range(0, isSound ? 0 : graph.size())
        .filter(
            one ->
                population.typeOf(one) == null
                    ? !graph.shape(one).isUserDefined()
                    : population.isBroken(one)
                        && compared.stream().anyMatch(view -> view.has(one)));
  }
}
