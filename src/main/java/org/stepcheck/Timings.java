package org.stepcheck;

import java.util.Map;

/**
 * Where the time of one check went, in nanoseconds.
 *
 * @param phases in the order in which they ran
 * @param rules summed over all threads; empty unless {@code timeRules} was set on the builder
 */
public record Timings(Map<String, Long> phases, Map<String, Long> rules) {
  public long total() {
    long total = 0;
    for (long nanos : phases.values()) {
      total += nanos;
    }
    return total;
  }
}
