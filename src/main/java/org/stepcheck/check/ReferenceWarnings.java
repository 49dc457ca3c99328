package org.stepcheck.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.CountText;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Severity;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.shape.external.ExternalReference;
import org.stepcheck.shape.external.ExternalReferences;
import org.stepcheck.shape.product.Component;
import org.stepcheck.shape.product.Product;
import org.stepcheck.shape.product.Products;
import org.stepcheck.typing.Population;

/** Says which of the files that a population refers to go unchecked. */
final class ReferenceWarnings {
  static final String CODE = "external-reference";

  private ReferenceWarnings() {}

  /**
   * At most one warning for the STEP files, and one for shapes in other formats. A run that follows
   * references also gets an error for each file whose link to its part is broken.
   */
  static void add(Population population, boolean following, StageResults results) {
    ExternalReferences references = ExternalReferences.of(population);
    List<ExternalReference> step = new ArrayList<>();
    List<ExternalReference> foreign = new ArrayList<>();
    for (ExternalReference reference : references.all()) {
      if (reference.mayBeStep()) {
        step.add(reference);
      } else if (isOnlySource(reference, references)) {
        foreign.add(reference);
      }
    }
    if (!step.isEmpty() && !following) {
      results.add(warning(population, step, "add --follow"));
    }
    if (!foreign.isEmpty()) {
      results.add(warning(population, foreign, "only STEP files can be followed"));
    }
    List<ExternalReference> unlinked = following ? references.unlinked() : List.of();
    Product empty = unlinked.isEmpty() ? null : emptyComponent(population, references);
    for (int i = 0; empty != null && i < unlinked.size(); i++) {
      results.add(unlinked(population.graph(), unlinked.get(i), empty));
    }
  }

  /** A component that has its shape neither here nor in a file that it is linked to, or null. */
  private static @Nullable Product emptyComponent(
      Population population, ExternalReferences references) {
    for (Product parent : Products.of(population).all()) {
      for (Component usage : parent.occurrences()) {
        Product child = usage.product();
        if (child != null && usage.shape().isEmpty() && !references.isStub(child.definition())) {
          return child;
        }
      }
    }
    return null;
  }

  /**
   * Turns the reader's warning about a REFERENCE section into a note, for a run that follows the
   * references.
   */
  static Finding onceFollowed(Finding finding) {
    return finding.code().equals(CODE) && !finding.hasInstance()
        ? finding
            .withSeverity(Severity.NOTE)
            .withMessage("the types of what the REFERENCE section takes were not checked")
        : finding;
  }

  static Finding noSchema() {
    return Finding.of(
        Category.COVERAGE,
        "incomplete-check",
        "with no schema for this file, the files that it refers to cannot be found");
  }

  @SuppressWarnings("ReferenceEquality") // The very same object is meant.
  private static boolean isOnlySource(ExternalReference reference, ExternalReferences all) {
    for (int product : reference.products()) {
      if (all.referenceOf(product) == reference) {
        return true;
      }
    }
    return false;
  }

  private static Finding warning(
      Population population, List<ExternalReference> references, String reason) {
    Set<String> names = new LinkedHashSet<>();
    for (ExternalReference reference : references) {
      names.add(reference.name().isEmpty() ? "a file with no name" : reference.name());
    }
    int others = names.size() - 1;
    String first = names.iterator().next();
    String subject =
        others == 0
            ? "the reference to " + first + " was"
            : "the references to " + first + " and " + CountText.of(others, "more file") + " were";
    String message = subject + " not checked; " + reason;
    Finding finding = Finding.of(Category.COVERAGE, CODE, message).withSeverity(Severity.WARNING);
    return population.graph().at(finding, references.get(0).instance());
  }

  private static Finding unlinked(InstanceGraph graph, ExternalReference file, Product empty) {
    String message =
        file.name() + " is linked to no part that needs it, and " + empty.title() + " has no shape";
    Finding finding =
        Finding.of(Category.REFERENCE, "unlinked-file", message)
            .withRelated(List.of(graph.related(empty.definition(), "the part without a shape")))
            .withNote("help", "export the assembly again, or export it as one file");
    return graph.at(finding, file.instance());
  }
}
