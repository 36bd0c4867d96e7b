package org.exactsdp.internal.real;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.exactsdp.Rational;

/** Decimals that are correctly rounded, ties to even, with every significant digit written. */
final class Decimals {
  private Decimals() {}

  static String of(RealPoint point, List<Rational> affine, int digits) {
    if (digits < 1) {
      throw new IllegalArgumentException("the number of digits must be at least 1");
    }
    int bits = Math.toIntExact(digits * 10L / 3 + 16);
    Ball ball = point.relative(affine, bits).rounded(bits);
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
    List<Rational> gap = new ArrayList<>(affine);
    gap.set(0, affine.get(0).subtract(Rational.of(tie)));
    int side = point.sign(gap);
    return text(side == 0 ? tie.round(context) : side < 0 ? low : high, digits);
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
