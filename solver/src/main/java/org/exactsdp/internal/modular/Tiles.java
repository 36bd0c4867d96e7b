package org.exactsdp.internal.modular;

import java.math.BigInteger;
import org.exactsdp.internal.exact.integer.Limbs;

/** The left factor of a product with an {@link ExactMatrix}, its rows interleaved by the tile. */
final class Tiles {
  private final int rows;
  private final int columns;
  private final double[][] tiles;

  Tiles(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    tiles = new double[(rows + Kernels.TILE - 1) / Kernels.TILE][columns * Kernels.TILE];
  }

  int rows() {
    return rows;
  }

  int columns() {
    return columns;
  }

  /** Returns the tile that holds a row. */
  double[] tile(int row) {
    return tiles[row / Kernels.TILE];
  }

  double get(int row, int column) {
    return tile(row)[column * Kernels.TILE + row % Kernels.TILE];
  }

  /** Sets a row to every stride-th of the values, from the first on. */
  void setRow(int row, double[] values, int first, int stride) {
    double[] tile = tile(row);
    for (int j = first, at = row % Kernels.TILE;
        j < values.length;
        j += stride, at += Kernels.TILE) {
      tile[at] = values[j];
    }
  }

  /** Sets a row to the limbs of an integer. */
  void setRow(int row, BigInteger value) {
    Limbs.split(value, Residues.LIMB_BITS, tile(row), row % Kernels.TILE, Kernels.TILE);
  }

  /** Takes {@link #paddedRows} values. */
  void setColumn(int column, double[] values) {
    for (int t = 0; t < tiles.length; t++) {
      System.arraycopy(values, t * Kernels.TILE, tiles[t], column * Kernels.TILE, Kernels.TILE);
    }
  }

  int paddedRows() {
    return tiles.length * Kernels.TILE;
  }
}
