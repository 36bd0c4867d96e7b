package org.exactsdp.internal.numeric;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;

/** LLL reduction in doubles, for a basis that is only a few bits from reduced. */
final class RoughLattice {
  private static final double LOVASZ = 0.9;

  /** The change of basis is held in doubles too, and must stay exact. */
  private static final double LARGEST_CHANGE = 0x1p45;

  private final double[][] rows;
  private final double[][] change;
  private final double[][] orthogonal;
  private final double[] squares;

  private RoughLattice(double[][] rows) {
    this.rows = rows;
    change = new double[rows.length][rows.length];
    orthogonal = new double[rows.length][];
    squares = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      change[i][i] = 1;
    }
  }

  /** Reduces the rows in place, as far as doubles can, and returns the integer change of basis. */
  static BigInteger[][] reduce(double[][] rows) {
    RoughLattice lattice = new RoughLattice(rows);
    int k = 0;
    for (int steps = 200 * rows.length * rows.length; k < rows.length && steps > 0; steps--) {
      lattice.shorten(k);
      double last = lattice.orthogonalise(k);
      if (k > 0 && lattice.squares[k] < (LOVASZ - last * last) * lattice.squares[k - 1]) {
        Collections.swap(Arrays.asList(rows), k, k - 1);
        Collections.swap(Arrays.asList(lattice.change), k, k - 1);
        k--;
      } else {
        k++;
      }
    }
    return Arrays.stream(lattice.change)
        .map(
            row ->
                Arrays.stream(row)
                    .mapToObj(entry -> BigInteger.valueOf((long) entry))
                    .toArray(BigInteger[]::new))
        .toArray(BigInteger[][]::new);
  }

  private void shorten(int k) {
    for (int j = k - 1; j >= 0; j--) {
      double times = Math.rint(dot(rows[k], orthogonal[j]) / squares[j]);
      if (times != 0
          && Math.abs(times) * largest(change[j]) + largest(change[k]) < LARGEST_CHANGE) {
        subtract(rows[k], times, rows[j]);
        subtract(change[k], times, change[j]);
      }
    }
  }

  /** Returns the coefficient of row k on the orthogonal vector before it. */
  private double orthogonalise(int k) {
    orthogonal[k] = rows[k].clone();
    double coefficient = 0;
    for (int j = 0; j < k; j++) {
      coefficient = dot(orthogonal[k], orthogonal[j]) / squares[j];
      subtract(orthogonal[k], coefficient, orthogonal[j]);
    }
    squares[k] = dot(orthogonal[k], orthogonal[k]);
    return coefficient;
  }

  private static double largest(double[] vector) {
    double largest = 0;
    for (double entry : vector) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static void subtract(double[] target, double times, double[] source) {
    for (int i = 0; i < target.length; i++) {
      target[i] -= times * source[i];
    }
  }
}
