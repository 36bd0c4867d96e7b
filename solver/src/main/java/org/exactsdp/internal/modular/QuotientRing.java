package org.exactsdp.internal.modular;

import java.util.Arrays;

/** Polynomials modulo a prime and a monic polynomial q of degree at least 1. */
public final class QuotientRing {
  private final PrimeField field;
  private final double[] q;
  private final int degree;
  private final double[] reversedInverse;

  public QuotientRing(PrimeField field, double[] q) {
    this.field = field;
    this.q = Polynomials.trim(q);
    this.degree = this.q.length - 1;
    this.reversedInverse =
        Polynomials.inverseSeries(field, Polynomials.reverse(q, degree + 1), degree + 1);
  }

  public PrimeField field() {
    return field;
  }

  public double[] modulus() {
    return q;
  }

  public int degree() {
    return degree;
  }

  public double[] reduce(double[] a) {
    double[] trimmed = Polynomials.trim(a);
    int quotientLength = trimmed.length - degree;
    if (quotientLength <= 0) {
      return trimmed;
    }
    if (quotientLength > reversedInverse.length) {
      return Polynomials.remainder(field, trimmed, q);
    }
    double[] top =
        Polynomials.multiplyRange(
            field,
            Polynomials.reverse(trimmed, trimmed.length),
            reversedInverse,
            0,
            quotientLength);
    double[] multiple =
        Polynomials.multiplyRange(field, Polynomials.reverse(top, quotientLength), q, 0, degree);
    return Polynomials.subtract(field, Arrays.copyOf(trimmed, degree), multiple);
  }

  public double[] multiply(double[] a, double[] b) {
    return reduce(Polynomials.multiply(field, a, b));
  }

  /** Throws {@link UnluckyException} if a has a root in common with q. */
  public double[] inverse(double[] a) {
    Polynomials.Fraction fraction = Polynomials.fraction(field, a, q, 0);
    if (fraction.numerator().length == 0) {
      throw new UnluckyException("a zero divisor has no inverse");
    }
    return Polynomials.scale(field, fraction.denominator(), field.inverse(fraction.numerator()[0]));
  }

  /** Returns the traces of a t^k for k below count: their sums over the roots of q. */
  public double[] traces(double[] a, int count) {
    double[] numerator = Polynomials.reverse(multiply(a, Polynomials.derivative(field, q)), degree);
    double[] series =
        count <= reversedInverse.length
            ? reversedInverse
            : Polynomials.inverseSeries(field, Polynomials.reverse(q, degree + 1), count);
    return Polynomials.multiplyRange(field, numerator, series, 0, count);
  }
}
