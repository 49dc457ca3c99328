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
  private volatile @Nullable Set<NamedType> reachable;

  SelectType(List<NamedType> members) {
    this.members = members;
  }

  /** The members as listed, some of which may be selects themselves. */
  public List<NamedType> members() {
    return members;
  }

  /** The members, with those of nested selects too. */
  public Set<NamedType> reachable() {
    Set<NamedType> all = reachable;
    if (all == null) {
      all = new LinkedHashSet<>();
      Deque<NamedType> pending = new ArrayDeque<>(members);
      while (!pending.isEmpty()) {
        NamedType member = pending.poll();
        if (all.add(member) && member.base() instanceof SelectType nested) {
          pending.addAll(nested.members);
        }
      }
      reachable = all;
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
