package org.stepcheck.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.stepcheck.geometry.Vector;
import org.stepcheck.info.Figures;
import org.stepcheck.support.Internal;

/** Writes the figures in the sentences of a comparison, with no more digits than help. */
@Internal
public final class Words {
  private Words() {}

  /** To so many significant digits, but never rounded before the decimal point. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal clean = new BigDecimal(value).round(new MathContext(digits + 6));
    return plain(
        Math.abs(value) >= Math.pow(10, digits)
            ? clean.setScale(0, RoundingMode.HALF_UP)
            : clean.round(new MathContext(digits)));
  }

  /** A value as somebody typed it. */
  public static String exact(double value) {
    return number(value, 9);
  }

  /** A length to a micrometre, or to two digits if it is smaller than a hundredth. */
  public static String length(double value) {
    return Math.abs(value) < 0.01 ? number(value, 2) : decimals(value, 3);
  }

  /** Such as {@code (20, 15, 10.5)}. */
  public static String point(Vector point) {
    return "("
        + String.join(", ", decimals(point.x(), 2), decimals(point.y(), 2), decimals(point.z(), 2))
        + ")";
  }

  /** Such as {@code 40 × 30 × 10 mm}. */
  public static String size(Figures.Bounds box) {
    return String.join(
            " × ",
            decimals(box.max().x() - box.min().x(), 3),
            decimals(box.max().y() - box.min().y(), 3),
            decimals(box.max().z() - box.min().z(), 3))
        + " mm";
  }

  /** Such as {@code 11942 mm³, was 12000 mm³ (-58 mm³, -0.48%)}. */
  public static String volumeChange(double before, double after) {
    String was = number(before, 5);
    String is = number(after, 5);
    // Below this share, the difference is the error of measuring.
    if (Math.abs(after - before) <= 2e-6 * Math.abs(before)) {
      return is + " mm³, as before";
    }
    String sign = after > before ? "+" : "";
    String share = before == 0 ? "" : ", " + sign + number(100 * (after / before - 1), 2) + "%";
    return (is + " mm³" + (is.equals(was) ? "" : ", was " + was + " mm³"))
        + (" (" + sign + number(after - before, 3) + " mm³" + share + ")");
  }

  /** To so many decimals at most. */
  public static String decimals(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    return plain(
        new BigDecimal(value)
            .setScale(decimals + 3, RoundingMode.HALF_UP)
            .setScale(decimals, RoundingMode.HALF_UP));
  }

  private static String plain(BigDecimal value) {
    return value.signum() == 0 ? "0" : value.stripTrailingZeros().toPlainString();
  }
}
