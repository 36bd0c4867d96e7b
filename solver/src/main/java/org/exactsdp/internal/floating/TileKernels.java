package org.exactsdp.internal.floating;

/**
 * The inner loops of matrix products, on a tile of 4 rows and 8 columns. Term k of row r is at
 * {@code a[i + 4 k + r]}, and that of column c at {@code b[j + 8 k + c]}.
 */
interface TileKernels {
  int ROWS = 4;
  int COLUMNS = 8;
  int TILE = ROWS * COLUMNS;
  int MOST_TERMS = 127;

  /** Sets the tile to the products, each rounded and then added in order. */
  void multiply(double[] a, int i, double[] b, int j, int length, double[] tile);

  /**
   * Adds the exact sums of at most {@link #MOST_TERMS} products of integers up to 2^45 in size: a
   * high part, in units of 2^46, to the tile at the given place, and the rest to the next tile. The
   * scratch space holds two tiles.
   */
  void addLimbProducts(
      double[] a, int i, double[] b, int j, int length, long[] tiles, int at, double[] scratch);
}
