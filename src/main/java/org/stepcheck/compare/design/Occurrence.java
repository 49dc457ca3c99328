package org.stepcheck.compare.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Transform;

/** A part at one place in the top assembly. Occurrences are compared by identity. */
public final class Occurrence {
  private final @Nullable Occurrence parent;
  private final Part.@Nullable Use use;
  private final Part part;
  private final Transform world;
  final List<Occurrence> children = new ArrayList<>();
  private final List<PlacedBody> bodies = new ArrayList<>();

  Occurrence(@Nullable Occurrence parent, Part.@Nullable Use use, Part part) {
    this.parent = parent;
    this.use = use;
    this.part = part;
    world = parent == null || use == null ? Transform.IDENTITY : use.transform().then(parent.world);
    for (Part.Member member : part.members) {
      bodies.add(new PlacedBody(this, member, member.transform().then(world)));
    }
  }

  /** Null for a top product. */
  public @Nullable Occurrence parent() {
    return parent;
  }

  /** Null for a top product. */
  public Part.@Nullable Use use() {
    return use;
  }

  public Part part() {
    return part;
  }

  /** From the part's frame to the top assembly's. */
  public Transform world() {
    return world;
  }

  /** From the part's frame to its parent's. */
  public Transform local() {
    return use == null ? Transform.IDENTITY : use.transform();
  }

  public List<Occurrence> children() {
    return children;
  }

  /** Its own, without those of its components. */
  public List<PlacedBody> bodies() {
    return bodies;
  }

  /** Its own bodies and those of its components, at any depth. */
  public List<PlacedBody> allBodies() {
    List<PlacedBody> all = new ArrayList<>();
    addBodiesTo(all);
    return all;
  }

  private void addBodiesTo(List<PlacedBody> all) {
    all.addAll(bodies);
    children.forEach(child -> child.addBodiesTo(all));
  }

  public String label() {
    return use == null ? "" : use.label();
  }

  /** Such as {@code 'J1' (header)}, or {@code 'header'} if the component has no name of its own. */
  public String title() {
    return label().isEmpty() ? part.title() : Part.quoted(label()) + " (" + part.title() + ")";
  }

  /** The #ids of the usages from the top down. */
  public List<Long> path() {
    List<Long> path = new ArrayList<>();
    for (Occurrence at = this; at != null && at.use != null; at = at.parent) {
      path.add(at.use.file().id(at.use.component().instance()));
    }
    Collections.reverse(path);
    return path;
  }
}
