package org.stepcheck.policy;

import java.util.List;
import org.stepcheck.finding.Finding;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.policy.baseline.ContentFingerprints;
import org.stepcheck.support.Internal;
import org.stepcheck.typing.Population;

/**
 * Tells similar findings of one file apart without using #ids or line numbers, which change with
 * each export.
 */
@FunctionalInterface
@Internal
public interface Fingerprints {
  /** For findings whose file is not at hand. */
  Fingerprints BY_MESSAGE = finding -> withoutPlaces(finding.message()).hashCode();

  /** Baselines store the result, so it must stay the same in later releases. */
  int of(Finding finding);

  /** Whether releases up to 0.2 left the finding out, as one of too many in its body. */
  default boolean wasLeftOut(Finding finding) {
    return false;
  }

  /**
   * Fingerprints that use the values of each finding's instance. Use them for one file, on one
   * thread.
   */
  static Fingerprints byContent(InstanceGraph graph) {
    return byContent(graph, List.of());
  }

  static Fingerprints byContent(InstanceGraph graph, List<Population> populations) {
    return new ContentFingerprints(graph, populations);
  }

  private static String withoutPlaces(String message) {
    StringBuilder text = new StringBuilder(message.length());
    boolean inPlace = false;
    for (int i = 0; i < message.length(); i++) {
      char character = message.charAt(i);
      if (!inPlace || !Character.isDigit(character)) {
        text.append(character);
        inPlace = character == '#' || message.startsWith("line ", i - "line".length());
      }
    }
    return text.toString();
  }
}
