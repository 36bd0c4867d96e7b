package org.exactsdp.internal.modular.polynomials;

import java.util.Arrays;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.kernels.RowProducts;

/** Polynomials modulo a prime and a monic polynomial q of degree at least 1. */
public final class QuotientRing {
  private static final int FEW = 6;
  private static final int PART = 48;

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

  /**
   * Multiplies reduced polynomials by one. Many go through the matrix of t^k times the factor,
   * which is made a part at a time.
   */
  public double[][] multiplyAll(double[] factor, double[][] polynomials) {
    double[][] products = new double[polynomials.length][];
    if (polynomials.length < FEW) {
      Arrays.setAll(products, i -> multiply(factor, polynomials[i]));
      return products;
    }
    int width = RowProducts.padded(degree);
    double[] factors = new double[degree * polynomials.length + Kernels.DEPTH];
    for (int i = 0; i < polynomials.length; i++) {
      for (int k = 0; k < Math.min(degree, polynomials[i].length); k++) {
        factors[k * polynomials.length + i] = polynomials[i][k];
      }
    }
    double[] sums = new double[polynomials.length * width];
    int[] sumRows = RowProducts.starts(0, polynomials.length, width);
    double[] multiples = Arrays.copyOf(factor, (PART + 1) * width);
    Kernels kernels = Kernels.forWork((long) degree * degree);
    for (int first = 0; first < degree; first += PART) {
      int count = Math.min(PART, degree - first);
      for (int row = width; row <= count * width; row += width) {
        multiples[row] = 0;
        System.arraycopy(multiples, row - width, multiples, row + 1, degree - 1);
        kernels.addMultiple(
            field, multiples, row, degree, -multiples[row - width + degree - 1], q, 0);
      }
      RowProducts.add(
          field,
          sums,
          sumRows,
          factors,
          RowProducts.starts(first * polynomials.length, count, polynomials.length),
          multiples,
          RowProducts.starts(0, count, width),
          width);
      System.arraycopy(multiples, count * width, multiples, 0, degree);
    }
    Arrays.setAll(
        products, i -> Polynomials.trim(Arrays.copyOfRange(sums, sumRows[i], sumRows[i] + degree)));
    return products;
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
