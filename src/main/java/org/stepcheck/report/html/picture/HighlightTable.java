package org.stepcheck.report.html.picture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stepcheck.finding.CountText;
import org.stepcheck.finding.Spot;
import org.stepcheck.geometry.Vector;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.report.html.picture.InstanceLocations.Kind;
import org.stepcheck.report.html.picture.InstanceLocations.Place;

/** Numbers the marks of a picture. Findings that point at the same instances share one. */
final class HighlightTable {
  /** Limits the total size of a file's highlights, so that they do not outgrow the picture. */
  private static final int MAX_PLACES = 200_000;

  /** A label takes about as much room as this many places. */
  private static final int LABEL_COST = 10;

  /** More rings than this would hide the model. */
  private static final int MAX_POINTS = 50;

  private record Key(List<Integer> instances, List<Spot> spots) {}

  private final InstanceGraph graph;
  private final InstanceLocations places;
  private final List<Highlight> marks = new ArrayList<>();
  private final Map<Key, Integer> numbers = new HashMap<>();
  private int spent;

  HighlightTable(InstanceGraph graph, InstanceLocations places) {
    this.graph = graph;
    this.places = places;
  }

  List<Highlight> all() {
    return marks;
  }

  boolean isFull() {
    return spent >= MAX_PLACES;
  }

  /**
   * The number of the highlight for these instances, or {@link Picture#NO_MARK} if none of them was
   * drawn.
   */
  int numberFor(List<Integer> instances, List<Spot> spots) {
    return numbers.computeIfAbsent(new Key(instances, spots), this::add);
  }

  /** The same for a selection, all of which is marked. */
  int numberFor(Selection selection) {
    List<Place> all = placesOf(selection.instances().stream().map(graph::indexOf).toList());
    if (all.isEmpty()) {
      return Picture.NO_MARK;
    }
    List<Integer> within =
        placesOf(selection.within().stream().map(graph::indexOf).toList()).stream()
            .filter(place -> place.kind() == Kind.COMPONENT)
            .map(Place::owner)
            .toList();
    return add(Highlight.of("", all).onlyWithin(within), all.size());
  }

  private int add(Key key) {
    List<Place> all = placesOf(key.instances);
    if (all.isEmpty()) {
      return Picture.NO_MARK;
    }
    Set<Kind> kinds = Highlight.kindsShown(all);
    List<Integer> shown =
        key.instances.stream()
            .filter(one -> places.of(one).stream().anyMatch(place -> kinds.contains(place.kind())))
            .toList();
    List<Highlight.Point> points = points(key.spots);
    if (kinds.iterator().next().compareTo(Kind.BODY) < 0) {
      return add(mark(shown, kinds).at(points, null), all.size() + points.size() * LABEL_COST);
    }
    // A related body or component is only there for comparison, unless the two meet at a spot.
    Highlight other =
        shown.size() > 1 && !points.isEmpty() ? mark(shown.subList(1, shown.size()), kinds) : null;
    return add(
        mark(shown.subList(0, 1), kinds).at(points, other),
        all.size() + points.size() * LABEL_COST);
  }

  private int add(Highlight mark, int cost) {
    marks.add(mark);
    spent += LABEL_COST + cost;
    return marks.size() - 1;
  }

  private Highlight mark(List<Integer> shown, Set<Kind> kinds) {
    String more = shown.size() > 1 ? " and " + CountText.grouped(shown.size() - 1) + " more" : "";
    return Highlight.of(
        graph.label(shown.get(0)) + more,
        placesOf(shown).stream().filter(place -> kinds.contains(place.kind())).toList());
  }

  /** None once the table is full. */
  private List<Place> placesOf(List<Integer> instances) {
    return isFull()
        ? List.of()
        : instances.stream().flatMap(one -> places.of(one).stream()).toList();
  }

  private List<Highlight.Point> points(List<Spot> spots) {
    List<Highlight.Point> points = new ArrayList<>();
    for (Spot spot : spots.subList(0, Math.min(spots.size(), MAX_POINTS))) {
      Vector position = new Vector(spot.x(), spot.y(), spot.z());
      places.of(graph.indexOf(spot.owner())).stream()
          .filter(place -> place.kind() == Kind.BODY || place.kind() == Kind.PRODUCT)
          .filter(place -> position.isFinite())
          .findFirst()
          .ifPresent(
              place ->
                  points.add(
                      new Highlight.Point(place.kind() == Kind.BODY, place.owner(), position)));
    }
    return points;
  }
}
