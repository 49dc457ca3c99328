package org.stepcheck.report.html.picture;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Vector;
import org.stepcheck.report.html.picture.InstanceLocations.Kind;
import org.stepcheck.report.html.picture.InstanceLocations.Place;

/**
 * What is highlighted for a finding, a piece of PMI or a change.
 *
 * @param pieces the pieces of each body, by the body's number; an empty set means the whole body
 * @param nodes the numbers of products' nodes
 * @param components the numbers of components
 * @param within the numbers of the components that a copy must lie in to be marked
 * @param points the very places of a fault
 * @param other the body or component that it is in conflict with, which gets another colour
 */
public record Highlight(
    String label,
    SortedMap<Integer, NavigableSet<Integer>> pieces,
    List<Integer> nodes,
    List<Integer> components,
    List<Integer> within,
    List<Point> points,
    @Nullable Highlight other) {

  /**
   * A point in the coordinates of a body, or of a product's node.
   *
   * @param owner the number of that body or node
   */
  public record Point(boolean isOfBody, int owner, Vector position) {}

  /** Picks the kinds of place to show. Coarse ones are left out if they would swamp finer ones. */
  static Set<Kind> kindsShown(List<Place> places) {
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    places.forEach(place -> kinds.add(place.kind()));
    Kind finest = kinds.iterator().next();
    if (finest.compareTo(Kind.BODY) >= 0) {
      return EnumSet.of(finest);
    }
    kinds.removeAll(EnumSet.range(Kind.BODY, Kind.PRODUCT));
    if (kinds.contains(Kind.LINE) && kinds.contains(Kind.SURFACE)) {
      kinds.remove(Kind.OUTLINE);
    }
    return kinds;
  }

  /** A body that is among the places is marked as a whole. */
  static Highlight of(String label, List<Place> places) {
    SortedMap<Integer, NavigableSet<Integer>> pieces = new TreeMap<>();
    List<Integer> wholeBodies = new ArrayList<>();
    List<Integer> nodes = new ArrayList<>();
    List<Integer> components = new ArrayList<>();
    for (Place place : places) {
      switch (place.kind()) {
        case PRODUCT -> nodes.add(place.owner());
        case COMPONENT -> components.add(place.owner());
        case BODY -> wholeBodies.add(place.owner());
        default ->
            pieces.computeIfAbsent(place.owner(), body -> new TreeSet<>()).add(place.piece());
      }
    }
    wholeBodies.forEach(body -> pieces.put(body, new TreeSet<>()));
    return new Highlight(label, pieces, nodes, components, List.of(), List.of(), null);
  }

  Highlight onlyWithin(List<Integer> usages) {
    return new Highlight(label, pieces, nodes, components, usages, points, other);
  }

  Highlight at(List<Point> places, @Nullable Highlight against) {
    return new Highlight(label, pieces, nodes, components, within, places, against);
  }
}
