package org.exactsdp.internal.modular;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Polynomials modulo a prime by their values at the n points c w^k, where w has order n. Since jk =
 * C(j+k, 2) - C(j, 2) - C(k, 2), both directions are products with one Hankel matrix.
 */
final class Evaluation implements Ring<double[]> {
  private final PrimeField field;
  private final int size;
  private final ExactMatrix chirp;
  private final double[] inverseChirp;
  private final double[] before;
  private final double[] after;

  Evaluation(FourierPrimes.Prime prime, double c) {
    field = prime.field();
    size = prime.order();
    double[] roots = rootsOfUnity();
    double[] sequence = new double[2 * size];
    inverseChirp = new double[size];
    for (int i = 0, exponent = 0; i < 2 * size; exponent = (exponent + i++) % size) {
      sequence[i] = roots[exponent];
      if (i < size) {
        inverseChirp[i] = roots[exponent == 0 ? 0 : size - exponent];
      }
    }
    chirp = ExactMatrix.hankel(sequence, size);
    before = multiply(powers(1, c), inverseChirp);
    after = powers(field.inverse(size), field.inverse(c));
  }

  private double[] rootsOfUnity() {
    for (int base = 2; ; base++) {
      double[] roots = powers(1, field.power(base, (field.prime() - 1) / size));
      int order = 1;
      while (order < size && roots[order] != 1) {
        order++;
      }
      if (order == size) {
        return roots;
      }
    }
  }

  private double[] powers(double first, double ratio) {
    double[] powers = new double[size];
    powers[0] = first;
    for (int known = 1; known < size; known *= 2, ratio = field.multiply(ratio, ratio)) {
      Kernels.forWork(known)
          .addMultiple(field, powers, known, Math.min(known, size - known), ratio, powers, 0);
    }
    return powers;
  }

  /** Takes polynomials of at most n coefficients. */
  double[][] values(double[][] polynomials) {
    return transform(polynomials, before);
  }

  /** Returns the n coefficients of the polynomial through each row of values. */
  double[][] interpolate(double[][] values) {
    double[][] rows = transform(values, inverseChirp);
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      for (int j = 1, k = size - 1; j < k; j++, k--) {
        double kept = row[j];
        row[j] = row[k];
        row[k] = kept;
      }
      rows[i] = pointwise(row, after);
    }
    return rows;
  }

  private double[][] transform(double[][] rows, double[] weights) {
    double[][] weighted = new double[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      weighted[i] = pointwise(rows[i], weights);
    }
    double[][] sums = chirp.timesModulo(field, weighted);
    for (int i = 0; i < rows.length; i++) {
      sums[i] = pointwise(sums[i], inverseChirp);
    }
    return sums;
  }

  /** Returns the inverses of all values with one division, or null if one is 0. */
  double @Nullable [] inverses(double[] values) {
    double[] inverses = new double[size];
    double product = 1;
    for (int i = 0; i < size; i++) {
      inverses[i] = product;
      product = field.multiply(product, values[i]);
    }
    if (product == 0) {
      return null;
    }
    product = field.inverse(product);
    for (int i = size - 1; i >= 0; i--) {
      inverses[i] = field.multiply(inverses[i], product);
      product = field.multiply(product, values[i]);
    }
    return inverses;
  }

  @Override
  public double[] constant(BigInteger value) {
    double[] values = new double[size];
    Arrays.fill(values, field.of(value));
    return values;
  }

  @Override
  public double[] add(double[] a, double[] b) {
    return addMultiple(a, 1, b);
  }

  @Override
  public double[] subtract(double[] a, double[] b) {
    return addMultiple(a, -1, b);
  }

  @Override
  public double[] multiply(double[] a, double[] b) {
    return pointwise(a, b);
  }

  private double[] addMultiple(double[] a, double factor, double[] b) {
    double[] sum = a.clone();
    Kernels.forWork(size).addMultiple(field, sum, 0, size, factor, b, 0);
    return sum;
  }

  private double[] pointwise(double[] a, double[] b) {
    double[] product = new double[a.length];
    double prime = field.prime();
    double reciprocal = field.reciprocal();
    for (int i = 0; i < product.length; i++) {
      double x = a[i] * b[i];
      product[i] = x - prime * Math.rint(x * reciprocal);
    }
    return product;
  }
}
