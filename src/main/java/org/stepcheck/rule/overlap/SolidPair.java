package org.stepcheck.rule.overlap;

import java.util.ArrayList;
import java.util.List;
import org.stepcheck.finding.CountText;
import org.stepcheck.finding.Spot;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.shape.product.Product;
import org.stepcheck.support.IntList;

/** Two solids in one relative place, which may come many times in a file. */
public final class SolidPair {
  private static final int MOST_SPOTS = 100;

  private final PlacedSolid first;
  private final PlacedSolid second;
  private final Transform placement;

  /** Where the first solid stands in the first few repeats, and in which top product. */
  private final List<Transform> places = new ArrayList<>(1);

  private final IntList tops = new IntList(1);
  private int count;

  SolidPair(PlacedSolid first, PlacedSolid second, Transform placement) {
    this.first = first;
    this.second = second;
    this.placement = placement;
  }

  void add(Product top, PlacedSolid repeatOfFirst) {
    if (count++ < MOST_SPOTS) {
      places.add(repeatOfFirst.transform());
      tops.add(top.definition());
    }
  }

  public PlacedSolid first() {
    return first;
  }

  public PlacedSolid second() {
    return second;
  }

  /** Takes the second body into the frame of the first. */
  public Transform placement() {
    return placement;
  }

  /** How deep the solids may reach into each other and still only touch, in the first's frame. */
  public double slack(double depth) {
    // A face is known no better than its edges fit it.
    double gaps = first.summary().gap() + second.summary().gap() * placement.scale();
    return Math.max(depth / first.transform().scale(), gaps);
  }

  /** The end of a message: how often the pair comes, or nothing if only once. */
  public String repeats() {
    return count == 1 ? "" : "; this pair comes " + CountText.grouped(count) + " times";
  }

  /** A point in the frame of the first body, wherever the pair stands. */
  public List<Spot> spots(Vector point, InstanceGraph graph) {
    List<Spot> spots = new ArrayList<>();
    for (int i = 0; i < places.size(); i++) {
      Vector at = places.get(i).point(point);
      spots.add(new Spot(graph.id(tops.get(i)), at.x(), at.y(), at.z()));
    }
    return spots;
  }
}
