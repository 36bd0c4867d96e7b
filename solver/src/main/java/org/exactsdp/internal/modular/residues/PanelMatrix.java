package org.exactsdp.internal.modular.residues;

import java.math.BigInteger;
import java.util.Arrays;
import org.exactsdp.internal.exact.integer.Limbs;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.kernels.RowProducts;

/**
 * The fixed right factor of integer matrix products, a panel of columns after another. Entries on
 * both sides are at most 2^22 in absolute value. Thread-safe once it is filled.
 */
final class PanelMatrix {
  /** How many left rows make good use of one pass over the matrix. */
  static final int BATCH = 8 * Kernels.DEPTH;

  /** A left factor, column after column. */
  @SuppressWarnings("ArrayRecordComponent")
  record Left(int rows, int columns, double[] entries) {
    Left(int rows, int columns) {
      this(rows, columns, new double[rows * columns + Kernels.DEPTH]);
    }

    double get(int row, int column) {
      return entries[column * rows + row];
    }

    /** Sets a row to the limbs of an integer. */
    void setRow(int row, BigInteger value) {
      Limbs.split(value, Residues.LIMB_BITS, entries, row, rows);
    }
  }

  private final double[] entries;
  private final int columns;
  private final int panelStride;

  PanelMatrix(int rows, int columns) {
    this.entries =
        new double[rows * ((columns + Kernels.PANEL - 1) / Kernels.PANEL * Kernels.PANEL)];
    this.columns = columns;
    this.panelStride = rows * Kernels.PANEL;
  }

  void setRow(int row, double[] values) {
    for (int j = 0, at = row * Kernels.PANEL; j < values.length; j += Kernels.PANEL) {
      System.arraycopy(values, j, entries, at, Math.min(Kernels.PANEL, values.length - j));
      at += panelStride;
    }
  }

  /** Returns the exact product of some of the left's columns and as many of this one's rows. */
  double[][] times(Left left, int firstColumn, int firstRow, int terms) {
    int[] leftColumns = RowProducts.starts(firstColumn * left.rows, terms, left.rows);
    int[] ownRows = RowProducts.starts(firstRow * Kernels.PANEL, terms, Kernels.PANEL);
    int[] sumRows = RowProducts.starts(0, left.rows, Kernels.PANEL);
    double[] sums = new double[left.rows * Kernels.PANEL];
    double[][] product = new double[left.rows][columns];
    for (int column = 0; column < columns; column += Kernels.PANEL) {
      Arrays.fill(sums, 0);
      Kernels.forWork((long) sums.length * terms)
          .addProducts(
              sums,
              0,
              sumRows,
              0,
              left.rows,
              entries,
              column / Kernels.PANEL * panelStride,
              ownRows,
              left.entries,
              leftColumns,
              Kernels.PANEL);
      for (int row = 0; row < left.rows; row++) {
        System.arraycopy(
            sums, sumRows[row], product[row], column, Math.min(Kernels.PANEL, columns - column));
      }
    }
    return product;
  }
}
