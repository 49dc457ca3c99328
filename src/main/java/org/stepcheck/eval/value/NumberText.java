package org.stepcheck.eval.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** FORMAT and VALUE: numbers to text and back. */
public final class NumberText {
  private static final Pattern SYMBOLIC =
      Pattern.compile("([+-]?)(\\d{1,4})(?:\\.(\\d{1,3}))?([IFE])");
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d{1,18}");
  private static final Pattern REAL = Pattern.compile("[+-]?\\d++(\\.\\d*+([eE][+-]?\\d++)?)?");

  private NumberText() {}

  public static Value parse(String text) {
    String trimmed = text.strip();
    if (INTEGER.matcher(trimmed).matches()) {
      return IntegerValue.of(Long.parseLong(trimmed));
    }
    return REAL.matcher(trimmed).matches()
        ? RealValue.of(Double.parseDouble(trimmed))
        : Indeterminate.NONE;
  }

  public static Value format(NumberValue number, String pattern) {
    if (!Double.isFinite(number.asDouble())) {
      return Indeterminate.NONE;
    }
    BigDecimal exact =
        number instanceof IntegerValue
            ? BigDecimal.valueOf(number.asLong())
            : BigDecimal.valueOf(number.asDouble());
    String standard = number instanceof IntegerValue ? "7I" : "10E";
    Matcher symbolic = SYMBOLIC.matcher(pattern.isEmpty() ? standard : pattern);
    if (symbolic.matches()) {
      return StringValue.of(symbolic(exact, symbolic));
    }
    return pattern.indexOf('#') < 0 ? Indeterminate.NONE : StringValue.of(picture(exact, pattern));
  }

  private static String symbolic(BigDecimal number, Matcher pattern) {
    int width = Integer.parseInt(pattern.group(2));
    String kind = pattern.group(4);
    int byDefault = kind.equals("E") ? Math.max(1, width - 7) : 2;
    int decimals =
        kind.equals("I")
            ? 0
            : pattern.group(3) == null ? byDefault : Integer.parseInt(pattern.group(3));
    String digits =
        String.format(Locale.ROOT, "%." + decimals + (kind.equals("E") ? "E" : "f"), number.abs());
    String sign = number.signum() < 0 ? "-" : pattern.group(1).equals("+") ? "+" : " ";
    int padding = Math.max(0, width - digits.length() - 1);
    return pattern.group(2).startsWith("0")
        ? sign + "0".repeat(padding) + digits
        : " ".repeat(padding) + sign + digits;
  }

  private static String picture(BigDecimal number, String pattern) {
    int point =
        pattern.indexOf('.') < 0
            ? pattern.length()
            : Math.max(pattern.indexOf('.'), pattern.lastIndexOf(','));
    int decimals = (int) pattern.substring(point).chars().filter(c -> c == '#').count();
    String plain = number.abs().setScale(decimals, RoundingMode.HALF_UP).toPlainString();
    StringBuilder digits = new StringBuilder(plain.replace(".", ""));
    boolean negative = number.signum() < 0;
    StringBuilder reversed = new StringBuilder();
    for (int i = pattern.length() - 1; i >= 0; i--) {
      char item = pattern.charAt(i);
      if (item == '#' && !digits.isEmpty()) {
        reversed.append(digits.charAt(digits.length() - 1));
        digits.setLength(digits.length() - 1);
      } else {
        reversed.append(decoration(item, negative, !digits.isEmpty()));
      }
    }
    boolean showsSign = pattern.chars().anyMatch(c -> c == '(' || c == '+' || c == '-');
    return (negative && !showsSign ? "-" : "") + digits + reversed.reverse();
  }

  private static char decoration(char item, boolean negative, boolean digitsRemain) {
    return switch (item) {
      case '#' -> ' ';
      case ',', '.' -> digitsRemain ? item : ' ';
      case '(', ')', '-' -> negative ? item : ' ';
      case '+' -> negative ? '-' : '+';
      default -> item;
    };
  }
}
