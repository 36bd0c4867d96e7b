package org.exactsdp.format.internal.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.Stream;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.linear.Vectors;

/** Exact numbers for formats that have decimals but no fractions. */
public final class Scaling {
  private static final int SHORT_SCALE_BITS = 32;

  private Scaling() {}

  /**
   * Returns 1 if all the numbers are decimals, and otherwise a factor that makes them integers. If
   * that would be long it only makes them decimals, since floating-point solvers read the result.
   */
  public static Rational factor(Stream<Rational> numbers) {
    BigInteger common = Vectors.commonDenominator(numbers.toList());
    BigInteger rest = common.divide(common.gcd(BigInteger.TEN.pow(common.bitLength())));
    boolean whole = !rest.equals(BigInteger.ONE) && common.bitLength() <= SHORT_SCALE_BITS;
    return Rational.of(whole ? common : rest);
  }

  /** Returns a positive multiple of the pencil whose entries are decimals. */
  public static Pencil decimal(Pencil pencil) {
    Rational factor = factor(entries(pencil));
    SymmetricMatrix zero = SymmetricMatrix.zero(pencil.size());
    return new Pencil(pencil.matrices().stream().map(matrix -> zero.plus(factor, matrix)).toList());
  }

  public static Stream<Rational> entries(Pencil pencil) {
    return pencil.matrices().stream().flatMap(matrix -> matrix.lowerTriangle().stream());
  }

  /** Writes a number whose denominator divides a power of 10, with every digit. */
  public static String decimal(Rational number) {
    return new BigDecimal(number.numerator())
        .divide(new BigDecimal(number.denominator()))
        .toString();
  }

  /** Returns the shortest decimal that is exactly this number, if there is one. */
  public static Optional<BigDecimal> asDecimal(Rational number) {
    BigInteger bottom = number.denominator();
    return BigInteger.TEN.modPow(BigInteger.valueOf(bottom.bitLength()), bottom).signum() == 0
        ? Optional.of(new BigDecimal(number.numerator()).divide(new BigDecimal(bottom)))
        : Optional.empty();
  }

  /** Says how a program's value follows from that of the file written for it. */
  public static String valueMap(Rational scale, Rational shift) {
    StringBuilder formula = new StringBuilder();
    Terms.append(formula, scale.toString(), "v", "*");
    Terms.append(formula, shift.toString(), "", "*");
    return "if v is this file's optimal value, the original program's is " + formula;
  }
}
