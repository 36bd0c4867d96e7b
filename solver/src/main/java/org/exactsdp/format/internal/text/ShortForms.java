package org.exactsdp.format.internal.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.Fractions;
import org.exactsdp.internal.exact.lattice.Lattice;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.run.Run;

/**
 * Finds the short number that a computed double stands for. Each kind of short number is so sparse
 * that together they cover less than a millionth of the line, at the tolerance asked for.
 */
final class ShortForms {
  /** The fractions with q² w below this cover 3/π² of it. */
  static final double FRACTIONS = 5e-7;

  /** The (a + b√d)/c with c² |b| d w below this cover less than 6e-7, for the w of a double. */
  static final double SURDS = 8e-9;

  static final int LARGEST_RADICAND = 1000;

  /** What a few operations on doubles may lose: 4.5 to 9 units in the last place. */
  private static final BigDecimal RELATIVE_ERROR = new BigDecimal("1e-15");

  private static final MathContext SHORT_DECIMAL = new MathContext(7);

  /** Surds are looked for between 1 over this and this. */
  private static final double RANGE = 1e6;

  private final BigDecimal size;
  private final BigDecimal tolerance;

  /** Takes a positive number. If it was printed, its last digit may be rounded too. */
  ShortForms(BigDecimal size, boolean printed) {
    this.size = size;
    BigDecimal computing = size.multiply(RELATIVE_ERROR);
    tolerance = printed ? computing.add(size.ulp().multiply(new BigDecimal("0.5"))) : computing;
  }

  /** Tells whether the decimal may stand for a number. */
  boolean isNear(ShortNumber number) {
    return number.isWithin(Rational.of(tolerance), Rational.of(size));
  }

  /** Returns a short decimal or a short fraction, which may be the number itself. */
  Optional<ShortNumber> rational() {
    BigDecimal brief = size.round(SHORT_DECIMAL);
    if (brief.compareTo(size) != 0 && brief.subtract(size).abs().compareTo(tolerance) <= 0) {
      return Optional.of(ShortNumber.of(Rational.of(brief)));
    }
    BigInteger margin = BigInteger.valueOf(Math.round(1 / FRACTIONS));
    return Snapping.simplest(size.subtract(tolerance), size.add(tolerance), margin)
        .map(ShortNumber::of);
  }

  /** Tells whether the number has the size and the digits that {@link #surd} needs. */
  boolean mayBeSurd() {
    return size.doubleValue() > 1 / RANGE && size.doubleValue() < RANGE && longest() >= 2;
  }

  private double longest() {
    return SURDS / (2 * tolerance.doubleValue());
  }

  /** Returns a short a + b√d, from the shortest relation between 1, x and x². */
  Optional<ShortNumber> surd() {
    Matrix rows =
        Matrix.of(
            3,
            4,
            (i, j) -> Scalar.of(j < 3 ? BigInteger.valueOf(i == j ? 256 : 0) : scaledPower(i)));
    List<Scalar> relation =
        Lattice.reduce(rows.times(rows.transpose()), Run.plain()).orElseThrow().row(0);
    Rational lead = relation.get(2).rational();
    Rational linear = relation.get(1).rational();
    BigInteger discriminant =
        linear
            .multiply(linear)
            .subtract(Rational.of(4).multiply(lead).multiply(relation.get(0).rational()))
            .numerator();
    if (lead.isZero() || discriminant.signum() <= 0 || discriminant.bitLength() > 52) {
      return Optional.empty();
    }
    long radicand = discriminant.longValue();
    for (int d = 1; d <= LARGEST_RADICAND; d++) {
      if (radicand % d == 0 && ShortNumber.isSquare(radicand / d)) {
        Rational a = linear.negate().divide(lead.add(lead));
        Rational b = Rational.of(BigInteger.valueOf(radicand / d).sqrt()).divide(lead.add(lead));
        return Stream.of(new ShortNumber(a, b, d), new ShortNumber(a, b.negate(), d))
            .filter(found -> found.d() > 1 && length(found) <= longest() && isNear(found))
            .findAny();
      }
    }
    return Optional.empty();
  }

  private BigInteger scaledPower(int power) {
    return size.pow(power)
        .multiply(BigDecimal.valueOf(256))
        .divide(tolerance, 0, RoundingMode.HALF_EVEN)
        .toBigInteger();
  }

  /** Returns c² |b| d for (a + b√d)/c in lowest terms. */
  private static double length(ShortNumber surd) {
    double c = Fractions.commonDenominator(List.of(surd.a(), surd.b())).doubleValue();
    return c * c * c * surd.b().abs().doubleValue() * surd.d();
  }
}
