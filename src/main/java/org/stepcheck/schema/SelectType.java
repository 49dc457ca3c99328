package org.stepcheck.schema;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A select, with the members of its base and of its extensions. */
public final class SelectType implements Type {
  private final List<NamedType> members;
  private final boolean entitiesOnly;
  private volatile @Nullable Set<NamedType> reachable;

  SelectType(List<NamedType> members, boolean entitiesOnly) {
    this.entitiesOnly = entitiesOnly;
    this.members = members;
  }

  /** The members as listed, some of which may be selects themselves. */
  public List<NamedType> members() {
    return members;
  }

  /** Whether this is a GENERIC_ENTITY select, or extends one. */
  public boolean isEntitiesOnly() {
    return entitiesOnly;
  }

  /**
   * The members, with those of nested selects too. A GENERIC_ENTITY select holds only instances,
   * whatever it lists.
   */
  public Set<NamedType> reachable() {
    Set<NamedType> all = reachable;
    if (all == null) {
      all = search();
      reachable = all;
    }
    return all;
  }

  /**
   * Follows unrestricted selects before GENERIC_ENTITY ones. A nested select that is reached
   * through both kinds then keeps all its members.
   */
  private Set<NamedType> search() {
    Set<NamedType> all = new LinkedHashSet<>();
    Deque<NamedType> anyKind = new ArrayDeque<>();
    Deque<NamedType> entities = new ArrayDeque<>();
    // ArrayDeque.addAll would have the JVM link a lambda, which slows the start of every run.
    members.forEach((entitiesOnly ? entities : anyKind)::add);
    while (!anyKind.isEmpty() || !entities.isEmpty()) {
      boolean limited = anyKind.isEmpty();
      NamedType member = (limited ? entities : anyKind).poll();
      if (member.base() instanceof SelectType nested) {
        if (all.add(member)) {
          nested.members.forEach((limited || nested.entitiesOnly ? entities : anyKind)::add);
        }
      } else if (!limited || member.base() instanceof EntityType) {
        all.add(member);
      }
    }
    return all;
  }

  public boolean admits(TypeSet types) {
    Set<NamedType> all = reachable();
    for (EntityType entity : types.entities()) {
      if (all.contains(entity)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the type, or one that it is built on, is a member. */
  public boolean admits(DefinedType type) {
    for (Type step = type; step instanceof DefinedType defined; step = defined.underlying()) {
      if (reachable().contains(defined)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String describe() {
    StringJoiner text = new StringJoiner(", ", "SELECT (", ")");
    for (NamedType member : members) {
      text.add(member.name());
    }
    return text.toString();
  }
}
