package org.exactsdp.internal.homotopy.lifting;

import java.util.Arrays;
import java.util.Random;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.run.Run;

/** A square matrix modulo q, factored once as LU so that it solves many systems. */
final class RingSolver {
  private final NodeRing ring;
  private final int size;

  /** Random combinations of the rows. They make every pivot a unit if the determinant is one. */
  private final double[][] mixing;

  /** Minus L below the diagonal, the pivots' inverses on it, and minus U over its pivots above. */
  private final double[][][] factors;

  /**
   * Takes the matrix by columns.
   *
   * @throws UnluckyException if it is singular at a root of q
   */
  RingSolver(PrimeField field, NodeRing ring, double[][][] columns, Random random, Run run) {
    this.ring = ring;
    size = columns.length;
    mixing = new double[size][size];
    for (double[] row : mixing) {
      Arrays.setAll(row, i -> field.randomUnit(random));
    }
    factors = new double[size][size][];
    double[][] minusInverses = new double[size][];
    for (int j = 0; j < size; j++) {
      run.checkAlive();
      double[][] column = forward(columns[j], j);
      factors[j][j] = ring.inverse(column[j]);
      minusInverses[j] = ring.negated(factors[j][j]);
      for (int i = 0; i < size; i++) {
        if (i != j) {
          factors[i][j] = ring.multiply(column[i], minusInverses[Math.min(i, j)]);
        }
      }
    }
  }

  /** Mixes the entries of a vector, and applies the first columns of L's inverse. */
  private double[][] forward(double[][] vector, int known) {
    double[][] result = new double[size][];
    for (int i = 0; i < size; i++) {
      NodeRing.Sum sum = ring.sum();
      for (int k = 0; k < size; k++) {
        sum.addMultiple(mixing[i][k], vector[k]);
      }
      for (int k = 0; k < Math.min(i, known); k++) {
        sum.addProduct(factors[i][k], result[k]);
      }
      result[i] = ring.reduce(sum.total());
    }
    return result;
  }

  /** The right side need not be reduced modulo q. The solution is. */
  double[][] solve(double[][] rightSide) {
    double[][] solution = forward(rightSide, size);
    for (int i = size - 1; i >= 0; i--) {
      NodeRing.Sum sum = ring.sum().addProduct(factors[i][i], solution[i]);
      for (int k = i + 1; k < size; k++) {
        sum.addProduct(factors[i][k], solution[k]);
      }
      solution[i] = ring.reduce(sum.total());
    }
    return solution;
  }
}
