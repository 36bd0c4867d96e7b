package org.exactsdp.internal.modular;

import java.util.Arrays;

/**
 * The fixed right factor of integer matrix products, laid out for {@link Kernels#sumTile}. Entries
 * on both sides are at most 2^22 in absolute value. Thread-safe once it is filled.
 */
final class ExactMatrix {
  /** 500 products of 2^44, and a few residues, are below 2^53 and so add up exactly. */
  static final int MAX_TERMS = 500;

  /** How many left rows make good use of one pass over the matrix. */
  static final int BATCH = 16 * Kernels.TILE;

  private final double[] entries;
  private final int columns;
  private final int rowStride;
  private final int panelStride;

  ExactMatrix(int rows, int columns) {
    this(new double[rows * padded(columns)], columns, Kernels.PANEL, rows * Kernels.PANEL);
  }

  private ExactMatrix(double[] entries, int columns, int rowStride, int panelStride) {
    this.entries = entries;
    this.columns = columns;
    this.rowStride = rowStride;
    this.panelStride = panelStride;
  }

  /** Returns the matrix whose entry (i, j) is {@code sequence[i + j]}. */
  static ExactMatrix hankel(double[] sequence, int columns) {
    return new ExactMatrix(
        Arrays.copyOf(sequence, sequence.length + Kernels.PANEL), columns, 1, Kernels.PANEL);
  }

  private static int padded(int columns) {
    return (columns + Kernels.PANEL - 1) / Kernels.PANEL * Kernels.PANEL;
  }

  void setRow(int row, double[] values) {
    for (int j = 0, at = row * rowStride; j < values.length; j += Kernels.PANEL) {
      System.arraycopy(values, j, entries, at, Math.min(Kernels.PANEL, values.length - j));
      at += panelStride;
    }
  }

  /** Returns left times this modulo a prime. */
  double[][] timesModulo(PrimeField field, Tiles left) {
    int terms = left.columns();
    double[][] product = times(left, 0, 0, Math.min(terms, MAX_TERMS));
    for (double[] row : product) {
      Rows.reduce(field, row);
    }
    for (int from = MAX_TERMS; from < terms; from += MAX_TERMS) {
      double[][] part = times(left, from, from, Math.min(terms - from, MAX_TERMS));
      for (int i = 0; i < part.length; i++) {
        Rows.reduce(field, part[i]);
        Kernels.forWork(columns).addMultiple(field, product[i], 0, columns, 1, part[i], 0);
      }
    }
    return product;
  }

  /** Returns the exact product of some of the left's columns and as many of this one's rows. */
  double[][] times(Tiles left, int firstColumn, int firstRow, int terms) {
    int[] tileRows = progression(new int[terms], firstColumn * Kernels.TILE, Kernels.TILE);
    int[] panelRows = new int[terms];
    double[] sums = new double[Kernels.TILE * Kernels.PANEL];
    double[][] product = new double[left.rows()][columns];
    for (int column = 0; column < columns; column += Kernels.PANEL) {
      progression(
          panelRows, column / Kernels.PANEL * panelStride + firstRow * rowStride, rowStride);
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
