package org.stepcheck.compare.match;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.compare.design.Item;
import org.stepcheck.compare.design.PlacedBody;
import org.stepcheck.compare.geometry.FaceLink;
import org.stepcheck.compare.geometry.Geometry;
import org.stepcheck.compare.geometry.Overlay;
import org.stepcheck.support.Hashes;

/**
 * Bodies of the two sides that stand for each other.
 *
 * @param measured the links that an overlay found; null for bodies that are written alike
 */
public record BodyMatch(
    List<PlacedBody> before, List<PlacedBody> after, @Nullable List<FaceLink> measured) {

  static BodyMatch of(Geometry before, Geometry after, Overlay overlay) {
    return new BodyMatch(before.bodies(), after.bodies(), overlay.links());
  }

  /** Equal for the matches of other uses of the same items, which have the same links. */
  public Object items() {
    return List.of(itemsOf(before), itemsOf(after));
  }

  /** Which faces cover which. For bodies that are written alike, each call works them out. */
  public List<FaceLink> links() {
    if (measured != null) {
      return measured;
    }
    Map<Long, FaceLink> links = new LinkedHashMap<>();
    for (boolean isOld : new boolean[] {true, false}) {
      for (Item item : itemsOf(isOld ? before : after)) {
        for (Item.Element element : item.elements()) {
          FaceLink link =
              links.computeIfAbsent(
                  Hashes.mix(item.digest(), item.digestOf(element.instance())),
                  key -> new FaceLink(new ArrayList<>(1), new ArrayList<>(1), true));
          (isOld ? link.before() : link.after()).add(new FaceLink.End(item, element.instance()));
        }
      }
    }
    return List.copyOf(links.values());
  }

  private static List<Item> itemsOf(List<PlacedBody> bodies) {
    return bodies.stream().map(PlacedBody::item).distinct().toList();
  }
}
