package org.exactsdp.cli.answer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Rational;
import org.exactsdp.format.Terms;

/**
 * The number (a + b sqrt(d)) / c in lowest terms: any algebraic number of degree 1 or 2.
 *
 * @param a the rational part's numerator
 * @param b 0 for a rational number
 * @param d positive
 * @param c positive
 */
record Surd(BigInteger a, BigInteger b, BigInteger d, BigInteger c) {
  private static final int LARGEST_TRIAL_FACTOR = 2000;

  Surd {
    BigInteger common = a.gcd(b).gcd(c).multiply(BigInteger.valueOf(c.signum()));
    a = a.divide(common);
    b = b.divide(common);
    c = c.divide(common);
  }

  /** Returns the closed form of a number of degree at most 2. */
  static Optional<Surd> of(AlgebraicNumber number) {
    List<BigInteger> p = number.minpoly();
    if (number.degree() > 2) {
      return Optional.empty();
    }
    if (number.degree() == 1) {
      return Optional.of(rational(p.get(0).negate(), p.get(1)));
    }
    // The parabola opens upward, so it is positive to the left of its lower root only.
    Rational low = number.interval().low();
    Rational atLow = Rational.ZERO;
    for (int i = 2; i >= 0; i--) {
      atLow = atLow.multiply(low).add(Rational.of(p.get(i)));
    }
    BigInteger radicand = p.get(1).pow(2).subtract(p.get(0).multiply(p.get(2)).shiftLeft(2));
    BigInteger outside = squarePart(radicand);
    return Optional.of(
        new Surd(
            p.get(1).negate(),
            atLow.signum() > 0 ? outside.negate() : outside,
            radicand.divide(outside.pow(2)),
            p.get(2).shiftLeft(1)));
  }

  /**
   * Returns each coordinate's closed form, if the point is quadratic or the coordinate rational.
   */
  static List<Optional<Surd>> coordinates(AlgebraicPoint point) {
    Optional<Surd> root = of(new AlgebraicNumber(point.q(), point.interval()));
    List<Optional<Surd>> forms = new ArrayList<>();
    for (List<BigInteger> numerator : point.coordinates()) {
      forms.add(
          root.map(t -> t.into(numerator).over(t.into(point.q0())))
              .or(() -> ratio(numerator, point.q0())));
    }
    return forms;
  }

  private static Surd rational(BigInteger top, BigInteger bottom) {
    return new Surd(top, BigInteger.ZERO, BigInteger.ONE, bottom);
  }

  /** Returns the quotient of two polynomials if it is a constant. */
  private static Optional<Surd> ratio(List<BigInteger> top, List<BigInteger> bottom) {
    int lead = bottom.size() - 1;
    while (bottom.get(lead).signum() == 0) {
      lead--;
    }
    for (int i = 0; i < Math.max(top.size(), bottom.size()); i++) {
      if (!at(top, i).multiply(bottom.get(lead)).equals(at(bottom, i).multiply(at(top, lead)))) {
        return Optional.empty();
      }
    }
    return Optional.of(rational(at(top, lead), bottom.get(lead)));
  }

  private static BigInteger at(List<BigInteger> polynomial, int i) {
    return i < polynomial.size() ? polynomial.get(i) : BigInteger.ZERO;
  }

  /** Returns a number whose square divides n: the largest, unless that takes real factoring. */
  private static BigInteger squarePart(BigInteger n) {
    BigInteger root = BigInteger.ONE;
    BigInteger rest = n;
    for (int i = 2; i <= LARGEST_TRIAL_FACTOR && rest.bitLength() > 1; i++) {
      BigInteger factor = BigInteger.valueOf(i);
      for (boolean paired = false; rest.mod(factor).signum() == 0; paired = !paired) {
        rest = rest.divide(factor);
        root = paired ? root.multiply(factor) : root;
      }
    }
    BigInteger[] last = rest.sqrtAndRemainder();
    return last[1].signum() == 0 ? root.multiply(last[0]) : root;
  }

  /** Returns a polynomial's value at this number. */
  private Surd into(List<BigInteger> polynomial) {
    Surd sum = rational(BigInteger.ZERO, BigInteger.ONE);
    for (int i = polynomial.size() - 1; i >= 0; i--) {
      Surd product = times(sum);
      sum = new Surd(product.a.add(polynomial.get(i).multiply(product.c)), product.b, d, product.c);
    }
    return sum;
  }

  private Surd times(Surd other) {
    return new Surd(
        a.multiply(other.a).add(b.multiply(other.b).multiply(d)),
        a.multiply(other.b).add(b.multiply(other.a)),
        d,
        c.multiply(other.c));
  }

  private Surd over(Surd other) {
    BigInteger norm = other.a.pow(2).subtract(other.b.pow(2).multiply(other.d));
    Surd inverse =
        new Surd(other.a.multiply(other.c), other.b.negate().multiply(other.c), other.d, norm);
    return inverse.times(this);
  }

  boolean isInteger() {
    return b.signum() == 0 && c.equals(BigInteger.ONE);
  }

  /** Writes it, given how a system spells a square root with %s for the radicand. */
  String text(String sqrt) {
    String top = numerator(sqrt, "*");
    if (c.equals(BigInteger.ONE)) {
      return top;
    }
    return (a.signum() != 0 && b.signum() != 0 ? "(" + top + ")" : top) + "/" + c;
  }

  String latex() {
    String top = numerator("\\sqrt{%s}", "");
    return c.equals(BigInteger.ONE) ? top : "\\frac{" + top + "}{" + c + "}";
  }

  private String numerator(String sqrt, String times) {
    StringBuilder sum = new StringBuilder();
    Terms.append(sum, a.toString(), "", times);
    Terms.append(sum, b.toString(), sqrt.replace("%s", d.toString()), times);
    return sum.isEmpty() ? "0" : sum.toString();
  }
}
