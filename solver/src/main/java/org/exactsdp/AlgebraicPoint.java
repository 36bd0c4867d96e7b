package org.exactsdp;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.exactsdp.internal.exact.integer.Fractions;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.exact.real.Decimals;

/**
 * A vector of real algebraic numbers: with t the one root of q in the interval, coordinate i is
 * coordinates[i](t) / q0(t). Polynomials are over Z, constant term first.
 *
 * @param q irreducible, primitive, with a positive leading coefficient
 * @param q0 the common denominator, not 0 at t
 * @param coordinates the numerators
 * @param interval holds t and no other root of q
 */
public record AlgebraicPoint(
    List<BigInteger> q,
    List<BigInteger> q0,
    List<List<BigInteger>> coordinates,
    Interval interval) {
  /** Copies the coefficients. */
  public AlgebraicPoint {
    q = List.copyOf(q);
    q0 = List.copyOf(q0);
    coordinates = coordinates.stream().<List<BigInteger>>map(List::copyOf).toList();
  }

  /** Returns a rational vector in this form. */
  public static AlgebraicPoint of(List<Rational> values) {
    BigInteger common = Fractions.commonDenominator(values);
    List<List<BigInteger>> numerators =
        Arrays.stream(Fractions.cleared(values, common)).map(List::of).toList();
    return new AlgebraicPoint(
        List.of(BigInteger.ZERO, BigInteger.ONE),
        List.of(common),
        numerators,
        new Interval(Rational.ZERO, Rational.ZERO));
  }

  /** Returns the degree of q. */
  public int degree() {
    return q.size() - 1;
  }

  /** Returns each coordinate as {@link AlgebraicNumber#decimal} writes it. */
  public List<String> decimals(int digits) {
    return Decimals.of(q, q0, coordinates, interval, digits);
  }

  /** Returns the point of one coordinate: an affine function, constant first, of this point. */
  public AlgebraicPoint image(List<Rational> affine) {
    BigInteger common = Fractions.commonDenominator(affine);
    BigInteger[] weights = Fractions.cleared(affine, common);
    List<BigInteger> sum = List.of();
    for (int i = 0; i < weights.length; i++) {
      sum =
          IntegerPolynomials.add(
              sum, IntegerPolynomials.scale(i == 0 ? q0 : coordinates.get(i - 1), weights[i]));
    }
    return new AlgebraicPoint(
        q,
        IntegerPolynomials.scale(q0, common),
        List.of(sum.isEmpty() ? List.of(BigInteger.ZERO) : sum),
        interval);
  }
}
