package org.stepcheck.eval.shortcut;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.node.Node;
import org.stepcheck.eval.value.FileInstance;
import org.stepcheck.eval.value.InstanceMembers;
import org.stepcheck.eval.value.LogicalValue;
import org.stepcheck.eval.value.Members;
import org.stepcheck.eval.value.Truth;
import org.stepcheck.eval.value.Value;
import org.stepcheck.schema.AggregateType;
import org.stepcheck.schema.Attribute;
import org.stepcheck.schema.EntityType;
import org.stepcheck.schema.Scope;
import org.stepcheck.schema.TypeSet;
import org.stepcheck.support.IntList;

/** Whether an item lies in a representation of a given context; also as an index for queries. */
final class ItemInContext implements Shortcut {
  private final ItemLinks links;
  private final Attribute inverse;

  /** The positions in a query's source of the contexts that the index cannot answer for. */
  private record Uncertain(Members source, int[] positions) {}

  private ItemInContext(ItemLinks links, Attribute inverse) {
    this.links = links;
    this.inverse = inverse;
  }

  static @Nullable Shortcut of(Scope scope) {
    Attribute inverse =
        scope.lookup("representation_context") instanceof EntityType context
            ? context.attribute("representations_in_context")
            : null;
    return inverse != null
            && inverse.isInverse()
            && inverse.type() instanceof AggregateType
            && inverse.inverseUser() == scope.lookup("representation")
        ? new ItemInContext(ItemLinks.toContexts(scope, inverse.inverted()), inverse)
        : null;
  }

  /** On a cycle or in doubt, the function's order of search decides, so it is interpreted. */
  @Override
  public @Nullable Value apply(Evaluator evaluator, Value[] frame) {
    if (!(frame[0] instanceof FileInstance item
        && frame[1] instanceof FileInstance context
        && isCertain(evaluator, context))) {
      return null;
    }
    ReachabilityIndex.Reach reach = evaluator.ancestry(links).of(evaluator, item);
    return reach.doubtful() || reach.cyclic()
        ? null
        : LogicalValue.of(Truth.of(Arrays.binarySearch(reach.marks(), context.index()) >= 0));
  }

  private boolean isCertain(Evaluator evaluator, FileInstance context) {
    TypeSet types = context.types();
    return types != null
        && types.has(inverse.owner())
        && !evaluator.population.mayLackUsers(context.index());
  }

  /** For a query over contexts; {@code cheapFirst} is its condition with this function last. */
  QueryPlan plan(Node item, Node cheapFirst) {
    return (evaluator, frame, source) -> {
      Value value = item.evaluate(evaluator, frame);
      boolean doubtful = evaluator.doubtful;
      evaluator.doubtful = false;
      if (doubtful
          || !(value instanceof FileInstance instance
              && source instanceof InstanceMembers contexts)) {
        return null;
      }
      ReachabilityIndex.Reach reach = evaluator.ancestry(links).of(evaluator, instance);
      return reach.cyclic()
          ? null
          : new QueryPlan.Candidates(
              reach.doubtful() ? null : positions(evaluator, reach.marks(), contexts), cheapFirst);
    };
  }

  private int @Nullable [] positions(Evaluator evaluator, int[] marks, InstanceMembers contexts) {
    int[] uncertain = uncertain(evaluator, contexts);
    if (uncertain.length == contexts.size()) {
      return null;
    }
    int[] positions = new int[marks.length];
    int count = 0;
    for (int mark : marks) {
      positions[count] = contexts.positionOf(mark);
      count += positions[count] >= 0 ? 1 : 0;
    }
    return IntList.union(
        count == marks.length ? positions : Arrays.copyOf(positions, count), uncertain);
  }

  private int[] uncertain(Evaluator evaluator, InstanceMembers contexts) {
    if (evaluator.notes().get(this) instanceof Uncertain known && known.source() == contexts) {
      return known.positions();
    }
    IntList positions = new IntList();
    for (int position = 0; position < contexts.size(); position++) {
      boolean repeated = position > 0 && contexts.get(position).equals(contexts.get(position - 1));
      if (repeated) {
        positions.add(position - 1);
      }
      if (repeated || !isCertain(evaluator, (FileInstance) contexts.get(position))) {
        positions.add(position);
      }
    }
    Uncertain found = new Uncertain(contexts, positions.toSortedSet());
    evaluator.notes().put(this, found);
    return found.positions();
  }
}
