package org.exactsdp.internal.modular.residues;

import org.exactsdp.internal.modular.kernels.Kernels;

/**
 * The fixed right factor of integer matrix products, laid out for {@link Kernels#sumTile}. Entries
 * on both sides are at most 2^22 in absolute value. Thread-safe once it is filled.
 */
final class ExactMatrix {
  /** How many left rows make good use of one pass over the matrix. */
  static final int BATCH = 16 * Kernels.TILE;

  private final double[] entries;
  private final int columns;
  private final int panelStride;

  ExactMatrix(int rows, int columns) {
    this.entries = new double[rows * padded(columns)];
    this.columns = columns;
    this.panelStride = rows * Kernels.PANEL;
  }

  private static int padded(int columns) {
    return (columns + Kernels.PANEL - 1) / Kernels.PANEL * Kernels.PANEL;
  }

  void setRow(int row, double[] values) {
    for (int j = 0, at = row * Kernels.PANEL; j < values.length; j += Kernels.PANEL) {
      System.arraycopy(values, j, entries, at, Math.min(Kernels.PANEL, values.length - j));
      at += panelStride;
    }
  }

  /** Returns the exact product of some of the left's columns and as many of this one's rows. */
  double[][] times(Tiles left, int firstColumn, int firstRow, int terms) {
    int[] tileRows = progression(new int[terms], firstColumn * Kernels.TILE, Kernels.TILE);
    int[] panelRows = new int[terms];
    double[] sums = new double[Kernels.TILE * Kernels.PANEL];
    double[][] product = new double[left.rows()][columns];
    for (int column = 0; column < columns; column += Kernels.PANEL) {
      progression(
          panelRows,
          column / Kernels.PANEL * panelStride + firstRow * Kernels.PANEL,
          Kernels.PANEL);
      Kernels kernels = Kernels.forWork((long) left.rows() * terms * Kernels.PANEL);
      for (int row = 0; row < product.length; row += Kernels.TILE) {
        kernels.sumTile(entries, panelRows, left.tile(row), tileRows, sums);
        scatter(sums, product, row, column);
      }
    }
    return product;
  }

  private void scatter(double[] sums, double[][] product, int first, int column) {
    int width = Math.min(Kernels.PANEL, columns - column);
    for (int s = 0; s < Math.min(Kernels.TILE, product.length - first); s++) {
      System.arraycopy(sums, s * Kernels.PANEL, product[first + s], column, width);
    }
  }

  private static int[] progression(int[] values, int start, int step) {
    for (int j = 0; j < values.length; j++, start += step) {
      values[j] = start;
    }
    return values;
  }
}
