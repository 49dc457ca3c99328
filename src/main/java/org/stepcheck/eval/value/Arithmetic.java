package org.stepcheck.eval.value;

/** The arithmetic operators. Whatever has no numeric answer is {@code ?}. */
public final class Arithmetic {
  /** Integer results beyond this carry on as reals, so that nothing overflows. */
  private static final double INTEGER_LIMIT = 9e18;

  private Arithmetic() {}

  public static Value add(NumberValue left, NumberValue right) {
    double sum = left.asDouble() + right.asDouble();
    return staysInteger(left, right, sum)
        ? IntegerValue.of(left.asLong() + right.asLong())
        : RealValue.of(sum);
  }

  public static Value subtract(NumberValue left, NumberValue right) {
    double difference = left.asDouble() - right.asDouble();
    return staysInteger(left, right, difference)
        ? IntegerValue.of(left.asLong() - right.asLong())
        : RealValue.of(difference);
  }

  public static Value multiply(NumberValue left, NumberValue right) {
    double product = left.asDouble() * right.asDouble();
    return staysInteger(left, right, product)
        ? IntegerValue.of(left.asLong() * right.asLong())
        : RealValue.of(product);
  }

  public static Value divide(NumberValue left, NumberValue right) {
    return RealValue.of(left.asDouble() / right.asDouble());
  }

  /** DIV: the quotient that goes with {@link #modulo}. */
  public static Value quotient(NumberValue left, NumberValue right) {
    long divisor = right.asLong();
    return divisor == 0
        ? Indeterminate.NONE
        : IntegerValue.of(Long.signum(divisor) * Math.floorDiv(left.asLong(), Math.abs(divisor)));
  }

  /** MOD: the remainder, with the sign of the divisor. */
  public static Value modulo(NumberValue left, NumberValue right) {
    long divisor = right.asLong();
    return divisor == 0
        ? Indeterminate.NONE
        : IntegerValue.of(Long.signum(divisor) * Math.floorMod(left.asLong(), Math.abs(divisor)));
  }

  public static Value power(NumberValue base, NumberValue exponent) {
    double power = Math.pow(base.asDouble(), exponent.asDouble());
    if (exponent.asLong() < 0 || !staysInteger(base, exponent, power)) {
      return RealValue.of(power);
    }
    long result = 1;
    long square = base.asLong();
    for (long bits = exponent.asLong(); bits > 0; bits >>= 1) {
      result *= (bits & 1) == 1 ? square : 1;
      square *= square;
    }
    return IntegerValue.of(result);
  }

  public static Value negate(NumberValue number) {
    return subtract(IntegerValue.of(0), number);
  }

  private static boolean staysInteger(NumberValue left, NumberValue right, double result) {
    return left instanceof IntegerValue
        && right instanceof IntegerValue
        && Math.abs(result) < INTEGER_LIMIT;
  }
}
