package org.stepcheck.part21.text;

import com.fasterxml.jackson.core.io.NumberInput;

/** Reads the number tokens that the parser has already found well formed. */
public final class NumberTokens {
  /** A double holds every integer below this. */
  private static final long EXACT_LIMIT = 1L << 53;

  /** A number without an exponent that is shorter than this is below 1E50. */
  public static final int MODEST_LENGTH = 50;

  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private NumberTokens() {}

  /** The integer at an offset; one beyond 64 bits counts as the nearest that fits. */
  public static long integer(byte[] bytes, int start) {
    boolean negative = bytes[start] == '-';
    long value = 0;
    for (int at = negative || bytes[start] == '+' ? start + 1 : start;
        Scanner.isDigit(bytes[at]);
        at++) {
      int digit = bytes[at] - '0';
      if (value >= EXACT_LIMIT && value > (Long.MAX_VALUE - digit) / 10) {
        return negative ? Long.MIN_VALUE : Long.MAX_VALUE;
      }
      value = value * 10 + digit;
    }
    return negative ? -value : value;
  }

  /**
   * The nearest double. If the digits and the power of ten are both exact as doubles, one
   * multiplication or division gives it.
   */
  public static double real(byte[] bytes, int start) {
    boolean negative = bytes[start] == '-';
    int at = negative || bytes[start] == '+' ? start + 1 : start;
    long digits = 0;
    int point = -1;
    for (int b = bytes[at]; ; b = bytes[++at]) {
      if (b >= '0' && b <= '9' && digits < EXACT_LIMIT) {
        digits = digits * 10 + (b - '0');
      } else if (b == '.' && point < 0) {
        point = at;
      } else {
        break;
      }
    }
    long exponent = point < 0 ? 0 : point + 1L - at;
    if ((bytes[at] | 0x20) == 'e') {
      exponent += Math.max(-1L << 40, Math.min(integer(bytes, at + 1), 1L << 40));
    }
    if (digits >= EXACT_LIMIT
        || exponent >= POWERS_OF_TEN.length
        || exponent <= -POWERS_OF_TEN.length) {
      return longReal(bytes, start);
    }
    double value =
        exponent < 0
            ? digits / POWERS_OF_TEN[(int) -exponent]
            : digits * POWERS_OF_TEN[(int) exponent];
    return negative ? -value : value;
  }

  /**
   * Many exporters write 17 digits, for which Jackson's parser is several times the JDK's speed.
   */
  private static double longReal(byte[] bytes, int start) {
    char[] text = new char[end(bytes, start) - start];
    for (int i = 0; i < text.length; i++) {
      text[i] = (char) bytes[start + i];
    }
    return NumberInput.parseDouble(text, true);
  }

  /** Whether the number is short and has no positive exponent, which keeps it below 1E50. */
  public static boolean isModest(byte[] bytes, int start) {
    int at = start + 1;
    while (bytes[at] <= '9' && bytes[at] >= '.') {
      at++;
    }
    return at - start < MODEST_LENGTH && ((bytes[at] | 0x20) != 'e' || bytes[at + 1] == '-');
  }

  static int end(byte[] bytes, int start) {
    int at = start;
    while (Scanner.isDigit(bytes[at])
        || bytes[at] == '.'
        || bytes[at] == '-'
        || bytes[at] == '+'
        || (bytes[at] | 0x20) == 'e') {
      at++;
    }
    return at;
  }
}
