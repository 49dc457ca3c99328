package org.stepcheck.shape.external;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.model.Model;
import org.stepcheck.typing.Population;

/** The references of a population to other files. Immutable. */
public final class ExternalReferences {
  private final List<ExternalReference> all;
  private final List<ExternalReference> stepDocuments;
  private final Map<Integer, ExternalReference> byStub = new HashMap<>();
  private final Set<Integer> withSeveralFiles = new HashSet<>();

  private ExternalReferences(Population population) {
    ReferenceReader reader = new ReferenceReader(Model.of(population));
    all = reader.read();
    stepDocuments = reader.stepDocuments();
    for (ExternalReference reference : all) {
      for (int product : reference.products()) {
        // A part may come both as STEP and as a native model.
        ExternalReference earlier = byStub.get(product);
        if (earlier == null || (reference.isStep() && !earlier.isStep())) {
          byStub.put(product, reference);
        } else if (reference.isStep() && !reference.name().equals(earlier.name())) {
          withSeveralFiles.add(product);
        }
      }
    }
  }

  public static ExternalReferences of(Population population) {
    return population.index(ExternalReferences.class, ExternalReferences::new);
  }

  /** In file order. */
  public List<ExternalReference> all() {
    return all;
  }

  /** The STEP files that are named, but that give no product its shape. */
  public List<ExternalReference> unlinked() {
    Set<String> linked = new HashSet<>();
    for (ExternalReference reference : byStub.values()) {
      linked.add(reference.name());
    }
    List<ExternalReference> unlinked = new ArrayList<>(stepDocuments);
    unlinked.removeIf(document -> linked.contains(document.name()));
    return unlinked;
  }

  /** Whether no product has its shape in another file. */
  public boolean isEmpty() {
    return byStub.isEmpty();
  }

  /** Whether the product definition has its shape in another file, and none in this one. */
  public boolean isStub(int productDefinition) {
    return byStub.containsKey(productDefinition);
  }

  /** Whether a stub is linked to STEP files of different names. */
  public boolean hasSeveralFiles(int productDefinition) {
    return withSeveralFiles.contains(productDefinition);
  }

  /** Null unless the product definition is a stub. */
  public @Nullable ExternalReference referenceOf(int productDefinition) {
    return byStub.get(productDefinition);
  }
}
