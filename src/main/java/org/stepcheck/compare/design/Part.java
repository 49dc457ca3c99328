package org.stepcheck.compare.design;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Transform;
import org.stepcheck.shape.product.Component;
import org.stepcheck.shape.product.Product;
import org.stepcheck.support.Ellipsis;
import org.stepcheck.support.Hashes;

/** A part or an assembly, in its own frame. Parts are compared by identity. */
public final class Part {
  private static final int LONGEST_NAME = 60;

  /**
   * One of the part's own items. A mapped copy counts as its own, unless it copies a product.
   *
   * @param copies those of the mapped items that lead to it which may have a style
   */
  public record Member(Item item, Transform transform, List<Integer> copies) {
    /** Equal for the same geometry at the same place in a part. */
    public long digest() {
      return Hashes.mix(item.digest(), Digests.of(transform));
    }
  }

  /**
   * One component.
   *
   * @param file the one that has the usage, which need not have the part
   * @param label the component's own name, such as {@code J1}; empty if it has none
   */
  public record Use(
      SourceFile file, Component component, Part part, Transform transform, String label) {}

  private final SourceFile file;
  private final @Nullable Product product;
  final List<Member> members = new ArrayList<>();
  final List<Use> uses = new ArrayList<>();
  final Set<Integer> representations = new LinkedHashSet<>();
  String otherFile = "";
  private long digest;
  private long deepDigest;

  Part(SourceFile file, @Nullable Product product) {
    this.file = file;
    this.product = product;
  }

  public SourceFile file() {
    return file;
  }

  /** Null for the geometry that belongs to no product. */
  public @Nullable Product product() {
    return product;
  }

  public List<Member> members() {
    return members;
  }

  public List<Use> uses() {
    return uses;
  }

  public Set<Integer> representations() {
    return representations;
  }

  /** The file that has its shape, if that was not read; else empty. */
  public String otherFile() {
    return otherFile;
  }

  public String id() {
    return product == null ? "" : product.id().strip();
  }

  public String name() {
    return product == null ? "" : product.name().strip();
  }

  /** The name in quotes, or failing that the id. */
  public String title() {
    String title = name().isEmpty() ? id() : name();
    if (title.isEmpty()) {
      return product == null ? "the geometry of no product" : "an unnamed product";
    }
    return quoted(title);
  }

  public static String quoted(String name) {
    return "'" + Ellipsis.abridge(name, LONGEST_NAME) + "'";
  }

  /** Of its own geometry. */
  public long digest() {
    if (digest == 0) {
      for (Member member : members) {
        digest += member.digest();
      }
    }
    return digest;
  }

  /** Of its geometry with that of its components; 0 if it has none. */
  public long deepDigest() {
    if (deepDigest == 0) {
      deepDigest = digest();
      for (Use use : uses) {
        long below = use.part.deepDigest();
        deepDigest += below == 0 ? 0 : Hashes.mix(below, Digests.of(use.transform));
      }
    }
    return deepDigest;
  }
}
