package org.stepcheck.shape.external;

import static org.stepcheck.shape.external.InstanceNavigator.targets;
import static org.stepcheck.shape.external.InstanceNavigator.text;
import static org.stepcheck.shape.external.InstanceNavigator.users;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.stepcheck.model.Instance;
import org.stepcheck.model.Model;
import org.stepcheck.part21.input.FileNames;

/** Finds the references to other files, in each of the forms that the protocols have for them. */
final class ReferenceReader {
  private static final String WITH_DOCUMENTS = "product_definition_with_associated_documents";

  private final Model model;
  private final List<ExternalReference> found = new ArrayList<>();
  private final List<ExternalReference> named = new ArrayList<>();

  ReferenceReader(Model model) {
    this.model = model;
  }

  List<ExternalReference> read() {
    for (Instance document : model.instancesOf("document")) {
      if (document.isA("document_file")
          || text(document, "kind", "product_data_type").equalsIgnoreCase("cad_filename")) {
        readDocument(document);
      }
    }
    for (Instance reference : model.instancesOf("generic_product_definition_reference")) {
      String name = text(reference, "source", "source_id");
      found.add(
          new ExternalReference(
              reference.index(), stubs(List.of(reference)), name, "", "", FileNames.isStep(name)));
    }
    if (found.size() > 1) {
      found.sort(Comparator.comparingInt(ExternalReference::instance));
    }
    return List.copyOf(found);
  }

  /** Each document of another STEP file that {@link #read} met, even one attached to nothing. */
  List<ExternalReference> stepDocuments() {
    return List.copyOf(named);
  }

  /** Manuals and drawings are attached in the same ways, so only STEP files and shapes count. */
  private void readDocument(Instance document) {
    DocumentFile file = new DocumentFile(document);
    List<Instance> shapes = file.definedShapes();
    boolean isStep = file.isStep();
    if (!isStep && shapes.isEmpty()) {
      return;
    }
    Set<Instance> items = new LinkedHashSet<>();
    if (document.isA("document_file")) {
      items.addAll(assignedTo(document));
    } else if (namesItsOwnFile(document, file)) {
      return;
    }
    for (Instance holder : users(document, WITH_DOCUMENTS, "documentation_ids")) {
      List<Instance> managed = managedDocuments(holder);
      for (Instance equivalent : managed) {
        items.addAll(assignedTo(equivalent));
      }
      if (managed.isEmpty() && !isDocument(holder) && OwnShape.isAbsent(holder)) {
        items.add(holder);
      }
    }
    for (Instance shape : shapes) {
      for (Instance link : users(shape, "shape_definition_representation", "used_representation")) {
        items.addAll(targets(link, "definition"));
      }
    }
    ExternalReference reference =
        new ExternalReference(
            document.index(), stubs(items), file.name(), file.folder(), file.otherName(), isStep);
    if (!items.isEmpty()) {
      found.add(reference);
    }
    if (isStep && !namesItsOwnFile(document, file)) {
      named.add(reference);
    }
  }

  /** AP203 edition 1 has no document_file, and often names the file that it was exported to. */
  private static boolean namesItsOwnFile(Instance document, DocumentFile file) {
    String own = FileNames.lastPart(document.population().header().name().strip());
    return own.equalsIgnoreCase(FileNames.lastPart(file.name()));
  }

  private static List<Instance> assignedTo(Instance document) {
    List<Instance> items = new ArrayList<>();
    for (Instance reference : users(document, "document_reference", "assigned_document")) {
      items.addAll(targets(reference, "items"));
    }
    return items;
  }

  /** A document under version control is a product, which a plain document stands in for. */
  private static List<Instance> managedDocuments(Instance definition) {
    List<Instance> levels = new ArrayList<>(List.of(definition));
    for (Instance formation : targets(definition, "formation")) {
      levels.add(formation);
      levels.addAll(targets(formation, "of_product"));
    }
    List<Instance> documents = new ArrayList<>();
    for (Instance level : levels) {
      for (Instance link : users(level, "document_product_equivalence", "related_product")) {
        documents.addAll(targets(link, "relating_document"));
      }
    }
    return documents;
  }

  private static boolean isDocument(Instance definition) {
    return text(definition, "frame_of_reference", "name").endsWith("document definition");
  }

  private static List<Integer> stubs(Collection<Instance> items) {
    Set<Integer> stubs = new LinkedHashSet<>();
    for (Instance item : items) {
      for (Instance definition : definitionsOf(item)) {
        if ((definition.isA("product_definition")
                || definition.isA("generic_product_definition_reference"))
            && OwnShape.isAbsent(definition)) {
          stubs.add(definition.index());
        }
      }
    }
    return List.copyOf(stubs);
  }

  private static List<Instance> definitionsOf(Instance item) {
    if (item.isA("product_definition_formation")) {
      return users(item, "product_definition", "formation");
    }
    return item.isA("product_definition_shape") ? targets(item, "definition") : List.of(item);
  }
}
