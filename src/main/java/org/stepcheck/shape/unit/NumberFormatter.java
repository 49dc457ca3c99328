package org.stepcheck.shape.unit;

import java.math.BigDecimal;
import java.math.MathContext;
import org.stepcheck.geometry.Vector;

/** Writes numbers for messages, the same in every locale. */
public final class NumberFormatter {
  /** Enough for a size in a message. */
  private static final int USUAL_DIGITS = 3;

  /** Enough to tell any two doubles apart. */
  private static final int MOST_DIGITS = 17;

  private NumberFormatter() {}

  /** Rounded to three significant digits. */
  public static String of(double value) {
    return of(value, USUAL_DIGITS);
  }

  /** Rounded to so many significant digits. */
  public static String of(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    double size = Math.abs(value);
    return size >= 1e-6 && size < 1e12 ? rounded.toPlainString() : rounded.toString();
  }

  /**
   * A value with three digits, or as many more as tell it from another. Call it both ways round to
   * write a value and its limit: 0.01004 beside 0.01.
   */
  public static String beside(double value, double other) {
    int digits = USUAL_DIGITS;
    while (digits < MOST_DIGITS && value != other && of(value, digits).equals(of(other, digits))) {
      digits++;
    }
    return of(value, digits);
  }

  /** A length to three digits, with its unit. */
  public static String millimetres(double length) {
    return of(length) + " mm";
  }

  /** A point, with its unit. */
  public static String place(Vector point) {
    return of(point) + " mm";
  }

  /** A point in millimetres, to a tenth of a micrometre. */
  public static String of(Vector point) {
    return "("
        + coordinate(point.x())
        + ", "
        + coordinate(point.y())
        + ", "
        + coordinate(point.z())
        + ")";
  }

  private static String coordinate(double value) {
    return of(Math.rint(value * 1e4) / 1e4, 6);
  }
}
