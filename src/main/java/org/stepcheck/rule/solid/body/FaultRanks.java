package org.stepcheck.rule.solid.body;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.stepcheck.finding.Finding;
import org.stepcheck.typing.Population;

/**
 * Which findings come after the fifth of their rule in their body. Releases up to 0.2 left those
 * out, so their baselines do not list them. Thread-safe.
 */
public final class FaultRanks {
  private static final int ONCE_LISTED = 5;

  private record Place(String rule, long instance) {}

  /** Bodies may share a fault, which then has the best of its ranks. */
  private final Map<Place, Integer> ranks = new ConcurrentHashMap<>();

  private FaultRanks() {}

  public static FaultRanks of(Population population) {
    return population.index(FaultRanks.class, unused -> new FaultRanks());
  }

  void add(Finding finding, int rank) {
    ranks.merge(new Place(finding.key(), finding.instance()), rank, Math::min);
  }

  /** Ask after the rules have run. */
  public boolean isAfterFifth(Finding finding) {
    return ranks.getOrDefault(new Place(finding.key(), finding.instance()), 0) > ONCE_LISTED;
  }
}
