package org.stepcheck.eval.shortcut;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.Program;
import org.stepcheck.eval.node.FileOrderNode;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.FileInstance;
import org.stepcheck.eval.value.InstanceMembers;
import org.stepcheck.eval.value.LogicalValue;
import org.stepcheck.eval.value.Value;
import org.stepcheck.schema.Algorithm;
import org.stepcheck.schema.EntityType;
import org.stepcheck.schema.Scope;
import org.stepcheck.support.IntList;
import org.stepcheck.support.TsvTable;

/**
 * Picks the shortcut for a function by its fingerprint, never by its name, so that a function that
 * anybody has changed is interpreted.
 */
public final class Shortcuts {
  private static final int MAX_PARAMETERS = 5;
  private static final int MAX_CALL_DEPTH = 5;

  public static final Shortcuts SHIPPED =
      new Shortcuts(TsvTable.read(Shortcuts.class, "shortcuts.tsv"));

  private final TsvTable table;

  /**
   * Each row has a fingerprint, then the kind of that function and the kind that each function it
   * calls must have.
   */
  public Shortcuts(TsvTable table) {
    this.table = table;
  }

  public @Nullable Shortcut find(Program program, Algorithm function) {
    Scope scope = function.scope();
    return switch (kindOf(function, 0)) {
      case "bag-to-set" -> new BagToSet();
      case "using-items" -> new UsingItems(ItemLinks.toRepresentations(scope));
      case "using-representations" -> new UsingRepresentations(ItemLinks.toRepresentations(scope));
      case "item-in-context" -> ItemInContext.of(scope);
      case "acyclic-relationship" -> new AcyclicRelationship(program, scope, true);
      case "off-any-cycle" -> new AcyclicRelationship(program, scope, false);
      case "no-mapping-cycle-above" -> new MappingCycleAbove(program, scope, LogicalValue.TRUE);
      case "maps-itself" -> new MappingCycleAbove(program, scope, LogicalValue.FALSE);
      case "no-mapping-cycle-below" -> new MappingCycleBelow(program, scope);
      case "placement-direction" -> new PlacementDirection(program, scope, false);
      case "placement-direction-ap203" -> new PlacementDirection(program, scope, true);
      case "knot-constraints" -> new KnotConstraints();
      case "cross-product" -> new CrossProduct(program, function);
      default -> null;
    };
  }

  private String kindOf(Algorithm function, int depth) {
    if (depth > MAX_CALL_DEPTH || function.syntax().parameters().size() > MAX_PARAMETERS) {
      return "";
    }
    FunctionFingerprint fingerprint = new FunctionFingerprint(function);
    TsvTable.Row row = table.row(fingerprint.hash());
    List<String> kinds = row == null ? List.of() : row.words(1);
    if (kinds.size() != fingerprint.callees().size() + 1) {
      return "";
    }
    for (int i = 1; i < kinds.size(); i++) {
      if (!kindOf(fingerprint.callees().get(i - 1), depth + 1).equals(kinds.get(i))) {
        return "";
      }
    }
    return kinds.get(0);
  }

  /** The members of a bag, each once. */
  private static final class BagToSet implements Shortcut {
    @Override
    public @Nullable Value apply(Evaluator evaluator, Value[] frame) {
      if (!(frame[0] instanceof Aggregate bag)
          || (bag.size() > 0 && bag.get(0) instanceof Aggregate)
          || bag.members().holdsIndeterminate()) {
        return null;
      }
      return FileOrderNode.sorted(
          evaluator, Aggregate.of(Aggregate.Kind.SET, bag.distinctMembers()));
    }
  }

  /** The representations that hold an item, directly or through other items. */
  private record UsingRepresentations(ItemLinks links) implements Shortcut {
    @Override
    public @Nullable Value apply(Evaluator evaluator, Value[] frame) {
      if (!(frame[0] instanceof FileInstance item)) {
        return null;
      }
      ReachabilityIndex.Reach reach = evaluator.ancestry(links).of(evaluator, item);
      evaluator.doubtful = reach.doubtful();
      return reach.asSet();
    }

    @Override
    public @Nullable EntityType finds() {
      return links.representation();
    }
  }

  /** The items above an item, other than itself. */
  private record UsingItems(ItemLinks links) implements Shortcut {
    @Override
    public @Nullable Value apply(Evaluator evaluator, Value[] frame) {
      if (!(frame[0] instanceof FileInstance item
          && frame[1] instanceof Aggregate checked
          && checked.size() == 0)) {
        return null;
      }
      BitSet seen = (BitSet) evaluator.notes().get(this);
      if (seen == null) {
        seen = new BitSet();
        // A bit beyond all instances keeps the set from shrinking and growing on every call.
        seen.set(evaluator.population.size());
        evaluator.notes().put(this, seen);
      }
      IntList found = new IntList();
      for (int next = -1; next < found.size(); next++) {
        int current = next < 0 ? item.index() : found.get(next);
        evaluator.doubtful |= evaluator.population.mayLackUsers(current);
        for (int entry = evaluator.users.start(current);
            entry < evaluator.users.end(current);
            entry++) {
          int parent =
              links.parent(evaluator, evaluator.users.user(entry), evaluator.users.slot(entry));
          if (parent >= 0 && parent != item.index() && !seen.get(parent)) {
            seen.set(parent);
            found.add(parent);
          }
        }
      }
      int[] sorted = inFileOrder(found, seen);
      evaluator.spend(sorted.length);
      return Aggregate.of(
          Aggregate.Kind.SET, new InstanceMembers(evaluator.population, sorted, sorted.length));
    }

    /** Sorts the instances, whose bits are set, and clears those bits. */
    private static int[] inFileOrder(IntList found, BitSet seen) {
      int[] instances = found.toArray();
      int first = Integer.MAX_VALUE;
      int last = 0;
      for (int instance : instances) {
        first = Math.min(first, instance);
        last = Math.max(last, instance);
      }
      // Where they lie close together, reading the bits is quicker than sorting.
      if ((last - first) / Long.SIZE < instances.length) {
        for (int i = 0, next = first; i < instances.length; i++) {
          instances[i] = seen.nextSetBit(next);
          next = instances[i] + 1;
        }
      } else {
        Arrays.sort(instances);
      }
      for (int instance : instances) {
        seen.clear(instance);
      }
      return instances;
    }
  }
}
