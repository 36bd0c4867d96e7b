package org.exactsdp.internal.modular;

import java.util.Arrays;

/**
 * A matrix of residues for many products with one vector at a time. Those are bound by the cache's
 * bandwidth, so each double holds two entries, one as its whole part and one as its fraction.
 * Columns come in strips of {@link Kernels#PANEL}, each contiguous.
 */
public final class PackedMatrix {
  /** The doubles in one row of a strip. */
  static final int PAIRS = Kernels.PANEL / 2;

  /** A residue over this is below 1/4, so rounding recovers the whole part; the sum has 46 bits. */
  static final double SCALE = 0x1p24;

  private final int paddedRows;
  private final int strips;
  private final double[] packed;

  public PackedMatrix(int rows, int columns) {
    paddedRows = rows + rows % 2;
    strips = (columns + Kernels.PANEL - 1) / Kernels.PANEL;
    packed = new double[strips * paddedRows * PAIRS];
  }

  public int paddedColumns() {
    return strips * Kernels.PANEL;
  }

  public void clear() {
    Arrays.fill(packed, 0);
  }

  /**
   * Puts sign times {@code values[start + i]} in row {@code rows[i]} of a column that is still 0.
   */
  public void setColumn(int column, int[] rows, int sign, double[] values, int start) {
    int at = column / Kernels.PANEL * paddedRows * PAIRS + column % PAIRS;
    double weight = column % Kernels.PANEL < PAIRS ? sign : sign / SCALE;
    for (int i = 0; i < rows.length; i++) {
      packed[at + rows[i] * PAIRS] += weight * values[start + i];
    }
  }

  /**
   * Multiplies the row vector at the array's start by this, into {@link #paddedColumns} later
   * places.
   */
  public void multiply(PrimeField field, Kernels kernels, double[] vector, int resultStart) {
    Arrays.fill(vector, resultStart, resultStart + paddedColumns(), 0);
    for (int from = 0; from < paddedRows; from += PrimeField.MAX_TERMS) {
      int to = Math.min(paddedRows, from + PrimeField.MAX_TERMS);
      for (int strip = 0; strip < strips; strip++) {
        kernels.addPackedRows(
            vector,
            resultStart + strip * Kernels.PANEL,
            vector,
            from,
            to,
            packed,
            strip * paddedRows * PAIRS);
      }
      kernels.addMultiple(field, vector, resultStart, paddedColumns(), 0, vector, resultStart);
    }
  }
}
