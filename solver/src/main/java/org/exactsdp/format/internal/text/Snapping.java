package org.exactsdp.format.internal.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;
import org.exactsdp.Rational;

/**
 * The first rule for the short fraction that a rounded decimal stands for. Results that list no
 * replacements depend on it, so it must not change.
 *
 * <p>A random number has a fraction of denominator at most q within an interval of width w with a
 * chance of about q² w / 3. A fraction is much shorter than the decimal when q² w is small.
 */
final class Snapping {
  static final int LEAST_DIGITS = 6;

  private static final int DOUBLE_DIGITS = 16;
  private static final MathContext SHORT_DECIMAL = new MathContext(10);
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private Snapping() {}

  /** Tells whether a decimal is no integer and is long enough, its trailing zeros included. */
  static boolean isLong(BigDecimal decimal) {
    return decimal.precision() >= LEAST_DIGITS
        && decimal.scale() > 0
        && decimal.unscaledValue().remainder(BigInteger.TEN.pow(decimal.scale())).signum() != 0;
  }

  /** Returns a much shorter number, not the same, that rounds to a long decimal or its double. */
  static Optional<Rational> shorter(BigDecimal decimal) {
    BigDecimal size = decimal.abs();
    BigDecimal slack = size.ulp().multiply(HALF);
    return ofDouble(size, slack)
        .or(() -> simplest(size.subtract(slack), size.add(slack), margin(size.precision())))
        .map(found -> decimal.signum() < 0 ? found.negate() : found)
        .filter(found -> !found.equals(Rational.of(decimal)));
  }

  /** Looks among the numbers that have the same double, if the digits say more than it does. */
  private static Optional<Rational> ofDouble(BigDecimal size, BigDecimal slack) {
    double nearest = size.precision() < DOUBLE_DIGITS ? 0 : size.doubleValue();
    if (nearest < Double.MIN_NORMAL || nearest >= Double.MAX_VALUE) {
      return Optional.empty();
    }
    BigDecimal exact = new BigDecimal(nearest);
    BigDecimal low = exact.add(new BigDecimal(Math.nextDown(nearest))).multiply(HALF);
    BigDecimal high = exact.add(new BigDecimal(Math.nextUp(nearest))).multiply(HALF);
    // 1e-20 and 0.123456789 are short as decimals though not as fractions.
    BigDecimal brief = size.round(SHORT_DECIMAL);
    if (low.compareTo(brief) <= 0 && brief.compareTo(high) <= 0) {
      return Optional.of(Rational.of(brief));
    }
    return simplest(
        low.min(size.subtract(slack)), high.max(size.add(slack)), margin(DOUBLE_DIGITS));
  }

  private static BigInteger margin(int digits) {
    return BigInteger.TEN.pow(Math.max(2, digits / 4));
  }

  /** Follows the continued fraction that the ends share, while q² w stays below 1 / margin. */
  static Optional<Rational> simplest(BigDecimal low, BigDecimal high, BigInteger margin) {
    int scale = Math.max(0, Math.max(low.scale(), high.scale()));
    BigInteger lowTop = low.movePointRight(scale).toBigIntegerExact();
    BigInteger highTop = high.movePointRight(scale).toBigIntegerExact();
    BigInteger lowBottom = BigInteger.TEN.pow(scale);
    BigInteger highBottom = lowBottom;
    BigInteger longest = lowBottom.divide(highTop.subtract(lowTop).multiply(margin)).sqrt();
    BigInteger[] p = {BigInteger.ZERO, BigInteger.ONE};
    BigInteger[] q = {BigInteger.ONE, BigInteger.ZERO};
    while (true) {
      BigInteger[] split = lowTop.divideAndRemainder(lowBottom);
      BigInteger ceiling = split[1].signum() == 0 ? split[0] : split[0].add(BigInteger.ONE);
      boolean last = ceiling.multiply(highBottom).compareTo(highTop) <= 0;
      BigInteger term = last ? ceiling : split[0];
      p = new BigInteger[] {p[1], term.multiply(p[1]).add(p[0])};
      q = new BigInteger[] {q[1], term.multiply(q[1]).add(q[0])};
      if (q[1].compareTo(longest) > 0) {
        return Optional.empty();
      }
      if (last) {
        return Optional.of(new Rational(p[1], q[1]));
      }
      // The rests are inverted, which exchanges the ends.
      BigInteger highRest = highTop.subtract(term.multiply(highBottom));
      lowTop = highBottom;
      highTop = lowBottom;
      lowBottom = highRest;
      highBottom = split[1];
    }
  }
}
