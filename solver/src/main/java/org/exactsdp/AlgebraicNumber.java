package org.exactsdp;

import java.math.BigInteger;
import java.util.List;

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
}
