package org.stepcheck.eval.shortcut;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.Program;
import org.stepcheck.eval.attribute.UsedInLookup;
import org.stepcheck.eval.node.AccessNodes;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.FileInstance;
import org.stepcheck.eval.value.LogicalValue;
import org.stepcheck.eval.value.StringValue;
import org.stepcheck.eval.value.Truth;
import org.stepcheck.eval.value.TypeNaming;
import org.stepcheck.eval.value.TypeTest;
import org.stepcheck.eval.value.Value;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.schema.Role;
import org.stepcheck.schema.Scope;
import org.stepcheck.schema.TypeSet;

/**
 * The test that an assembly does not contain itself, which as written walks every path to the top
 * from every usage. One search for cycles answers it for all.
 */
final class AcyclicRelationship implements Shortcut {
  private final Role related;
  private final AccessNodes.Reader relating;
  private final TypeNaming naming;
  private final boolean failsBelowCycles;
  private final Map<String, Parents> byType = new ConcurrentHashMap<>();

  /** The published function also fails for a usage that lies below a cycle, and not on it. */
  AcyclicRelationship(Program program, Scope scope, boolean failsBelowCycles) {
    this.failsBelowCycles = failsBelowCycles;
    related =
        Objects.requireNonNull(
            scope.role(
                scope.name() + ".product_definition_relationship.related_product_definition"));
    relating =
        new AccessNodes.Reader(program, "relating_product_definition", related.entity(), false);
    naming = program.naming(scope);
  }

  @Override
  public @Nullable Value apply(Evaluator evaluator, Value[] frame) {
    if (!(frame[0] instanceof FileInstance relation
        && frame[1] instanceof Aggregate relatives
        && relatives.size() == 1
        && relatives.get(0) instanceof FileInstance child
        && frame[2] instanceof StringValue type)) {
      return null;
    }
    Parents parents = byType.computeIfAbsent(type.text(), name -> new Parents(naming.test(name)));
    int parent = parentOf(evaluator, parents, relation, child);
    if (parent < 0) {
      return null;
    }
    ReachabilityIndex index = evaluator.ancestry(parents);
    ReachabilityIndex.Reach above = index.of(evaluator, parent);
    if (above.doubtful()) {
      return null;
    }
    return LogicalValue.of(
        Truth.of(
            !above.cyclic() || (!failsBelowCycles && !index.areOnOneCycle(parent, child.index()))));
  }

  /**
   * Where the relation leads from the child, if it is one of the links that are followed; else -1.
   */
  private int parentOf(
      Evaluator evaluator, Parents parents, FileInstance relation, FileInstance child) {
    TypeSet types = relation.types();
    int slot = types == null ? -1 : types.slotOf(related.attribute());
    if (slot < 0 || evaluator.population.isDoubtful(relation.index(), slot)) {
      return -1;
    }
    long value = evaluator.population.value(relation.index(), slot);
    int parent =
        InstanceGraph.isReference(value) && InstanceGraph.target(value) == child.index()
            ? parents.parent(evaluator, relation.index(), slot)
            : -1;
    evaluator.doubtful = false;
    return parent;
  }

  private final class Parents implements ReachabilityIndex.Links {
    private final TypeTest type;

    Parents(TypeTest type) {
      this.type = type;
    }

    @Override
    public int parent(Evaluator evaluator, int user, int slot) {
      TypeSet types = evaluator.population.typeOf(user);
      return types != null
              && UsedInLookup.plays(related, types, slot)
              && type.holds(types)
              && relating.read(evaluator, evaluator.instance(user)) instanceof FileInstance parent
          ? parent.index()
          : -1;
    }

    @Override
    public int mark(Evaluator evaluator, int user, int slot) {
      return -1;
    }
  }
}
