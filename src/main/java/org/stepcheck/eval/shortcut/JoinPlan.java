package org.stepcheck.eval.shortcut;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.NotEvaluated;
import org.stepcheck.eval.compile.ExpressionCompiler;
import org.stepcheck.eval.node.ConstantNode;
import org.stepcheck.eval.node.Node;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.Members;
import org.stepcheck.eval.value.Value;
import org.stepcheck.express.Expression;
import org.stepcheck.schema.BuiltIn;
import org.stepcheck.support.IntList;

/**
 * A hash join, for a query that is run again and again over one source with a condition such as
 * {@code x :=: member.a} or {@code x IN member.items}. The member's side is the key, the other the
 * probe.
 */
final class JoinPlan implements QueryPlan {
  /** If more members than this share a hash, a deeper hash is tried. */
  private static final int CROWDED = 16;

  private enum Match {
    SAME,
    EQUAL,
    PROBE_IN_KEY,
    KEY_IN_PROBE
  }

  /**
   * The positions of a source's members, by key. A member whose key is missing or doubtful is a
   * candidate for every probe.
   */
  private static final class Index {
    final Members source;
    final Map<Object, IntList> byKey = new HashMap<>();
    int @Nullable [] always;
    ValueHash hash = ValueHash.shallow();

    Index(Members source) {
      this.source = source;
    }
  }

  private final Match match;
  private final int slot;
  private final Node key;
  private final Node probe;

  private JoinPlan(Match match, int slot, Node key, Node probe) {
    this.match = match;
    this.slot = slot;
    this.key = key;
    this.probe = probe;
  }

  /** Null where no index can answer the comparison. The member is in the given slot. */
  static @Nullable JoinPlan of(
      Expression.Binary comparison, boolean keyOnLeft, int slot, ExpressionCompiler compiler) {
    Match match =
        switch (comparison.operator()) {
          case SAME -> Match.SAME;
          case EQUAL -> Match.EQUAL;
          case IN -> keyOnLeft ? Match.KEY_IN_PROBE : Match.PROBE_IN_KEY;
          default -> null;
        };
    if (match == null
        || BuiltIn.TYPEOF.isCalledBy(comparison.right())
        || BuiltIn.TYPEOF.isCalledBy(comparison.left())) {
      return null;
    }
    Node left = compiler.compile(comparison.left());
    Node right = compiler.compile(comparison.right());
    return new JoinPlan(match, slot, keyOnLeft ? left : right, keyOnLeft ? right : left);
  }

  boolean isConstant() {
    return probe instanceof ConstantNode;
  }

  @Override
  public @Nullable Candidates candidates(Evaluator evaluator, Value[] frame, Members source) {
    if (!(evaluator.notes().get(this) instanceof Index index) || index.source != source) {
      evaluator.notes().put(this, new Index(source));
      return null;
    }
    int[] always = index.always != null ? index.always : build(evaluator, frame, index);
    List<Object> wanted = hashes(evaluator, frame, probe, index.hash);
    if (wanted == null) {
      return null;
    }
    IntList positions = new IntList();
    for (Object hash : wanted) {
      IntList found = index.byKey.get(hash);
      for (int i = 0; found != null && i < found.size(); i++) {
        positions.add(found.get(i));
      }
    }
    return new Candidates(IntList.union(positions.toSortedSet(), always), null);
  }

  private int[] build(Evaluator evaluator, Value[] frame, Index index) {
    int[] always = fill(evaluator, frame, index);
    if (match == Match.EQUAL && index.hash.wasCutShort() && isCrowded(index)) {
      // The keys may differ only further down, as the datums of two parts do.
      index.hash = ValueHash.deep();
      always = fill(evaluator, frame, index);
    }
    index.always = always;
    return always;
  }

  private static boolean isCrowded(Index index) {
    for (IntList positions : index.byKey.values()) {
      if (positions.size() > CROWDED) {
        return true;
      }
    }
    return false;
  }

  private int[] fill(Evaluator evaluator, Value[] frame, Index index) {
    IntList always = new IntList();
    index.byKey.clear();
    for (int position = 0; position < index.source.size(); position++) {
      frame[slot] = index.source.get(position);
      List<Object> hashes = hashes(evaluator, frame, key, index.hash);
      if (hashes == null) {
        always.add(position);
        continue;
      }
      for (Object hash : hashes) {
        index.byKey.computeIfAbsent(hash, unused -> new IntList()).add(position);
      }
    }
    return always.toSortedSet();
  }

  /** What one side can match, or null where the comparison might be other than TRUE or FALSE. */
  private @Nullable List<Object> hashes(
      Evaluator evaluator, Value[] frame, Node side, ValueHash hash) {
    boolean itsMembers = match == (side == key ? Match.PROBE_IN_KEY : Match.KEY_IN_PROBE);
    int depth = evaluator.depth;
    List<Object> hashes = null;
    try {
      Value value = side.evaluate(evaluator, frame);
      if (!itsMembers && value.exists()) {
        hashes = List.of(match == Match.EQUAL ? hash.of(evaluator, value) : value);
      } else if (itsMembers
          && value instanceof Aggregate aggregate
          && !aggregate.members().holdsIndeterminate()) {
        evaluator.spend(aggregate.size());
        hashes = Arrays.asList((Object[]) aggregate.members().toArray());
      }
    } catch (NotEvaluated e) {
      if (e.isRunaway()) {
        throw e;
      }
      // The query as written may never reach this side, so it is left to find out.
      evaluator.depth = depth;
    }
    boolean doubtful = evaluator.doubtful;
    evaluator.doubtful = false;
    return doubtful ? null : hashes;
  }
}
