package org.exactsdp.internal.exact.real;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.run.Run;

/** Exact numbers in decimals. */
public final class Decimals {
  private Decimals() {}

  /**
   * Returns each p(t)/q0(t) at the root t of q in the interval. It is correctly rounded, ties to
   * even, with every significant digit written.
   */
  public static List<String> of(
      List<BigInteger> q,
      List<BigInteger> q0,
      List<List<BigInteger>> numerators,
      Interval interval,
      int digits) {
    if (digits < 1) {
      throw new IllegalArgumentException("the number of digits must be at least 1");
    }
    PointBalls point = new PointBalls(q, q0, List.of(), interval, Run.plain());
    return numerators.stream().map(p -> quotient(point, p, q0, digits)).toList();
  }

  private static String quotient(
      PointBalls point, List<BigInteger> p, List<BigInteger> q0, int digits) {
    int bits = Math.toIntExact(digits * 10L / 3 + 16);
    Ball ball = point.relative(p, bits).rounded(bits);
    if (ball.isZero()) {
      return "0";
    }
    MathContext context = new MathContext(digits, RoundingMode.HALF_EVEN);
    BigDecimal low = round(ball.mid().subtract(ball.radius()), ball.exponent(), context);
    BigDecimal high = round(ball.mid().add(ball.radius()), ball.exponent(), context);
    if (low.compareTo(high) == 0) {
      return text(low, digits);
    }
    // The ball is far narrower than a last digit, so these two are neighbours.
    BigDecimal tie = low.add(high).multiply(new BigDecimal("0.5"));
    Rational exact = Rational.of(tie);
    List<BigInteger> gap =
        IntegerPolynomials.subtract(
            IntegerPolynomials.scale(p, exact.denominator()),
            IntegerPolynomials.scale(q0, exact.numerator()));
    int side = gap.isEmpty() ? 0 : point.relative(gap, 1).sign();
    return text(side == 0 ? tie.round(context) : side < 0 ? low : high, digits);
  }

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

  private static BigDecimal round(BigInteger mantissa, int exponent, MathContext context) {
    return exponent >= 0
        ? new BigDecimal(mantissa.shiftLeft(exponent), context)
        : new BigDecimal(mantissa)
            .divide(new BigDecimal(BigInteger.ONE.shiftLeft(-exponent)), context);
  }

  private static String text(BigDecimal value, int digits) {
    return value.setScale(value.scale() + digits - value.precision()).toString().replace('E', 'e');
  }
}
