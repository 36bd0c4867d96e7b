package org.exactsdp;

import java.math.BigInteger;
import java.util.List;
import org.exactsdp.internal.exact.real.Decimals;

/**
 * A real algebraic number.
 *
 * @param minpoly its minimal polynomial over Z, constant term first: irreducible, primitive, with a
 *     positive leading coefficient
 * @param interval holds this root and no other
 */
public record AlgebraicNumber(List<BigInteger> minpoly, Interval interval) {
  /** Copies the coefficients. */
  public AlgebraicNumber {
    minpoly = List.copyOf(minpoly);
  }

  /** Returns a rational number in this form. */
  public static AlgebraicNumber of(Rational value) {
    return new AlgebraicNumber(
        List.of(value.numerator().negate(), value.denominator()), new Interval(value, value));
  }

  /** Returns the degree over Q. */
  public int degree() {
    return minpoly.size() - 1;
  }

  /**
   * Returns the number correctly rounded, ties to even, to so many significant digits: {@code
   * 1.414}, {@code -2.500e-9}, or {@code 0} for exactly 0.
   */
  public String decimal(int digits) {
    List<BigInteger> t = List.of(BigInteger.ZERO, BigInteger.ONE);
    return Decimals.of(minpoly, List.of(BigInteger.ONE), List.of(t), interval, digits).get(0);
  }
}
