package org.exactsdp.internal.modular;

import org.jspecify.annotations.Nullable;

/** Polynomials modulo a prime by their values at the n points c w^k, where w has order n. */
final class Evaluation {
  private final PrimeField field;
  private final int size;
  private final Fourier fourier;
  private final double[] before;
  private final double[] after;

  Evaluation(FourierPrimes.Prime prime, double c) {
    field = prime.field();
    size = prime.order();
    fourier = new Fourier(field, powers(1, rootOfUnity()));
    before = powers(1, c);
    after = powers(field.inverse(size), field.inverse(c));
  }

  private double rootOfUnity() {
    for (int base = 2; ; base++) {
      double root = field.power(base, (field.prime() - 1) / size);
      if (hasFullOrder(root)) {
        return root;
      }
    }
  }

  /** The order divides n, and is n unless it divides n / d for a prime d. */
  private boolean hasFullOrder(double root) {
    for (int d = 2, rest = size; rest > 1; d++) {
      for (; rest % d == 0; rest /= d) {
        if (field.power(root, size / d) == 1) {
          return false;
        }
      }
    }
    return true;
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
    return fourier.transform(polynomials, before);
  }

  /** Returns the n coefficients of the polynomial through each row of values times the factors. */
  double[][] interpolate(double[][] values, double[] factors) {
    double[][] rows = fourier.transform(values, factors);
    double[] zeros = new double[size];
    for (double[] row : rows) {
      negateIndices(row);
      Rows.multiplyAdd(field, row, row, after, zeros);
    }
    return rows;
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

  private static void negateIndices(double[] row) {
    for (int j = 1, k = row.length - 1; j < k; j++, k--) {
      double kept = row[j];
      row[j] = row[k];
      row[k] = kept;
    }
  }
}
