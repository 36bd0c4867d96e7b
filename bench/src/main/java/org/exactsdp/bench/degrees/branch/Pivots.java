package org.exactsdp.bench.degrees.branch;

import java.util.Arrays;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Echelon;

/**
 * The echelon form of a square matrix, up to its first column without a pivot.
 *
 * @param rank the number of columns before that one
 * @param combinations of the rows: the first have -1 at their pivot, and all have 0 at the others
 */
@SuppressWarnings("ArrayRecordComponent")
record Pivots(int rank, double[][] combinations) {
  static Pivots of(PrimeField field, double[][] square) {
    int n = square.length;
    double[] rows = new double[2 * n * n];
    for (int i = 0; i < n; i++) {
      System.arraycopy(square[i], 0, rows, 2 * n * i, n);
    }
    int rank = new Echelon().invert(field, rows, n);
    double[][] combinations = new double[n][];
    Arrays.setAll(combinations, i -> Arrays.copyOfRange(rows, (2 * i + 1) * n, (2 * i + 2) * n));
    return new Pivots(rank, combinations);
  }
}
