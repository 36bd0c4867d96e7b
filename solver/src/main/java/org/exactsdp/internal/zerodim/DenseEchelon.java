package org.exactsdp.internal.zerodim;

import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Kernels;

/** Gauss-Jordan elimination on a workspace's result, by blocks so that most of it is long sums. */
final class DenseEchelon {
  static final int NO_PIVOT = -1;

  private static final int BLOCK = 8;

  private DenseEchelon() {}

  /**
   * Moves the independent rows to the top, in their order, each with -1 at its pivot and 0 at the
   * others'. Sets {@code origins[i]} to where row i came from, and returns the rank.
   */
  static int reduce(
      PrimeField field, Kernels kernels, Workspace workspace, int rows, int width, int[] origins) {
    double[] matrix = workspace.result;
    int[] pivots = workspace.pivots;
    int rank = 0;
    int settled = 0;
    for (int row = 0; row < rows; row++) {
      System.arraycopy(matrix, row * width, matrix, rank * width, width);
      eliminate(field, kernels, workspace, width, rank, 0, settled);
      eliminate(field, kernels, workspace, width, rank, settled, rank);
      int pivot = firstNonZero(matrix, rank * width, width);
      if (pivot != NO_PIVOT) {
        int start = rank * width + pivot;
        double scale = field.reduce(-field.inverse(matrix[start]) - 1);
        kernels.addMultiple(field, matrix, start, width - pivot, scale, matrix, start);
        for (int other = settled; other < rank; other++) {
          kernels.addMultiple(
              field,
              matrix,
              other * width + pivot,
              width - pivot,
              matrix[other * width + pivot],
              matrix,
              start);
        }
        origins[rank] = row;
        pivots[rank++] = pivot;
      }
      if (rank - settled == BLOCK || row == rows - 1) {
        for (int other = 0; other < settled; other++) {
          eliminate(field, kernels, workspace, width, other, settled, rank);
        }
        settled = rank;
        workspace.heartbeat.run();
      }
    }
    return rank;
  }

  /** Clears one row at the pivots of the rows [from, to), which are clear at each other's. */
  private static void eliminate(
      PrimeField field,
      Kernels kernels,
      Workspace workspace,
      int width,
      int row,
      int from,
      int to) {
    int start = width;
    for (int other = from; other < to; other++) {
      workspace.factors[other] = workspace.result[row * width + workspace.pivots[other]];
      start = Math.min(start, workspace.pivots[other]);
    }
    if (from < to) {
      kernels.addCombination(
          field,
          workspace.result,
          row * width + start,
          width - start,
          workspace.factors,
          from,
          to - from,
          workspace.result,
          from * width + start,
          width);
    }
  }

  private static int firstNonZero(double[] matrix, int start, int width) {
    for (int i = 0; i < width; i++) {
      if (matrix[start + i] != 0) {
        return i;
      }
    }
    return NO_PIVOT;
  }
}
