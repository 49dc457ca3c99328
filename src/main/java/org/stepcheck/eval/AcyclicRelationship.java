package org.stepcheck.eval;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.FileInstance;
import org.stepcheck.eval.value.LogicalValue;
import org.stepcheck.eval.value.StringValue;
import org.stepcheck.eval.value.TypeNaming;
import org.stepcheck.eval.value.TypeTest;
import org.stepcheck.eval.value.Value;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.schema.Role;
import org.stepcheck.schema.Scope;
import org.stepcheck.schema.TypeSet;

/**
 * The test that an assembly does not contain itself, which as written walks every path to the top
 * from every usage. Where all above a usage is free of cycles, the answer is TRUE at once.
 */
final class AcyclicRelationship implements Shortcut {
  private final Role related;
  private final AccessNodes.Reader relating;
  private final TypeNaming naming;
  private final Map<String, Parents> byType = new ConcurrentHashMap<>();

  AcyclicRelationship(Program program, Scope scope) {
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
    TypeSet types = relation.types();
    int slot = types == null ? -1 : types.slotOf(related.attribute());
    if (slot < 0
        || evaluator.population.isDoubtful(relation.index(), slot)
        || !parents.follows(types, slot)) {
      return null;
    }
    long value = evaluator.population.value(relation.index(), slot);
    if (!InstanceGraph.isReference(value) || InstanceGraph.target(value) != child.index()) {
      return null;
    }
    Ancestry.Reach reach = evaluator.ancestry(parents).of(evaluator, child.index());
    return reach.doubtful() || reach.cyclic() ? null : LogicalValue.TRUE;
  }

  private final class Parents implements Ancestry.Links {
    private final TypeTest type;

    Parents(TypeTest type) {
      this.type = type;
    }

    boolean follows(@Nullable TypeSet user, int slot) {
      return user != null && Usage.plays(related, user, slot) && type.holds(user);
    }

    @Override
    public int parent(Evaluator evaluator, int user, int slot) {
      return follows(evaluator.population.typeOf(user), slot)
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
