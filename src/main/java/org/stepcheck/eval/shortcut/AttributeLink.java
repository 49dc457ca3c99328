package org.stepcheck.eval.shortcut;

import java.util.Objects;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.Program;
import org.stepcheck.eval.attribute.UsedInLookup;
import org.stepcheck.eval.node.AccessNodes;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.FileInstance;
import org.stepcheck.schema.Role;
import org.stepcheck.schema.Scope;
import org.stepcheck.support.IntList;
import org.stepcheck.typing.Users;

/**
 * Follows one attribute between instances, in either direction, and raises doubt as a rule would.
 */
final class AttributeLink {
  private final Role role;
  private final AccessNodes.Reader reader;

  /**
   * The attribute must be one that the replaced function uses, so that the schema is sure to have
   * it.
   */
  AttributeLink(Program program, Scope scope, String entity, String attribute) {
    role = Objects.requireNonNull(scope.role(scope.name() + "." + entity + "." + attribute));
    reader = new AccessNodes.Reader(program, attribute, role.entity(), true);
  }

  /** The instance that the attribute refers to; -1 if there is none, or the user is -1. */
  int target(Evaluator evaluator, int user) {
    return user >= 0
            && reader.read(evaluator, evaluator.instance(user)) instanceof FileInstance target
        ? target.index()
        : -1;
  }

  /** The instances in the attribute, if it is an aggregate. */
  int[] targets(Evaluator evaluator, int user) {
    IntList found = new IntList();
    if (reader.read(evaluator, evaluator.instance(user)) instanceof Aggregate members) {
      for (int i = 0; i < members.size(); i++) {
        if (members.get(i) instanceof FileInstance member) {
          found.add(member.index());
        }
      }
    }
    return found.toArray();
  }

  /** The instances that refer to any of the targets by this attribute, in file order. */
  int[] users(Evaluator evaluator, int... targets) {
    Users users = evaluator.users;
    IntList found = new IntList();
    for (int target : targets) {
      evaluator.doubtful |= evaluator.population.mayLackUsers(target);
      for (int entry = users.start(target); entry < users.end(target); entry++) {
        if (isPlayedBy(evaluator, users.user(entry), users.slot(entry))) {
          found.add(users.user(entry));
        }
      }
    }
    return found.toSortedSet();
  }

  boolean isPlayedBy(Evaluator evaluator, int user, int slot) {
    return UsedInLookup.plays(role, evaluator.population.typeOf(user), slot);
  }
}
