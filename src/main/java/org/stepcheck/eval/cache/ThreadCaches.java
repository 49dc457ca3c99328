package org.stepcheck.eval.cache;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.Routine;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.EntityValue;
import org.stepcheck.eval.value.FileInstance;
import org.stepcheck.eval.value.Value;

/** What one {@link Evaluator} remembers from rule to rule. */
public final class ThreadCaches {
  /**
   * Lists and sets of users above this size are cached, so that their look-up indexes are built
   * only once.
   */
  public static final int LARGE = 32;

  private record LastDerived(Routine derivation, int instance, Value value) {}

  public final RecentTests recentTests = new RecentTests();

  private @Nullable LastDerived lastDerived;
  private @Nullable EqualityCache equalityCache;
  private final IdentityHashMap<Object, Map<Integer, Value>> largeValues = new IdentityHashMap<>();
  private @Nullable FunctionResultCache[] resultCaches = new FunctionResultCache[64];

  /** The first equal value that the source gave for the instance, with its indexes. */
  public Value kept(Object source, int instance, Value value) {
    Value earlier = largeValues(source).putIfAbsent(instance, value);
    return earlier != null ? earlier : value;
  }

  /** The large values that one source has given, by instance. */
  public Map<Integer, Value> largeValues(Object source) {
    Map<Integer, Value> values = largeValues.get(source);
    if (values == null) {
      values = new HashMap<>();
      largeValues.put(source, values);
    }
    return values;
  }

  /** A loop over a derived array reads it once for each member, so the last such value is kept. */
  public Value derived(Evaluator evaluator, Routine derivation, EntityValue entity) {
    if (!evaluator.shortcuts
        || evaluator.doubtful
        || !(entity instanceof FileInstance instance)
        || instance.isAnonymous()) {
      return derivation.callWith(evaluator, entity);
    }
    LastDerived last = lastDerived;
    if (last != null && last.derivation() == derivation && last.instance() == instance.index()) {
      return last.value();
    }
    Value value = derivation.callWith(evaluator, entity);
    if (value instanceof Aggregate && !evaluator.doubtful) {
      lastDerived = new LastDerived(derivation, instance.index(), value);
    }
    return value;
  }

  public EqualityCache equalityCache() {
    if (equalityCache == null) {
      equalityCache = new EqualityCache();
    }
    return equalityCache;
  }

  public FunctionResultCache resultCache(int routine) {
    if (routine >= resultCaches.length) {
      resultCaches = Arrays.copyOf(resultCaches, routine * 2);
    }
    FunctionResultCache cache = resultCaches[routine];
    if (cache == null) {
      cache = new FunctionResultCache();
      resultCaches[routine] = cache;
    }
    return cache;
  }
}
