package org.stepcheck.policy;

import static org.stepcheck.model.view.EntityView.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stepcheck.area.FindingAreas;
import org.stepcheck.area.InstanceAreas;
import org.stepcheck.finding.Area;
import org.stepcheck.finding.Finding;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.rule.assembly.ConfirmedStructure;
import org.stepcheck.rule.solid.body.ConfirmedShapes;
import org.stepcheck.schema.EntityType;
import org.stepcheck.shape.brep.Bodies;
import org.stepcheck.typing.Population;
import org.stepcheck.typing.Users;

/**
 * Tells whether an instance serves only what the packs have confirmed.
 *
 * <p>The packs judge bodies, contexts, products and placements. Any other instance takes its
 * verdict from those that it leads up to through its users, as a face does from its solid, and from
 * those that it names itself, as a link does from the two shapes that it joins. It needs at least
 * one, and all must be confirmed. A shape representation is confirmed if all its items are.
 *
 * <p>Each instance is visited once, and only when a finding needs it, because confirming a body
 * means measuring it. For one thread.
 */
final class ConfirmedInstances {
  /** Limits the recursion. No real point is this many references away from its solid. */
  private static final int MAX_DEPTH = 64;

  /** Of several verdicts, the last of these counts. */
  private enum Verdict {
    OPEN,
    CONFIRMED,
    DOUBTED;

    static Verdict of(boolean confirmed) {
      return confirmed ? CONFIRMED : DOUBTED;
    }

    Verdict and(Verdict other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }

  private final Population population;
  private final InstanceAreas areas;
  private final ConfirmedItems items;
  private final EntityView shapes;
  private final AttributeView contextOf;
  private final AttributeView itemsOf;
  private final List<EntityView> structure = new ArrayList<>();
  private final Map<Integer, Verdict> known = new HashMap<>();

  ConfirmedInstances(Population population) {
    this.population = population;
    areas = InstanceAreas.of(population);
    items = new ConfirmedItems(population);
    shapes = new EntityView(population, "shape_representation");
    contextOf = shapes.attribute("context_of_items");
    itemsOf = shapes.attribute("items");
    for (String entity :
        List.of(
            "product",
            "product_definition_formation",
            "product_definition",
            "document_file",
            "assembly_component_usage",
            "context_dependent_shape_representation",
            "representation_relationship_with_transformation",
            "mapped_item")) {
      structure.add(new EntityView(population, entity));
    }
  }

  /** Whether the packs confirm anything in this area. PMI is stated once, so nothing can. */
  static boolean covers(Area area) {
    return area == Area.SHAPE || area == Area.UNITS || area == Area.STRUCTURE;
  }

  /** A global rule that blames no instance needs all those confirmed that it looks at. */
  boolean holdFor(Finding finding) {
    int blamed = finding.hasInstance() ? population.graph().indexOf(finding.instance()) : NONE;
    if (blamed != NONE) {
      return verdict(blamed, 0) == Verdict.CONFIRMED;
    }
    Verdict all = Verdict.OPEN;
    for (EntityType entity : FindingAreas.rangeOf(finding.key(), population)) {
      for (int instance : population.extent(entity)) {
        if (areas.areaOf(instance).isEssential()) {
          all = all.and(Verdict.of(verdict(instance, 0) == Verdict.CONFIRMED));
        }
      }
    }
    return all == Verdict.CONFIRMED;
  }

  private Verdict verdict(int instance, int depth) {
    // Until it is worked out, a way that leads back here adds nothing.
    Verdict verdict = known.putIfAbsent(instance, Verdict.OPEN);
    if (verdict == null) {
      verdict = isJudged(instance) ? judged(instance) : inherited(instance, depth);
      known.put(instance, verdict);
    }
    return verdict;
  }

  private boolean isJudged(int instance) {
    return shapes.has(instance) || Bodies.of(population).has(instance) || isStructure(instance);
  }

  private boolean isStructure(int instance) {
    for (EntityView kind : structure) {
      if (kind.has(instance)) {
        return true;
      }
    }
    return false;
  }

  private Verdict judged(int instance) {
    if (isStructure(instance)) {
      return Verdict.of(ConfirmedStructure.of(population).has(instance));
    }
    if (!shapes.has(instance)) {
      return Verdict.of(items.has(instance));
    }
    boolean confirmed = itemsOf.kind(instance) == ValueKind.LIST;
    for (int item : itemsOf.targets(instance)) {
      confirmed = confirmed && items.has(item);
    }
    return Verdict.of(confirmed);
  }

  private Verdict inherited(int instance, int depth) {
    if (depth == MAX_DEPTH || population.typeOf(instance) == null) {
      return Verdict.DOUBTED;
    }
    Verdict all = ofWhatItNames(instance);
    Users users = population.users();
    for (int use = users.start(instance);
        all != Verdict.DOUBTED && use < users.end(instance);
        use++) {
      int user = users.user(use);
      if (!covers(areas.areaOf(user))) {
        continue;
      }
      // A shape's context and each of its items stand on their own.
      all =
          all.and(
              shapes.has(user)
                  ? Verdict.of(
                      contextOf.target(user) == instance ? hasContext(user) : items.has(instance))
                  : verdict(user, depth + 1));
    }
    return all;
  }

  private Verdict ofWhatItNames(int instance) {
    InstanceGraph graph = population.graph();
    Verdict all = Verdict.OPEN;
    for (int i = graph.shape(instance).parameterCount() - 1; i >= 0; i--) {
      long value = graph.parameter(instance, i);
      int named = InstanceGraph.isReference(value) ? InstanceGraph.target(value) : NONE;
      if (named != NONE && isJudged(named) && covers(areas.areaOf(named))) {
        all = all.and(verdict(named, 0));
      }
    }
    return all;
  }

  private boolean hasContext(int shape) {
    return ConfirmedShapes.of(population).hasContext(contextOf.target(shape));
  }
}
