package org.stepcheck.eval.node;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.attribute.UsedInLookup;
import org.stepcheck.eval.cache.ThreadCaches;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.ArrayMembers;
import org.stepcheck.eval.value.FileInstance;
import org.stepcheck.eval.value.Members;
import org.stepcheck.eval.value.StringValue;
import org.stepcheck.eval.value.Value;
import org.stepcheck.schema.Attribute;
import org.stepcheck.schema.EntityType;
import org.stepcheck.schema.Role;
import org.stepcheck.schema.Scope;
import org.stepcheck.schema.TypeSet;
import org.stepcheck.typing.Population;

/** USEDIN, ROLESOF, and the extent of an entity. */
public final class UsageNodes {
  private UsageNodes() {}

  public static final class UsedIn extends Node {
    public final Node target;
    private final Node role;
    private final Scope scope;
    private final Map<String, Optional<UsedInLookup>> lookups = new ConcurrentHashMap<>();
    private final @Nullable UsedInLookup fixed;

    public UsedIn(Node target, Node role, Scope scope) {
      this.target = target;
      this.role = role;
      this.scope = scope;
      String written = ConstantNode.textOf(role);
      fixed = written == null ? null : lookupFor(written);
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      Value used = target.evaluate(evaluator, frame);
      UsedInLookup lookup =
          fixed != null
              ? fixed
              : role.evaluate(evaluator, frame) instanceof StringValue name
                  ? lookupFor(name.text())
                  : null;
      Members users = lookup == null ? ArrayMembers.EMPTY : lookup.of(evaluator, used);
      return users.size() == 0 ? Aggregate.EMPTY_BAG : Aggregate.of(Aggregate.Kind.BAG, users);
    }

    /**
     * The number of users, if the target is the anonymous subject and has only a few. Otherwise -1.
     */
    int countForSubject(Evaluator evaluator, Value[] frame) {
      return fixed != null
              && target instanceof VariableNodes.Local local
              && frame[local.slot] instanceof FileInstance instance
              && instance.isAnonymous()
          ? fixed.count(evaluator, instance, ThreadCaches.LARGE)
          : -1;
    }

    /** The entity of the users, if the rule writes out a role. */
    public @Nullable EntityType entity() {
      return fixed == null || fixed.role == null ? null : fixed.role.entity();
    }

    private @Nullable UsedInLookup lookupFor(String name) {
      Optional<UsedInLookup> lookup = lookups.get(name);
      if (lookup == null) {
        Role named = scope.role(name);
        lookup =
            named == null && !name.isEmpty()
                ? Optional.empty()
                : Optional.of(new UsedInLookup(named, false));
        lookups.put(name, lookup);
      }
      return lookup.orElse(null);
    }
  }

  public static final class RolesOf extends Node {
    private final Node target;

    public RolesOf(Node target) {
      this.target = target;
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      if (!(target.evaluate(evaluator, frame) instanceof FileInstance instance)) {
        return Aggregate.EMPTY_SET;
      }
      Population population = evaluator.population;
      evaluator.doubtful |= population.mayLackUsers(instance.index());
      Set<Attribute> attributes = new LinkedHashSet<>();
      for (int entry = evaluator.users.start(instance.index());
          entry < evaluator.users.end(instance.index());
          entry++) {
        TypeSet user = Objects.requireNonNull(population.typeOf(evaluator.users.user(entry)));
        attributes.add(user.slots().get(evaluator.users.slot(entry)).original());
      }
      List<Value> roles = new ArrayList<>();
      for (Attribute attribute : attributes) {
        for (String entity : population.schema().qualifiedNames(attribute.owner())) {
          roles.add(StringValue.of(entity + "." + attribute.name().toUpperCase(Locale.ROOT)));
        }
      }
      return Aggregate.of(Aggregate.Kind.SET, ArrayMembers.of(roles));
    }
  }

  public static final class Extent extends Node {
    public final EntityType entity;

    public Extent(EntityType entity) {
      this.entity = entity;
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      evaluator.doubtful |= evaluator.population.mayLackMembers(entity);
      return evaluator.evaluation.extent(entity);
    }
  }
}
