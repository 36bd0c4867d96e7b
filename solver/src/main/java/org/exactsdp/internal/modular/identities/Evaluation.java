package org.exactsdp.internal.modular.identities;

import java.util.Arrays;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.kernels.RowProducts;
import org.exactsdp.internal.modular.residues.Residues;
import org.jspecify.annotations.Nullable;

/** Polynomials modulo a prime by their values at the n points c w^k, where w has order n. */
final class Evaluation {
  private final PrimeField field;
  private final int size;
  private final Fourier fourier;
  private final double[] zeros;
  private final double[] before;
  private final double[] after;

  Evaluation(FourierPrimes.Prime prime, double c) {
    field = prime.field();
    size = prime.order();
    fourier = new Fourier(field, Arrays.copyOf(powers(1, rootOfUnity()), size));
    zeros = new double[fourier.room()];
    before = c == 1 ? new double[0] : powers(1, c);
    after = powers(field.inverse(size), field.inverse(c));
  }

  /** Returns the length of a row of values, whose entries past the n-th mean nothing. */
  int room() {
    return zeros.length;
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

  /** Doubles the run of known powers, since one multiplication after another would each wait. */
  private double[] powers(double first, double ratio) {
    double[] powers = new double[RowProducts.padded(size)];
    powers[0] = first;
    Kernels kernels = Kernels.forWork(size);
    for (int known = 1; known < size; known *= 2, ratio = field.multiply(ratio, ratio)) {
      kernels.addMultiple(field, powers, known, Math.min(known, size - known), ratio, powers, 0);
    }
    return powers;
  }

  /** Sets a row to the values of the polynomial whose at most n coefficients are in [from, to). */
  void evaluate(int[] residues, int from, int to, double[] row) {
    Residues.get(residues, from, to, row);
    Arrays.fill(row, to - from, row.length, 0);
    if (before.length > 0) {
      multiply(row, row, before);
    }
    fourier.transform(row, to - from);
  }

  /** Sets a row to the n coefficients of the polynomial through the values times the factors. */
  void interpolate(double[] values, double[] factors, double[] row) {
    multiply(row, values, factors);
    fourier.transform(row, size);
    negateIndices(row);
    multiply(row, row, after);
  }

  private void multiply(double[] target, double[] x, double[] y) {
    Kernels.forWork(size).multiplyAdd(field, target, x, y, zeros, RowProducts.padded(size));
  }

  /** Returns the inverses of all values with one division, or null if one is 0. */
  double @Nullable [] inverses(double[] values) {
    double[] inverses = new double[room()];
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

  private void negateIndices(double[] row) {
    for (int j = 1, k = size - 1; j < k; j++, k--) {
      double kept = row[j];
      row[j] = row[k];
      row[k] = kept;
    }
  }
}
