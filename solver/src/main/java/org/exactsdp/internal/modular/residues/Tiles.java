package org.exactsdp.internal.modular.residues;

import java.math.BigInteger;
import org.exactsdp.internal.exact.integer.Limbs;
import org.exactsdp.internal.modular.kernels.Kernels;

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

  /** Sets a row to the limbs of an integer. */
  void setRow(int row, BigInteger value) {
    Limbs.split(value, Residues.LIMB_BITS, tile(row), row % Kernels.TILE, Kernels.TILE);
  }

  /** Takes {@link #paddedRows} values for each column. */
  void setColumns(double[] values) {
    for (int at = 0, column = 0; column < columns; column++) {
      for (double[] tile : tiles) {
        System.arraycopy(values, at, tile, column * Kernels.TILE, Kernels.TILE);
        at += Kernels.TILE;
      }
    }
  }

  int paddedRows() {
    return tiles.length * Kernels.TILE;
  }
}
