package org.stepcheck.compare.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.finding.CountText;
import org.stepcheck.model.Instance;
import org.stepcheck.model.Model;
import org.stepcheck.model.Whereabouts;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.shape.product.Product;
import org.stepcheck.typing.Population;

/** One side of a comparison: a top file with those that it leads to, as a tree of occurrences. */
public final class Design {
  /** Nested assemblies multiply, so that a small file can place more than any memory holds. */
  private static final int MOST_PLACED = 2_000_000;

  /** Thrown for a design that places more than can be compared. */
  public static final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooLargeException() {
      super("it places more than " + CountText.grouped(MOST_PLACED) + " components and bodies");
    }
  }

  private final List<SourceFile> files = new ArrayList<>();
  private final Map<SourceFile, Map<Integer, Part>> byProduct = new HashMap<>();
  private final Map<Part, List<Occurrence>> byPart = new LinkedHashMap<>();
  private final List<Occurrence> roots = new ArrayList<>();
  private final List<Occurrence> occurrences = new ArrayList<>();
  private final List<PlacedBody> bodies = new ArrayList<>();
  private final Set<String> hidden = new LinkedHashSet<>();
  private int placed;

  private Design() {}

  /**
   * Reads the tree, but no geometry. Deep assemblies need the stack of a worker thread.
   *
   * @param populations those of the top file; none for a side that has no file
   * @throws TooLargeException if the tree would fill the memory
   */
  public static Design of(String path, List<Population> populations) {
    Design design = new Design();
    PartReader reader = new PartReader(design);
    for (Population population : populations) {
      for (Part root : reader.roots(path, population)) {
        design.roots.add(design.place(null, null, root));
      }
    }
    return design;
  }

  /** The top file first. */
  public List<SourceFile> files() {
    return files;
  }

  public List<Occurrence> roots() {
    return roots;
  }

  /** Each before its components. */
  public List<Occurrence> occurrences() {
    return occurrences;
  }

  public List<PlacedBody> bodies() {
    return bodies;
  }

  public Set<Part> parts() {
    return byPart.keySet();
  }

  public List<Occurrence> occurrencesOf(Part part) {
    return byPart.getOrDefault(part, List.of());
  }

  /**
   * The first occurrence of the product that an instance belongs to, or failing that the first top
   * product. Null if the design has no product at all.
   */
  public @Nullable Occurrence ownerOf(SourceFile file, int instance) {
    Optional<Instance> owner =
        instance == EntityView.NONE
            ? Optional.empty()
            : Model.of(file.population()).instance(file.id(instance)).flatMap(Whereabouts::owner);
    Part part =
        owner.map(one -> byProduct.getOrDefault(file, Map.of()).get(one.index())).orElse(null);
    List<Occurrence> found = part == null ? roots : byPart.getOrDefault(part, roots);
    return found.isEmpty() ? null : found.get(0);
  }

  /** What faults keep from being known of the shape, each in a sentence. */
  public Set<String> hidden() {
    return hidden;
  }

  /** Whether both are written alike to the last string, and neither lacks an instance. */
  public boolean isWrittenLike(Design other) {
    long digest = contentDigest();
    return digest != Digests.BROKEN && digest == other.contentDigest();
  }

  private long contentDigest() {
    long sum = 0;
    for (SourceFile file : files) {
      long digest = file.population().hasLostText() ? Digests.BROKEN : file.content().ofAll();
      if (digest == Digests.BROKEN) {
        return digest;
      }
      sum += digest;
    }
    return sum;
  }

  void add(SourceFile file) {
    files.add(file);
  }

  /** Of several definitions of a product, one with a shape stands for it. */
  void add(SourceFile file, Product product, Part part) {
    byProduct
        .computeIfAbsent(file, key -> new HashMap<>())
        .merge(
            product.product(), part, (one, other) -> one.representations.isEmpty() ? other : one);
  }

  void hides(String sentence) {
    hidden.add(sentence);
  }

  void count(int more) {
    placed += more;
    if (placed > MOST_PLACED) {
      throw new TooLargeException();
    }
  }

  private Occurrence place(@Nullable Occurrence parent, Part.@Nullable Use use, Part part) {
    count(1 + part.members.size());
    Occurrence occurrence = new Occurrence(parent, use, part);
    occurrences.add(occurrence);
    bodies.addAll(occurrence.bodies());
    byPart.computeIfAbsent(part, key -> new ArrayList<>()).add(occurrence);
    for (Part.Use inner : part.uses) {
      occurrence.children.add(place(occurrence, inner, inner.part()));
    }
    return occurrence;
  }
}
