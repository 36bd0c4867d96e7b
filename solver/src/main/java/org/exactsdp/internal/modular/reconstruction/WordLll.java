package org.exactsdp.internal.modular.reconstruction;

/**
 * The LLL algorithm on a few rows of words. Doubles only choose the steps, and every step is
 * unimodular, so the rows always span the lattice that they spanned before.
 */
final class WordLll {
  private static final double SWAP_BELOW = 0.8;
  private static final int MAX_STEPS = 10_000;

  private WordLll() {}

  static void reduce(long[][] rows) {
    double[][] orthogonal = new double[rows.length][rows[0].length];
    double[] squares = new double[rows.length];
    int k = 0;
    for (int step = 0; k < rows.length && step < MAX_STEPS; step++) {
      double[] v = orthogonal[k];
      load(rows[k], v);
      double last = 0;
      for (int j = k - 1; j >= 0; j--) {
        double share = dot(v, orthogonal[j]) / squares[j];
        double whole = Math.rint(share);
        if (whole != 0) {
          subtract(rows[k], (long) whole, rows[j]);
          load(rows[k], v);
        }
        last = j == k - 1 ? (share - whole) * (share - whole) * squares[j] : last;
      }
      for (int j = 0; j < k; j++) {
        project(v, orthogonal[j], squares[j]);
      }
      squares[k] = dot(v, v);
      if (k > 0 && squares[k] + last < SWAP_BELOW * squares[k - 1]) {
        long[] row = rows[k];
        rows[k] = rows[k - 1];
        rows[--k] = row;
      } else {
        k++;
      }
    }
  }

  static void subtract(long[] target, long factor, long[] source) {
    for (int i = 0; i < target.length; i++) {
      target[i] -= factor * source[i];
    }
  }

  private static void load(long[] row, double[] into) {
    for (int i = 0; i < row.length; i++) {
      into[i] = (double) row[i];
    }
  }

  private static void project(double[] v, double[] away, double square) {
    double share = dot(v, away) / square;
    for (int i = 0; i < v.length; i++) {
      v[i] -= share * away[i];
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
