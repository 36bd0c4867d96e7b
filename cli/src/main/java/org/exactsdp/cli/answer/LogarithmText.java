package org.exactsdp.cli.answer;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Interval;
import org.exactsdp.Rational;

/** An objective made of logarithms, which is a factor times ln |v| for the program's value v. */
final class LogarithmText {
  private static final int MOST_DIGITS = 1000;

  /** Square roots halve the logarithm at most 40 times, and doubling it back loses 13 digits. */
  private static final int GUARD_DIGITS = 25;

  private static final BigDecimal NEAR_ONE = new BigDecimal("0.001");
  private static final String SUBJECT = ", the objective as it is written";

  private LogarithmText() {}

  /** Returns it for an exact value, correctly rounded. */
  static String of(Rational factor, AlgebraicNumber value, int digits) {
    Interval exact = ValueCells.around(value, 1);
    if (value.degree() == 1 && exact.low().isZero()) {
      return infinity(factor) + SUBJECT;
    }
    if (value.degree() == 1 && exact.low().abs().equals(Rational.ONE)) {
      return "0" + SUBJECT;
    }
    // The logarithm is transcendental, so it is no tie, and the loop ends.
    MathContext shown = new MathContext(Math.min(digits, MOST_DIGITS), RoundingMode.HALF_EVEN);
    for (int working = shown.getPrecision() + 5; ; working *= 2) {
      Interval around = ValueCells.around(value, working);
      List<BigDecimal> ends = ends(factor, List.of(around.low(), around.high()), working);
      BigDecimal low = ends.get(0).round(shown);
      if (low.compareTo(ends.get(1).round(shown)) == 0) {
        return "~ " + low.toString().replace('E', 'e') + SUBJECT;
      }
    }
  }

  /** Returns bounds on it, from bounds on the value, whose sign is the factor's. */
  static String of(Rational factor, Interval value, int digits) {
    int shown = Math.min(digits, MOST_DIGITS);
    List<Rational> finite =
        Stream.of(value.low(), value.high())
            .filter(end -> end.signum() == factor.signum())
            .toList();
    if (finite.isEmpty()) {
      return infinity(factor) + SUBJECT;
    }
    List<BigDecimal> ends = ends(factor, finite, shown + 5);
    String low = EnclosureAnswer.outward(Rational.of(ends.get(0)), shown, RoundingMode.FLOOR);
    String high = EnclosureAnswer.outward(Rational.of(ends.get(1)), shown, RoundingMode.CEILING);
    String bounds =
        finite.size() == 2
            ? "between " + low + " and " + high
            : factor.signum() > 0 ? "at most " + high : "at least " + low;
    return bounds + SUBJECT;
  }

  private static String infinity(Rational factor) {
    return factor.signum() > 0 ? "-infinity" : "+infinity";
  }

  /** Returns a lower and an upper bound on the factor times ln |v|, for each of some v. */
  private static List<BigDecimal> ends(Rational factor, List<Rational> values, int places) {
    MathContext context = new MathContext(places + GUARD_DIGITS);
    BigDecimal scale = decimal(factor, context);
    List<BigDecimal> logarithms =
        values.stream()
            .map(v -> logarithm(decimal(v.abs(), context), context).multiply(scale))
            .sorted()
            .toList();
    BigDecimal error = scale.abs().movePointLeft(places);
    return List.of(
        logarithms.get(0).subtract(error), logarithms.get(logarithms.size() - 1).add(error));
  }

  private static BigDecimal decimal(Rational number, MathContext context) {
    return new BigDecimal(number.numerator()).divide(new BigDecimal(number.denominator()), context);
  }

  /** Takes square roots until x is near 1, and then sums 2 artanh((x - 1)/(x + 1)). */
  private static BigDecimal logarithm(BigDecimal number, MathContext context) {
    BigDecimal x = number;
    BigDecimal scale = BigDecimal.valueOf(2);
    for (; x.subtract(BigDecimal.ONE).abs().compareTo(NEAR_ONE) > 0; scale = scale.add(scale)) {
      x = x.sqrt(context);
    }
    BigDecimal power = x.subtract(BigDecimal.ONE).divide(x.add(BigDecimal.ONE), context);
    BigDecimal square = power.multiply(power, context);
    BigDecimal sum = BigDecimal.ZERO;
    // Each term gains six digits.
    for (int k = 1; 3 * k < context.getPrecision() + 6; k += 2) {
      sum = sum.add(power.divide(BigDecimal.valueOf(k), context), context);
      power = power.multiply(square, context);
    }
    return sum.multiply(scale);
  }
}
