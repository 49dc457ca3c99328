package org.stepcheck.policy.harmless;

import static org.stepcheck.model.view.EntityView.NONE;

import java.util.HashSet;
import java.util.Set;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.shape.product.Product;
import org.stepcheck.shape.product.Products;
import org.stepcheck.support.IntList;
import org.stepcheck.typing.Population;
import org.stepcheck.typing.Users;

/**
 * A link to geometry that names the wrong representation, but one of the same part. Receivers go
 * straight to the face or edge.
 */
final class ItemOfSamePart implements InstanceCondition {
  private final Population population;
  private final AttributeView named;
  private final AttributeView identified;
  private final AttributeView context;
  private final EntityView representations;
  private final EntityView items;
  private final EntityView styles;

  ItemOfSamePart(Population population) {
    this.population = population;
    EntityView links = new EntityView(population, "item_identified_representation_usage");
    named = links.attribute("used_representation");
    identified = links.attribute("identified_item");
    representations = new EntityView(population, "representation");
    context = representations.attribute("context_of_items");
    items = new EntityView(population, "representation_item");
    styles = new EntityView(population, "styled_item");
  }

  @Override
  public boolean holdsFor(int link) {
    int[] targets = identifiedItems(link);
    for (int item : targets) {
      if (!isHeldBeside(item, named.target(link))) {
        return false;
      }
    }
    return targets.length > 0;
  }

  /** One item, or those of a set or list, which is written inside the name of its type. */
  private int[] identifiedItems(int link) {
    if (identified.kind(link) != ValueKind.TYPED) {
      int item = identified.target(link);
      return item == NONE ? IntList.NONE : new int[] {item};
    }
    InstanceGraph graph = population.graph();
    long list = graph.wrapped(identified.value(link));
    IntList members = new IntList();
    for (int i = 0; InstanceGraph.kind(list) == ValueKind.LIST && i < graph.size(list); i++) {
      if (InstanceGraph.isReference(graph.item(list, i))) {
        members.add(InstanceGraph.target(graph.item(list, i)));
      }
    }
    return members.toArray();
  }

  /** Climbs from the item through the geometry that it is part of, to its representations. */
  private boolean isHeldBeside(int item, int representation) {
    Users users = population.users();
    Set<Integer> seen = new HashSet<>();
    IntList pending = new IntList();
    pending.add(item);
    while (pending.size() > 0) {
      int part = pending.removeLast();
      for (int use = users.start(part); use < users.end(part); use++) {
        int user = users.user(use);
        if (representations.has(user) && areOfOnePart(user, representation)) {
          return true;
        }
        if (items.has(user) && !styles.has(user) && seen.add(user)) {
          pending.add(user);
        }
      }
    }
    return false;
  }

  private boolean areOfOnePart(int one, int other) {
    Product owner = Products.of(population).ownerOf(one);
    Product otherOwner = Products.of(population).ownerOf(other);
    if (owner != null && otherOwner != null) {
      return owner.definition() == otherOwner.definition();
    }
    return context.target(one) != NONE && context.target(one) == context.target(other);
  }
}
