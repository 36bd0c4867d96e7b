package org.exactsdp.internal.interior.cones;

import org.exactsdp.internal.floating.Dense;

/** The least eigenvalue of a symmetric matrix, to the few digits that a step length needs. */
final class Lanczos {
  private static final int MOST_STEPS = 24;
  private static final int HALVINGS = 48;

  private Lanczos() {}

  /** The result is never too low, and too high only for a matrix of many rows. */
  static double leastEigenvalue(Dense matrix) {
    int size = matrix.rows();
    int exponent = matrix.exponent();
    double[][] rows = new double[size][];
    double[] next = new double[size];
    for (int i = 0; i < size; i++) {
      rows[i] = row(matrix, i, -exponent);
      // Any start will do that no symmetry of the program leaves fixed.
      next[i] = 0.3 + (i + 1) * (i + 2.5) * 0.6180339887498949 % 1;
    }
    int most = Math.min(size, MOST_STEPS);
    double[][] basis = new double[most][];
    double[] diagonal = new double[most];
    double[] beside = new double[most];
    int steps = 0;
    for (double norm = Math.sqrt(dot(next, next)); steps < most && norm > 1e-13; steps++) {
      beside[steps] = steps == 0 ? 0 : norm;
      basis[steps] = new double[size];
      subtract(basis[steps], -1 / norm, next);
      double[] vector = basis[steps];
      matrix.precision().spread(size, (double) size * size, i -> next[i] = dot(rows[i], vector));
      diagonal[steps] = dot(next, basis[steps]);
      for (int k = 2 * steps + 1; k >= 0; k--) {
        double[] earlier = basis[k % (steps + 1)];
        subtract(next, dot(next, earlier), earlier);
      }
      norm = Math.sqrt(dot(next, next));
    }
    return Math.scalb(bisect(diagonal, beside, steps, size), exponent);
  }

  private static double[] row(Dense matrix, int i, int exponent) {
    double[] row = new double[matrix.columns()];
    for (int j = 0; j < row.length; j++) {
      row[j] = matrix.scaled(matrix.place(i, j), exponent);
    }
    return row;
  }

  /** Finds the least eigenvalue of a tridiagonal matrix from the signs of its pivots. */
  private static double bisect(double[] diagonal, double[] beside, int size, double bound) {
    double low = -bound;
    double high = diagonal[0];
    for (int halving = 0; halving < HALVINGS && high - low > 1e-6 * Math.abs(high); halving++) {
      double middle = (low + high) / 2;
      double pivot = 1;
      for (int i = 0; i < size && pivot > 0; i++) {
        pivot = diagonal[i] - middle - beside[i] * beside[i] / pivot;
      }
      if (pivot > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static void subtract(double[] target, double factor, double[] vector) {
    for (int i = 0; i < target.length; i++) {
      target[i] -= factor * vector[i];
    }
  }
}
