package org.exactsdp.internal.homotopy.curve.branch;

import java.util.Arrays;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Kernels;

/**
 * Gauss-Jordan elimination of a small matrix, up to its first column without a pivot.
 *
 * @param rank the number of columns before that one
 * @param combinations of the rows: the first have -1 at their pivot, and all have 0 at the others
 */
@SuppressWarnings("ArrayRecordComponent")
record Pivots(int rank, double[][] combinations) {
  static Pivots of(PrimeField field, double[][] matrix, int columns) {
    int width = columns + matrix.length;
    double[][] rows = new double[matrix.length][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = Arrays.copyOf(matrix[i], width);
      rows[i][columns + i] = 1;
    }
    Kernels kernels = Kernels.forWork((long) width * columns * rows.length);
    int rank = 0;
    for (; rank < columns; rank++) {
      int found = rank;
      while (found < rows.length && rows[found][rank] == 0) {
        found++;
      }
      if (found == rows.length) {
        break;
      }
      double[] pivot = new double[width];
      kernels.addMultiple(
          field, pivot, 0, width, -field.inverse(rows[found][rank]), rows[found], 0);
      rows[found] = rows[rank];
      rows[rank] = pivot;
      for (int i = 0; i < rows.length; i++) {
        if (i != rank) {
          kernels.addMultiple(field, rows[i], rank, width - rank, rows[i][rank], pivot, rank);
        }
      }
    }
    Arrays.setAll(rows, i -> Arrays.copyOfRange(rows[i], columns, width));
    return new Pivots(rank, rows);
  }
}
