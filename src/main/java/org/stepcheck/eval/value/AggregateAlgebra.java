package org.stepcheck.eval.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.stepcheck.eval.value.Aggregate.Kind;

/** Union, intersection, difference, subset and membership, all by instance equality. */
public final class AggregateAlgebra {
  private AggregateAlgebra() {}

  public static Truth isMember(Value value, Value collection) {
    if (!value.exists() || !(collection instanceof Aggregate aggregate)) {
      return Truth.UNKNOWN;
    }
    if (aggregate.members().contains(value)) {
      return Truth.TRUE;
    }
    return aggregate.members().holdsIndeterminate() ? Truth.UNKNOWN : Truth.FALSE;
  }

  public static Aggregate append(Aggregate aggregate, Value element) {
    if (aggregate.kind() == Kind.SET && aggregate.members().contains(element)) {
      return aggregate;
    }
    return Aggregate.of(aggregate.kind(), aggregate.members().append(element));
  }

  public static Aggregate prepend(Value element, Aggregate aggregate) {
    if (aggregate.isUnordered()) {
      return append(aggregate, element);
    }
    return union(single(aggregate.kind(), element), aggregate);
  }

  public static Aggregate union(Aggregate left, Aggregate right) {
    Kind kind = left.kind() == Kind.LITERAL ? right.kind() : left.kind();
    if (left.size() == 0) {
      return Aggregate.of(kind, kind == Kind.SET ? right.distinctMembers() : right.members());
    }
    Members members = kind == Kind.SET ? left.distinctMembers() : left.members();
    for (int i = 0; i < right.size(); i++) {
      Value member = right.get(i);
      if (kind != Kind.SET || !members.contains(member)) {
        members = members.append(member);
      }
    }
    return Aggregate.of(kind, members);
  }

  public static Aggregate intersection(Aggregate left, Aggregate right) {
    if (left.kind() != Kind.SET && right.kind() != Kind.SET) {
      return Aggregate.of(Kind.BAG, matched(left, right, true));
    }
    // A set of type names answers look-ups without being written out.
    boolean scanLeft =
        right.members() instanceof TypeNames
            || (!(left.members() instanceof TypeNames) && left.size() <= right.size());
    Members scanned = (scanLeft ? left : right).distinctMembers();
    return Aggregate.of(Kind.SET, filtered(scanned, (scanLeft ? right : left).members(), true));
  }

  public static Aggregate difference(Aggregate left, Aggregate right) {
    return Aggregate.of(
        left.kind(),
        left.kind() == Kind.SET
            ? filtered(left.members(), right.members(), false)
            : matched(left, right, false));
  }

  public static boolean isSubset(Aggregate part, Aggregate whole) {
    return difference(part, whole).size() == 0;
  }

  public static Aggregate single(Kind kind, Value element) {
    return Aggregate.of(kind, new ArrayMembers(new Value[] {element}, 1));
  }

  private static Members filtered(Members source, Members other, boolean present) {
    Value[] kept = new Value[source.size()];
    int count = 0;
    for (int i = 0; i < kept.length; i++) {
      Value member = source.get(i);
      if (other.contains(member) == present) {
        kept[count++] = member;
      }
    }
    return new ArrayMembers(kept, count);
  }

  /** The members of the source that pair off with one of the other, or those that do not. */
  private static Members matched(Aggregate source, Aggregate other, boolean paired) {
    if (source.size() < 2) {
      return filtered(source.members(), other.members(), paired);
    }
    Map<Value, Integer> available = other.counts();
    List<Value> kept = new ArrayList<>();
    for (int i = 0; i < source.size(); i++) {
      Value member = source.get(i);
      int count = available.getOrDefault(member, 0);
      available.put(member, count - 1);
      if ((count > 0) == paired) {
        kept.add(member);
      }
    }
    return ArrayMembers.of(kept);
  }
}
