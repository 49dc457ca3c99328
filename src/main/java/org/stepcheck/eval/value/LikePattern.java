package org.stepcheck.eval.value;

/** The LIKE operator. */
public final class LikePattern {
  private LikePattern() {}

  /** Follows every way of matching at once, so that no pattern takes more than quadratic time. */
  public static boolean matches(String text, String pattern) {
    int[] target = text.codePoints().toArray();
    int[] items = pattern.codePoints().toArray();
    boolean[] reached = new boolean[target.length + 1];
    reached[0] = true;
    int next = 0;
    while (next < items.length) {
      boolean negated = items[next] == '!' && next + 1 < items.length;
      next += negated ? 1 : 0;
      boolean escaped = items[next] == '\\' && next + 1 < items.length;
      next += escaped ? 1 : 0;
      int item = items[next++];
      boolean isRun = !escaped && !negated && (item == '*' || item == '&' || item == '$');
      reached =
          isRun
              ? afterRun(target, reached, item)
              : afterCharacter(target, reached, item, escaped, negated);
    }
    return reached[target.length];
  }

  private static boolean[] afterRun(int[] target, boolean[] reached, int item) {
    boolean[] after = new boolean[reached.length];
    boolean running = false;
    for (int i = 0; i < after.length; i++) {
      running |= reached[i];
      boolean endsWord = item == '$' && i < target.length && target[i] == ' ';
      after[i] = running && (item == '*' || i == target.length || endsWord);
      running &= !endsWord;
    }
    return after;
  }

  private static boolean[] afterCharacter(
      int[] target, boolean[] reached, int item, boolean escaped, boolean negated) {
    boolean[] after = new boolean[reached.length];
    for (int i = 0; i < target.length; i++) {
      after[i + 1] = reached[i] && (escaped ? target[i] == item : fits(target[i], item)) != negated;
    }
    return after;
  }

  private static boolean fits(int character, int item) {
    return switch (item) {
      case '@' -> Character.isLetter(character);
      case '^' -> Character.isUpperCase(character);
      case '#' -> character >= '0' && character <= '9';
      case '?' -> true;
      default -> character == item;
    };
  }
}
