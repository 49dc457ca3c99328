package org.stepcheck.policy;

import java.util.HashMap;
import java.util.Map;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.rule.assembly.ConfirmedStructure;
import org.stepcheck.rule.solid.body.ConfirmedShapes;
import org.stepcheck.shape.brep.Bodies;
import org.stepcheck.shape.brep.PlacementReader;
import org.stepcheck.shape.brep.UnreadableException;
import org.stepcheck.shape.product.ItemClassifier;
import org.stepcheck.typing.Population;
import org.stepcheck.typing.Users;

/** Tells whether an item that a shape representation lists is confirmed. For one thread. */
final class ConfirmedItems {
  private final Population population;
  private final ItemClassifier classifier;
  private final PlacementReader frames;
  private final EntityView mappedItems;
  private final EntityView placements;
  private final EntityView points;
  private final EntityView topology;
  private final EntityView curves;
  private final EntityView surfaces;
  private final EntityView lines;
  private final EntityView planes;
  private final Map<Integer, Boolean> known = new HashMap<>();

  ConfirmedItems(Population population) {
    this.population = population;
    classifier = new ItemClassifier(population);
    frames = new PlacementReader(population, 1);
    mappedItems = new EntityView(population, "mapped_item");
    placements = new EntityView(population, "placement");
    points = new EntityView(population, "cartesian_point");
    topology = new EntityView(population, "topological_representation_item");
    curves = new EntityView(population, "curve");
    surfaces = new EntityView(population, "surface");
    lines = new EntityView(population, "line");
    planes = new EntityView(population, "plane");
  }

  boolean has(int item) {
    return known.computeIfAbsent(item, this::judge);
  }

  private boolean judge(int item) {
    if (mappedItems.has(item)) {
      return ConfirmedStructure.of(population).has(item);
    }
    if (placements.has(item)) {
      return isReadableAxis(item);
    }
    // What has no extent is no part of the model, and the shape is whole without it.
    if (classifier.kindOf(item) == null
        || points.has(item)
        || lines.has(item)
        || planes.has(item)) {
      return population.typeOf(item) != null;
    }
    if (curves.has(item) || surfaces.has(item)) {
      return Bodies.of(population).body(item).problem() == null;
    }
    return isPartOfABody(item) || ConfirmedShapes.of(population).hasBody(item);
  }

  private boolean isReadableAxis(int placement) {
    try {
      return frames.frame(placement).origin().isFinite();
    } catch (UnreadableException unreadable) {
      return false;
    }
  }

  /** The shape of a feature lists faces and edges again, which their own body answers for. */
  private boolean isPartOfABody(int item) {
    Users users = population.users();
    for (int use = users.start(item); topology.has(item) && use < users.end(item); use++) {
      if (topology.has(users.user(use)) || Bodies.of(population).has(users.user(use))) {
        return true;
      }
    }
    return false;
  }
}
