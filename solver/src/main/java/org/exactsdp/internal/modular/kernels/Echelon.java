package org.exactsdp.internal.modular.kernels;

import java.util.Arrays;
import org.exactsdp.internal.modular.PrimeField;

/**
 * Gauss-Jordan elimination modulo a prime, in place, by blocks so that most of it is long sums. It
 * keeps the pivots of its last matrix, and serves one thread.
 */
public final class Echelon {
  private static final int BLOCK = 8;

  private int[] pivots = {};
  private int[] origins = {};
  private double[] factors = {};

  /** Returns the column in which a row of the result starts. */
  public int pivot(int row) {
    return pivots[row];
  }

  /** Returns the row of the matrix that a row of the result came from. */
  public int origin(int row) {
    return origins[row];
  }

  /**
   * Moves the independent rows to the top, in their order, each with -1 at its pivot and 0 at the
   * others', and returns the rank.
   *
   * @param heartbeat is called now and then, so that long work can be cancelled
   */
  public int reduce(PrimeField field, double[] matrix, int rows, int width, Runnable heartbeat) {
    if (pivots.length < rows) {
      pivots = new int[rows];
      origins = new int[rows];
      factors = new double[rows];
    }
    Kernels kernels = Kernels.forWork((long) rows * Math.min(rows, width) * width / 2);
    int rank = 0;
    int settled = 0;
    for (int row = 0; row < rows; row++) {
      System.arraycopy(matrix, row * width, matrix, rank * width, width);
      eliminate(field, kernels, matrix, width, rank, 0, settled);
      eliminate(field, kernels, matrix, width, rank, settled, rank);
      int pivot = 0;
      while (pivot < width && matrix[rank * width + pivot] == 0) {
        pivot++;
      }
      if (pivot < width) {
        int start = rank * width + pivot;
        double scale = field.reduce(-field.inverse(matrix[start]) - 1);
        kernels.addMultiple(field, matrix, start, width - pivot, scale, matrix, start);
        for (int at = settled * width + pivot; at < start; at += width) {
          kernels.addMultiple(field, matrix, at, width - pivot, matrix[at], matrix, start);
        }
        origins[rank] = row;
        pivots[rank++] = pivot;
      }
      if (rank - settled == BLOCK || row == rows - 1) {
        for (int other = 0; other < settled; other++) {
          eliminate(field, kernels, matrix, width, other, settled, rank);
        }
        settled = rank;
        heartbeat.run();
      }
    }
    return rank;
  }

  /** Clears one row at the pivots of the rows [from, to), which are clear at each other's. */
  private void eliminate(
      PrimeField field, Kernels kernels, double[] matrix, int width, int row, int from, int to) {
    int start = width;
    for (int other = from; other < to; other++) {
      factors[other] = matrix[row * width + pivots[other]];
      start = Math.min(start, pivots[other]);
    }
    if (from < to) {
      kernels.addCombination(
          field,
          matrix,
          row * width + start,
          width - start,
          factors,
          from,
          to - from,
          matrix,
          from * width + start,
          width);
    }
  }

  /**
   * Takes n rows of 2n entries, and puts into their right half the combinations of the rows that
   * reduce their left half, by rising pivot. Returns how many of the first columns have a pivot. If
   * that is n, the right half is minus the inverse of the left.
   */
  public int invert(PrimeField field, double[] rows, int n) {
    for (int i = 0; i < n; i++) {
      Arrays.fill(rows, (2 * i + 1) * n, (2 * i + 2) * n, 0);
      rows[(2 * i + 1) * n + i] = 1;
    }
    reduce(field, rows, n, 2 * n, () -> {});
    for (int i = 1; i < n; i++) {
      for (int j = i; j > 0 && pivots[j - 1] > pivots[j]; j--) {
        swapWithPrevious(rows, 2 * n, j);
      }
    }
    int leading = 0;
    while (leading < n && pivots[leading] == leading) {
      leading++;
    }
    return leading;
  }

  private void swapWithPrevious(double[] matrix, int width, int row) {
    for (int at = row * width; at < (row + 1) * width; at++) {
      double kept = matrix[at];
      matrix[at] = matrix[at - width];
      matrix[at - width] = kept;
    }
    int pivot = pivots[row];
    pivots[row] = pivots[row - 1];
    pivots[row - 1] = pivot;
  }
}
