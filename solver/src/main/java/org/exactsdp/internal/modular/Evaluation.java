package org.exactsdp.internal.modular;

import org.jspecify.annotations.Nullable;

/**
 * Polynomials modulo a prime by their values at the n points c w^k, where w has order n. Since jk =
 * C(j+k, 2) - C(j, 2) - C(k, 2), both directions are products with one Hankel matrix.
 */
final class Evaluation {
  private final PrimeField field;
  private final int size;
  private final ExactMatrix chirp;
  private final double[] inverseChirp;
  private final double[] before;
  private final double[] after;
  private final double[] zeros;

  Evaluation(FourierPrimes.Prime prime, double c) {
    field = prime.field();
    size = prime.order();
    zeros = new double[size];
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
    for (int i = 1; i < size; i++) {
      powers[i] = field.multiply(powers[i - 1], ratio);
    }
    return powers;
  }

  /** Takes polynomials of at most n coefficients. */
  double[][] values(double[][] polynomials) {
    return transform(polynomials, before);
  }

  /** Returns the n coefficients of the polynomial through each row of values, times the factors. */
  double[][] interpolate(double[][] values, double[] factors) {
    double[][] rows = transform(values, multiply(factors, inverseChirp));
    for (double[] row : rows) {
      for (int j = 1, k = size - 1; j < k; j++, k--) {
        double kept = row[j];
        row[j] = row[k];
        row[k] = kept;
      }
      Rows.multiplyAdd(field, row, row, after, zeros);
    }
    return rows;
  }

  private double[][] transform(double[][] rows, double[] weights) {
    int longest = 0;
    for (double[] row : rows) {
      longest = Math.max(longest, row.length);
    }
    Tiles weighted = new Tiles(rows.length, longest);
    for (int i = 0; i < rows.length; i++) {
      weighted.setRow(i, multiply(rows[i], weights));
    }
    double[][] sums = chirp.timesModulo(field, weighted);
    for (double[] row : sums) {
      Rows.multiplyAdd(field, row, row, inverseChirp, zeros);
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

  private double[] multiply(double[] a, double[] b) {
    double[] product = new double[a.length];
    Rows.multiplyAdd(field, product, a, b, zeros);
    return product;
  }
}
