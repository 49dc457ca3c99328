package org.stepcheck.eval;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.cache.FunctionResultCache;
import org.stepcheck.eval.value.Value;
import org.stepcheck.support.Internal;

/**
 * Detects endless recursion and endless loops: in a pure language, a state that comes back once
 * will come back for ever. It uses Brent's method, which compares each state with the one saved at
 * the last power of two.
 */
@Internal
public final class RepetitionDetector {
  /** Detection starts at this round. Sound rules seldom get so far, and so pay nothing for it. */
  public static final int FIRST_ROUND = 32;

  private @Nullable Object savedPlace;
  private Value[] savedState = new Value[0];
  private long savedRound;

  /** Whether this state, at a call depth or loop count of {@code round}, was met before. */
  public boolean repeats(long round, Object place, Value[] state, int count) {
    if (round > savedRound
        && place == savedPlace
        && FunctionResultCache.identical(savedState, state, count)) {
      return true;
    }
    if ((round & (round - 1)) == 0) {
      savedRound = round;
      savedPlace = place;
      savedState = Arrays.copyOf(state, count);
    }
    return false;
  }
}
