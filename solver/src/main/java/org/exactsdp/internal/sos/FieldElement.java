package org.exactsdp.internal.sos;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.exactsdp.Rational;
import org.exactsdp.internal.integer.BigIntegers;
import org.exactsdp.internal.integer.IntegerPolynomials;
import org.exactsdp.internal.linear.Vectors;

/**
 * The element numerator(t) / denominator of Q[t] / q, always reduced and in lowest terms.
 *
 * @param q irreducible, with a positive leading coefficient
 * @param numerator one coefficient for each power of t below the degree of q
 */
record FieldElement(List<BigInteger> q, List<BigInteger> numerator, BigInteger denominator) {
  static FieldElement of(List<BigInteger> q, List<BigInteger> top, BigInteger bottom) {
    int degree = q.size() - 1;
    List<BigInteger> rest = new ArrayList<>(top);
    rest.addAll(Collections.nCopies(Math.max(0, degree - rest.size()), BigInteger.ZERO));
    BigInteger scale = bottom;
    while (rest.size() > degree) {
      BigInteger lead = rest.remove(rest.size() - 1);
      rest.replaceAll(c -> BigIntegers.multiply(c, q.get(degree)));
      scale = scale.multiply(q.get(degree));
      for (int k = 0; k < degree; k++) {
        int place = rest.size() - degree + k;
        rest.set(place, rest.get(place).subtract(BigIntegers.multiply(lead, q.get(k))));
      }
    }
    rest.add(scale);
    BigInteger content = IntegerPolynomials.content(rest).abs();
    rest.replaceAll(c -> c.divide(content));
    return new FieldElement(q, List.copyOf(rest.subList(0, degree)), rest.get(degree));
  }

  static FieldElement of(List<BigInteger> q, List<Rational> coefficients) {
    BigInteger common = Vectors.commonDenominator(coefficients);
    return of(q, List.of(Vectors.cleared(coefficients, common)), common);
  }

  boolean isZero() {
    return numerator.stream().allMatch(c -> c.signum() == 0);
  }

  List<Rational> coefficients() {
    List<Rational> coefficients = new ArrayList<>();
    for (BigInteger c : numerator) {
      coefficients.add(new Rational(c, denominator));
    }
    return coefficients;
  }

  FieldElement times(FieldElement other) {
    List<BigInteger> product = IntegerPolynomials.multiply(numerator, other.numerator);
    return of(q, product, denominator.multiply(other.denominator));
  }

  FieldElement minus(FieldElement other) {
    List<BigInteger> difference =
        IntegerPolynomials.subtract(
            IntegerPolynomials.scale(numerator, other.denominator),
            IntegerPolynomials.scale(other.numerator, denominator));
    return of(q, difference, denominator.multiply(other.denominator));
  }

  FieldElement inverse() {
    if (numerator.size() == 1) {
      return of(q, List.of(denominator), numerator.get(0));
    }
    return of(q, Inverses.modulo(q, numerator)).times(of(q, List.of(denominator), BigInteger.ONE));
  }

  /** A class of its own, so that rational answers never load Rings. */
  private static final class Inverses {
    static List<Rational> modulo(List<BigInteger> q, List<BigInteger> p) {
      var bezout = UnivariateGCD.PolynomialExtendedGCD(overQ(p), overQ(q));
      List<Rational> inverse = new ArrayList<>();
      for (var c : bezout[1].divideByLC(bezout[0])) {
        inverse.add(
            new Rational(
                new BigInteger(c.numerator().toByteArray()),
                new BigInteger(c.denominator().toByteArray())));
      }
      return inverse;
    }

    private static UnivariatePolynomial<
            cc.redberry.rings.Rational<cc.redberry.rings.bigint.BigInteger>>
        overQ(List<BigInteger> p) {
      var polynomial = UnivariatePolynomial.zero(Rings.Q);
      for (int k = 0; k < p.size(); k++) {
        polynomial.addMonomial(
            Rings.Q.valueOfBigInteger(new cc.redberry.rings.bigint.BigInteger(p.get(k))), k);
      }
      return polynomial;
    }
  }
}
