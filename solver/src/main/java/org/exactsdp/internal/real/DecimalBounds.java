package org.exactsdp.internal.real;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.exactsdp.Rational;

/** Decimals for the ends and the middle of an interval. */
public final class DecimalBounds {
  private DecimalBounds() {}

  /** Returns a number rounded to a multiple of 10^exponent. */
  public static BigDecimal round(Rational number, int exponent, RoundingMode mode) {
    return new BigDecimal(number.numerator())
        .divide(new BigDecimal(number.denominator()), -exponent, mode);
  }

  /** Returns the e with 10^e &lt;= |number| &lt; 10^(e + 1), for a number other than 0. */
  public static int exponent(Rational number) {
    BigDecimal leading =
        new BigDecimal(number.numerator())
            .divide(new BigDecimal(number.denominator()), new MathContext(1, RoundingMode.DOWN));
    return leading.precision() - 1 - leading.scale();
  }

  /** Returns a decimal that is within one unit of its last digit of both ends. */
  public static String middle(Rational low, Rational high, int digits) {
    Rational middle = low.add(high).divide(Rational.of(2));
    int unit = (middle.abs().compareTo(Rational.ONE) < 0 ? -1 : exponent(middle)) + 1 - digits;
    if (!low.equals(high)) {
      Rational width = high.subtract(low);
      int below = exponent(width);
      boolean power = width.equals(Rational.of(BigDecimal.ONE.scaleByPowerOfTen(below)));
      unit = Math.max(unit, power ? below : below + 1);
    }
    return round(middle, unit, RoundingMode.HALF_EVEN)
        .toString()
        .replace('E', 'e')
        .replace("e+", "e");
  }
}
