package org.stepcheck.eval.node;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.cache.RepeatedWorkCache;
import org.stepcheck.eval.shortcut.QueryPlan;
import org.stepcheck.eval.shortcut.QueryPlanner;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.ArrayMembers;
import org.stepcheck.eval.value.FileInstance;
import org.stepcheck.eval.value.Indeterminate;
import org.stepcheck.eval.value.IntegerValue;
import org.stepcheck.eval.value.Members;
import org.stepcheck.eval.value.Truth;
import org.stepcheck.eval.value.Value;

/** QUERY. Over a large source, a plan may name the few members that can possibly match. */
public final class QueryNode extends Node {
  private static final int WORTH_A_PLAN = 8;

  /** After this many tests that took steps of their own, their results are worth remembering. */
  private static final int WORTH_REMEMBERING = 32;

  public final Node source;
  public final int slot;
  public final Node condition;
  public final int hash = System.identityHashCode(this);
  private final QueryPlanner planner;
  private final RepeatedWorkCache cache;
  public boolean countsOnly;

  /** Counts up to {@link #WORTH_REMEMBERING}. Threads may race, which only delays that. */
  private int slowTests;

  private boolean remembersTests;

  public QueryNode(
      Node source, int slot, Node condition, QueryPlanner planner, RepeatedWorkCache cache) {
    this.source = source;
    this.slot = slot;
    this.condition = condition;
    this.planner = planner;
    this.cache = cache;
  }

  @Override
  public Value evaluate(Evaluator evaluator, Value[] frame) {
    Value[] key = cache.key(evaluator, frame);
    Value known = key == null ? null : cache.find(evaluator, key);
    if (known != null) {
      return known;
    }
    long before = evaluator.steps;
    Value result = run(evaluator, frame);
    long steps = evaluator.steps - before;
    if (RepeatedWorkCache.isCostly(steps)) {
      cache.remember(evaluator, key, result, steps);
    }
    return result;
  }

  private Value run(Evaluator evaluator, Value[] frame) {
    if (!(source.evaluate(evaluator, frame) instanceof Aggregate all)) {
      return Indeterminate.NONE;
    }
    if (countsOnly) {
      return IntegerValue.of(select(evaluator, frame, all.members(), null));
    }
    if (all.kind() == Aggregate.Kind.ARRAY) {
      return blanked(evaluator, frame, all);
    }
    List<Value> kept = new ArrayList<>();
    select(evaluator, frame, all.members(), kept);
    return Aggregate.of(
        all.kind(),
        kept.size() == all.size()
            ? all.members()
            : kept.isEmpty() ? ArrayMembers.EMPTY : ArrayMembers.of(kept));
  }

  /**
   * Turns this query into {@code SIZEOF(QUERY(...))}, which needs no result to be built.
   *
   * <p>Over an ARRAY this counts the matches. The standard keeps the other members in place as
   * {@code ?}, but then no rule of the form {@code SIZEOF(QUERY(...)) = 0} could ever hold.
   */
  public Node counted() {
    countsOnly = true;
    return typed(null);
  }

  private int select(
      Evaluator evaluator, Value[] frame, Members members, @Nullable List<Value> kept) {
    int size = members.size();
    QueryPlan plan =
        size > WORTH_A_PLAN && evaluator.shortcuts && !evaluator.doubtful ? planner.plan() : null;
    QueryPlan.Candidates candidates =
        plan == null ? null : plan.candidates(evaluator, frame, members);
    Node test =
        candidates == null || candidates.condition() == null ? condition : candidates.condition();
    int[] positions = candidates == null ? null : candidates.positions();
    int rounds = positions == null ? size : positions.length;
    evaluator.spend(rounds);
    int count = 0;
    for (int i = 0; i < rounds && !evaluator.doubtful; i++) {
      Value member = members.get(positions == null ? i : positions[i]);
      frame[slot] = member;
      if (test == condition
          ? matches(evaluator, frame, member)
          : test.test(evaluator, frame) == Truth.TRUE) {
        count++;
        if (kept != null) {
          kept.add(member);
        }
      }
    }
    return count;
  }

  private boolean matches(Evaluator evaluator, Value[] frame, Value member) {
    if (remembersTests
        && evaluator.shortcuts
        && member instanceof FileInstance instance
        && !instance.isAnonymous()) {
      return evaluator.caches.recentTests.matches(evaluator, this, frame, instance.index());
    }
    long before = evaluator.steps;
    boolean matches = condition.test(evaluator, frame) == Truth.TRUE;
    if (evaluator.steps > before
        && slowTests < WORTH_REMEMBERING
        && ++slowTests == WORTH_REMEMBERING) {
      remembersTests = planner.readsOnlyTheMember();
    }
    return matches;
  }

  private Value blanked(Evaluator evaluator, Value[] frame, Aggregate array) {
    evaluator.spend(array.size());
    Value[] items = array.members().toArray();
    for (int i = 0; i < items.length && !evaluator.doubtful; i++) {
      frame[slot] = items[i];
      if (!items[i].exists() || condition.test(evaluator, frame) != Truth.TRUE) {
        items[i] = Indeterminate.NONE;
      }
    }
    return array.withMembers(new ArrayMembers(items, items.length));
  }
}
