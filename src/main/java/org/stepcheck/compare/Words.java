package org.stepcheck.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import org.stepcheck.finding.CountText;
import org.stepcheck.geometry.Vector;
import org.stepcheck.info.Figures;
import org.stepcheck.shape.unit.NumberFormatter;
import org.stepcheck.support.Internal;

/** Writes the figures in the sentences of a comparison, with no more digits than help. */
@Internal
public final class Words {
  /** By x, then y, then z, to the digits that are shown. */
  public static final Comparator<Vector> BY_PLACE =
      Comparator.<Vector>comparingLong(at -> Math.round(at.x() * 100))
          .thenComparingLong(at -> Math.round(at.y() * 100))
          .thenComparingLong(at -> Math.round(at.z() * 100));

  private static final int MOST_LISTED = 4;

  private Words() {}

  /** Such as {@code a, b and c}. A long list ends with how many more it has. */
  public static String listed(List<String> items) {
    if (items.size() > MOST_LISTED) {
      List<String> first = items.subList(0, MOST_LISTED - 1);
      return String.join(", ", first)
          + " and "
          + CountText.grouped(items.size() - first.size())
          + " more";
    }
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** Some points, in an order that does not depend on the file's. */
  public static String places(List<Vector> points) {
    return listed(points.stream().sorted(BY_PLACE).map(Words::point).toList());
  }

  /** A distance that passes the tolerance, to three digits, or to as many as show that it does. */
  public static String beyond(double distance, double tolerance) {
    return distance < 100 ? NumberFormatter.beside(distance, tolerance) : number(distance, 4);
  }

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
      boolean isEqual = Math.abs(after - before) <= 1e-9 * Math.abs(before);
      return is + (isEqual ? " mm³, as before" : " mm³, as before to five digits");
    }
    if (after > 10 * before || before > 10 * after) {
      return is + " mm³, was " + was + " mm³";
    }
    String sign = after > before ? "+" : "";
    String share = ", " + sign + number(100 * (after / before - 1), 2) + "%";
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
