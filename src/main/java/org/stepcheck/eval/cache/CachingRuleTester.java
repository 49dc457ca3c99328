package org.stepcheck.eval.cache;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.NotEvaluated;
import org.stepcheck.eval.Observation;
import org.stepcheck.eval.Verdict;
import org.stepcheck.eval.value.FileInstance;
import org.stepcheck.eval.value.Value;
import org.stepcheck.schema.TypeSet;

/**
 * Tests one condition on many subjects, and reuses verdicts. For one thread.
 *
 * <p>Many rules learn little about their subject: its types, how many coordinates it has, or which
 * representations hold it. The verdict then holds for every instance of which the same is true. So
 * the rule gets its subject as an anonymous instance, which notices if the rule finds out which
 * instance it is. If the rule has made only {@link Observation}s, its verdict is reused for each
 * instance that matches them.
 */
public final class CachingRuleTester {
  /**
   * After this many verdicts in a row that could not be reused, caching is tried only now and then.
   */
  private static final int PATIENCE = 4;

  private static final int RETRY_EVERY = 64;

  /** Evaluates the condition in full. */
  public interface Test {
    Verdict on(Value subject);
  }

  private record CachedVerdict(Verdict verdict, Observation[] observations) {}

  /** What is known of one type set. Two verdicts are kept, since two kinds often alternate. */
  private static final class TypeCache {
    @Nullable CachedVerdict latest;
    @Nullable CachedVerdict earlier;
    int misses;
  }

  private final Evaluator evaluator;
  private final Test test;
  private @Nullable TypeCache[] byTypeSet = new TypeCache[0];

  public CachingRuleTester(Evaluator evaluator, Test test) {
    this.evaluator = evaluator;
    this.test = test;
  }

  /** Throws {@link NotEvaluated} if the evaluator gives up. */
  public Verdict on(Value subject) {
    return subject instanceof FileInstance instance ? on(instance.index()) : test.on(subject);
  }

  /** Throws {@link NotEvaluated} if the evaluator gives up. */
  public Verdict on(int instance) {
    TypeSet types = evaluator.population.typeOf(instance);
    if (types == null || !evaluator.shortcuts) {
      return test.on(evaluator.instance(instance));
    }
    TypeCache cache = cacheOf(types.id());
    if (cache.misses >= PATIENCE && cache.misses++ % RETRY_EVERY != 0) {
      return test.on(evaluator.instance(instance));
    }
    Verdict known = reused(cache.latest, instance);
    known = known != null ? known : reused(cache.earlier, instance);
    if (known == null) {
      return watch(cache, instance);
    }
    cache.misses = 0;
    return known;
  }

  /**
   * Passes over instances for which the rule is known to hold.
   *
   * @return the position of the first that needs {@link #on(int)}, or {@code end}
   */
  public int skipHolding(int[] instances, int first, int end) {
    evaluator.doubtful = false;
    for (int position = first; position < end; position++) {
      int instance = instances[position];
      TypeSet types = evaluator.population.typeOf(instance);
      TypeCache cache =
          types == null || types.id() >= byTypeSet.length ? null : byTypeSet[types.id()];
      if (cache == null
          || cache.misses > 0
          || !(holds(cache.latest, instance) || holds(cache.earlier, instance))) {
        return position;
      }
    }
    return end;
  }

  private boolean holds(@Nullable CachedVerdict cached, int instance) {
    return cached != null && cached.verdict() == Verdict.HOLDS && applies(cached, instance);
  }

  private @Nullable Verdict reused(@Nullable CachedVerdict cached, int instance) {
    evaluator.doubtful = false;
    return cached != null && applies(cached, instance) ? cached.verdict() : null;
  }

  private boolean applies(CachedVerdict cached, int instance) {
    for (Observation observation : cached.observations()) {
      if (!observation.holdsFor(evaluator, instance)) {
        return false;
      }
    }
    return true;
  }

  private Verdict watch(TypeCache cache, int instance) {
    FileInstance subject = FileInstance.anonymous(evaluator.population, instance);
    evaluator.observations.clear();
    Verdict verdict = test.on(subject);
    if (subject.isAnonymous() && verdict != Verdict.SKIPPED) {
      cache.earlier = cache.latest;
      List<Observation> learnt = evaluator.observations;
      cache.latest = new CachedVerdict(verdict, learnt.toArray(new Observation[learnt.size()]));
      // The next subject is likely to be of the same kind.
      cache.misses = 0;
    } else {
      cache.misses++;
    }
    return verdict;
  }

  private TypeCache cacheOf(int typeSet) {
    if (typeSet >= byTypeSet.length) {
      byTypeSet = Arrays.copyOf(byTypeSet, typeSet + 32);
    }
    TypeCache cache = byTypeSet[typeSet];
    if (cache == null) {
      cache = new TypeCache();
      byTypeSet[typeSet] = cache;
    }
    return cache;
  }
}
