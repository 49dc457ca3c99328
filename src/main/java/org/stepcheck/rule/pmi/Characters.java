package org.stepcheck.rule.pmi;

import java.util.function.IntPredicate;

/** Looks at each character of a text. A stream or a pattern would slow the start of every run. */
final class Characters {
  private Characters() {}

  static String matching(String text, IntPredicate test) {
    StringBuilder kept = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      if (test.test(text.charAt(i))) {
        kept.append(text.charAt(i));
      }
    }
    return kept.toString();
  }

  static boolean all(String text, IntPredicate test) {
    return matching(text, test).length() == text.length();
  }
}
