package org.stepcheck.compare.design;

import java.util.List;
import org.stepcheck.geometry.Transform;

/** An item at one place in the top assembly. Placed bodies are compared by identity. */
public final class PlacedBody {
  private final Occurrence occurrence;
  private final Part.Member member;
  private final Transform world;

  PlacedBody(Occurrence occurrence, Part.Member member, Transform world) {
    this.occurrence = occurrence;
    this.member = member;
    this.world = world;
  }

  /** An item that is no body of the occurrence's part but stands in its frame, as PMI does. */
  public static PlacedBody beside(Occurrence occurrence, Item item) {
    Part.Member member = new Part.Member(item, Transform.IDENTITY, List.of());
    return new PlacedBody(occurrence, member, occurrence.world());
  }

  public Occurrence occurrence() {
    return occurrence;
  }

  public Part.Member member() {
    return member;
  }

  public Item item() {
    return member.item();
  }

  /** From the item's frame to the top assembly's. */
  public Transform world() {
    return world;
  }
}
