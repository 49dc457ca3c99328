package org.stepcheck.eval.cache;

import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.value.Truth;

/**
 * Remembers whether pairs of instances are equal in value. It has a fixed size, so a new answer may
 * replace an old one.
 */
public final class EqualityCache {
  private static final int BITS = 14;

  private final long[] pairs = new long[1 << BITS];
  private final @Nullable Truth[] answers = new Truth[1 << BITS];

  /**
   * The remembered answer, or null. The high bits of the key must be well mixed, since they pick
   * the slot.
   */
  public @Nullable Truth get(long pair) {
    return pairs[slot(pair)] == pair ? answers[slot(pair)] : null;
  }

  public void put(long pair, Truth answer) {
    pairs[slot(pair)] = pair;
    answers[slot(pair)] = answer;
  }

  private static int slot(long pair) {
    return (int) (pair >>> (Long.SIZE - BITS));
  }
}
