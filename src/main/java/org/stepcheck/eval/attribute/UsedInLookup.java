package org.stepcheck.eval.attribute;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.Observation;
import org.stepcheck.eval.cache.ThreadCaches;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.ArrayMembers;
import org.stepcheck.eval.value.FileInstance;
import org.stepcheck.eval.value.InstanceMembers;
import org.stepcheck.eval.value.Members;
import org.stepcheck.eval.value.Value;
import org.stepcheck.schema.Role;
import org.stepcheck.schema.TypeSet;
import org.stepcheck.typing.Users;

/** Looks up the users of an instance in one role, or in any. */
public final class UsedInLookup {
  /**
   * The observation that the subject has this many users. The lookup is null if the file has no
   * instance that could play the role.
   */
  private record UserCount(@Nullable UsedInLookup lookup, int count) implements Observation {
    @Override
    public boolean holdsFor(Evaluator evaluator, int instance) {
      return lookup == null
          ? !evaluator.population.mayLackUsers(instance)
          : lookup.count(evaluator, instance, count) == count;
    }
  }

  public final @Nullable Role role;
  private final boolean countsUses;

  /**
   * Unless {@code countsUses}, a user is listed once however often one attribute names the
   * instance.
   */
  public UsedInLookup(@Nullable Role role, boolean countsUses) {
    this.role = role;
    this.countsUses = countsUses;
  }

  public static boolean plays(Role role, @Nullable TypeSet user, int slot) {
    if (user == null || !user.has(role.entity())) {
      return false;
    }
    TypeSet.Slot used = user.slots().get(slot);
    return used.original() == role.attribute() && !used.derived();
  }

  public Members of(Evaluator evaluator, Value value) {
    if (!(value instanceof FileInstance instance)) {
      return ArrayMembers.EMPTY;
    }
    if (instance.isAnonymous() && count(evaluator, instance, 0) == 0) {
      return ArrayMembers.EMPTY;
    }
    evaluator.doubtful |= evaluator.population.mayLackUsers(instance.index());
    return of(evaluator, instance.index());
  }

  /** How many users an anonymous instance has; -1 if that is in doubt or above {@code most}. */
  public int count(Evaluator evaluator, FileInstance instance, int most) {
    int count = count(evaluator, instance.peekIndex(), most);
    if (count >= 0) {
      boolean roleIsEmpty = role != null && evaluator.population.extent(role.entity()).length == 0;
      if (!roleIsEmpty || evaluator.population.hasAnyDoubt()) {
        evaluator.observe(instance, new UserCount(roleIsEmpty ? null : this, count));
      }
    }
    return count;
  }

  private int count(Evaluator evaluator, int instance, int most) {
    Users users = evaluator.users;
    int count = 0;
    for (int entry = users.start(instance), end = users.end(instance); entry < end; entry++) {
      if (counts(evaluator, instance, entry) && ++count > most) {
        return -1;
      }
    }
    return evaluator.population.mayLackUsers(instance) ? -1 : count;
  }

  private boolean counts(Evaluator evaluator, int instance, int entry) {
    Users users = evaluator.users;
    int user = users.user(entry);
    if (role != null && !plays(role, evaluator.population.typeOf(user), users.slot(entry))) {
      return false;
    }
    return countsUses
        || entry == users.start(instance)
        || users.user(entry - 1) != user
        || users.slot(entry - 1) != users.slot(entry);
  }

  Members of(Evaluator evaluator, int instance) {
    Users users = evaluator.users;
    if (users.end(instance) - users.start(instance) <= ThreadCaches.LARGE) {
      return scan(evaluator, instance);
    }
    Map<Integer, Value> known = evaluator.caches.largeValues(this);
    if (known.get(instance) instanceof Aggregate kept) {
      return kept.members();
    }
    Members members = scan(evaluator, instance);
    known.put(instance, Aggregate.of(Aggregate.Kind.BAG, members));
    return members;
  }

  private Members scan(Evaluator evaluator, int instance) {
    Users users = evaluator.users;
    int start = users.start(instance);
    int end = users.end(instance);
    int[] found = null;
    int count = 0;
    for (int entry = start; entry < end; entry++) {
      if (counts(evaluator, instance, entry)) {
        found = found != null ? found : new int[end - entry];
        found[count++] = users.user(entry);
      }
    }
    return found == null
        ? ArrayMembers.EMPTY
        : new InstanceMembers(evaluator.population, found, count);
  }
}
