package org.stepcheck.eval.cache;

import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.ArrayMembers;
import org.stepcheck.eval.value.BuiltInstance;
import org.stepcheck.eval.value.Members;
import org.stepcheck.eval.value.Value;

/** The results of one function, loop or query by its inputs, for one thread. */
public final class FunctionResultCache {
  /** A call cheaper than this is not worth an entry. */
  static final int WORTHWHILE_STEPS = 4;

  private static final int MAX_ENTRIES = 1 << 16;
  private static final int TRIAL_ENTRIES = 512;
  private static final int MAX_HASHED_MEMBERS = 16;

  /** A result, and whether computing it read something doubtful. */
  private static final class Entry {
    private final int hash;
    private final Value[] arguments;
    final Value result;
    final boolean doubtful;
    private final long steps;
    private @Nullable Entry next;

    private Entry(int hash, Value[] arguments, Value result, boolean doubtful, long steps) {
      this.hash = hash;
      this.arguments = arguments;
      this.result = result;
      this.doubtful = doubtful;
      this.steps = steps;
    }
  }

  private @Nullable Entry[] table = new Entry[16];
  private int size;
  private long stored;
  private long stepsSaved;

  /**
   * The fewest steps that a call must take to be cached. It doubles while the cache saves less than
   * it costs.
   */
  private long threshold = WORTHWHILE_STEPS;

  /**
   * The cached result for the first {@code count} arguments, or null. On a hit, the evaluator's
   * doubt is set as it was then.
   */
  public @Nullable Value recall(Evaluator evaluator, Value[] arguments, int count) {
    if (size == 0) {
      return null;
    }
    int hash = hash(arguments, count);
    for (Entry entry = table[hash & (table.length - 1)]; entry != null; entry = entry.next) {
      if (entry.hash == hash && identical(entry.arguments, arguments, count)) {
        stepsSaved += entry.steps;
        evaluator.doubtful = entry.doubtful;
        return entry.result;
      }
    }
    return null;
  }

  public void remember(Value[] arguments, int count, Value result, boolean doubtful, long steps) {
    if (steps < threshold) {
      return;
    }
    if (++stored % TRIAL_ENTRIES == 0 && stepsSaved < stored) {
      threshold *= 2;
      clear();
    } else if (size >= MAX_ENTRIES) {
      clear();
    } else if (size >= table.length) {
      grow();
    }
    link(
        new Entry(
            hash(arguments, count), ArrayMembers.copy(arguments, count), result, doubtful, steps));
    size++;
  }

  private void clear() {
    table = new Entry[16];
    size = 0;
  }

  private void grow() {
    @Nullable Entry[] old = table;
    table = new Entry[old.length * 4];
    for (Entry first : old) {
      Entry entry = first;
      while (entry != null) {
        Entry next = entry.next;
        link(entry);
        entry = next;
      }
    }
  }

  private void link(Entry entry) {
    int bucket = entry.hash & (table.length - 1);
    entry.next = table[bucket];
    table[bucket] = entry;
  }

  private static int hash(Value[] arguments, int count) {
    int hash = 0;
    for (int i = 0; i < count; i++) {
      Value argument = arguments[i];
      boolean large =
          argument instanceof Aggregate aggregate && aggregate.size() > MAX_HASHED_MEMBERS;
      hash =
          (hash
                  + (large
                      ? System.identityHashCode(((Aggregate) argument).members())
                      : argument.hashCode()))
              * 0x9E3779B1;
    }
    return hash ^ (hash >>> 16);
  }

  /** Whether no function could tell the first {@code count} values of each apart. */
  public static boolean identical(Value[] left, Value[] right, int count) {
    for (int i = 0; i < count; i++) {
      if (!identical(left[i], right[i])) {
        return false;
      }
    }
    return true;
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean identical(@Nullable Value left, @Nullable Value right) {
    if (left == right) {
      return true;
    }
    if (left == null
        || right == null
        || left.getClass() != right.getClass()
        || left.type() != right.type()) {
      return false;
    }
    if (left instanceof Aggregate a && right instanceof Aggregate b) {
      return a.kind() == b.kind()
          && a.firstIndex() == b.firstIndex()
          && a.declared() == b.declared()
          && identical(a.members(), b.members());
    }
    if (left instanceof BuiltInstance a
        && right instanceof BuiltInstance b
        && a.layout() == b.layout()) {
      for (int slot = 0; slot < a.layout().slots().size(); slot++) {
        if (!identical(a.supplied(slot), b.supplied(slot))) {
          return false;
        }
      }
      return true;
    }
    return left.equals(right);
  }

  private static boolean identical(Members left, Members right) {
    if (left.size() != right.size()) {
      return false;
    }
    for (int i = 0; left != right && i < left.size(); i++) {
      if (!identical(left.get(i), right.get(i))) {
        return false;
      }
    }
    return true;
  }
}
