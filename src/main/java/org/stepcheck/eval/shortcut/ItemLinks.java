package org.stepcheck.eval.shortcut;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.attribute.UsedInLookup;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.schema.Attribute;
import org.stepcheck.schema.EntityType;
import org.stepcheck.schema.Role;
import org.stepcheck.schema.Scope;
import org.stepcheck.schema.TypeSet;

/**
 * The way up from a representation item, through other items, to representations or their contexts.
 */
final class ItemLinks implements ReachabilityIndex.Links {
  private final EntityType item;
  private final EntityType otherItem;
  private final @Nullable Role items;
  private final @Nullable Attribute context;

  private ItemLinks(Scope scope, boolean throughFoundedItems, @Nullable Attribute context) {
    item = (EntityType) Objects.requireNonNull(scope.lookup("representation_item"));
    otherItem =
        throughFoundedItems && scope.lookup("founded_item") instanceof EntityType founded
            ? founded
            : item;
    items = scope.role(scope.name() + ".representation.items");
    this.context = context;
  }

  static ItemLinks toRepresentations(Scope scope) {
    return new ItemLinks(scope, true, null);
  }

  /** Marks what a representation's attribute refers to, and does not pass through founded items. */
  static ItemLinks toContexts(Scope scope, Attribute context) {
    return new ItemLinks(scope, false, context);
  }

  @Nullable EntityType representation() {
    return items == null ? null : items.entity();
  }

  @Override
  public int parent(Evaluator evaluator, int user, int slot) {
    TypeSet types = evaluator.population.typeOf(user);
    return types != null && (types.has(item) || types.has(otherItem)) ? user : -1;
  }

  @Override
  public int mark(Evaluator evaluator, int user, int slot) {
    TypeSet types = evaluator.population.typeOf(user);
    if (types == null || items == null || !UsedInLookup.plays(items, types, slot)) {
      return -1;
    }
    if (context == null) {
      return user;
    }
    int contextSlot = types.slotOf(context);
    long value = evaluator.population.value(user, contextSlot);
    return InstanceGraph.isReference(value) && !types.slots().get(contextSlot).derived()
        ? InstanceGraph.target(value)
        : -1;
  }
}
