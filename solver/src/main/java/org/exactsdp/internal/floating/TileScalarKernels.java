package org.exactsdp.internal.floating;

/** The kernels without lanes, and without the fused multiply-add that old processors lack. */
final class TileScalarKernels implements TileKernels {
  @Override
  public void multiply(double[] a, int i, double[] b, int j, int length, double[] tile) {
    for (int c = 0; c < COLUMNS; c += 2) {
      multiplyTwoColumns(a, i, b, j + c, length, tile, c);
    }
  }

  private static void multiplyTwoColumns(
      double[] a, int i, double[] b, int j, int length, double[] tile, int at) {
    double left0 = 0;
    double left1 = 0;
    double left2 = 0;
    double left3 = 0;
    double right0 = 0;
    double right1 = 0;
    double right2 = 0;
    double right3 = 0;
    for (int k = 0; k < length; k++) {
      double left = b[j + COLUMNS * k];
      double right = b[j + COLUMNS * k + 1];
      double x = a[i + ROWS * k];
      left0 += x * left;
      right0 += x * right;
      x = a[i + ROWS * k + 1];
      left1 += x * left;
      right1 += x * right;
      x = a[i + ROWS * k + 2];
      left2 += x * left;
      right2 += x * right;
      x = a[i + ROWS * k + 3];
      left3 += x * left;
      right3 += x * right;
    }
    tile[at] = left0;
    tile[at + 1] = right0;
    tile[at + COLUMNS] = left1;
    tile[at + COLUMNS + 1] = right1;
    tile[at + 2 * COLUMNS] = left2;
    tile[at + 2 * COLUMNS + 1] = right2;
    tile[at + 3 * COLUMNS] = left3;
    tile[at + 3 * COLUMNS + 1] = right3;
  }

  @Override
  public void addLimbProducts(
      double[] a, int i, double[] b, int j, int length, long[] tiles, int at, double[] scratch) {
    for (int r = 0; r < ROWS; r += 2) {
      for (int c = 0; c < COLUMNS; c += 2) {
        addSquare(a, i + r, b, j + c, length, tiles, at + r * COLUMNS + c);
      }
    }
  }

  /**
   * Does two rows and two columns. The sum in doubles is within 2^52 of the true one, which is
   * known modulo 2^64 from the sum in longs.
   */
  private static void addSquare(
      double[] a, int i, double[] b, int j, int length, long[] tiles, int at) {
    double near00 = 0;
    double near01 = 0;
    double near10 = 0;
    double near11 = 0;
    long wrapped00 = 0;
    long wrapped01 = 0;
    long wrapped10 = 0;
    long wrapped11 = 0;
    for (int k = 0; k < length; k++) {
      double x0 = a[i + ROWS * k];
      double x1 = a[i + ROWS * k + 1];
      double y0 = b[j + COLUMNS * k];
      double y1 = b[j + COLUMNS * k + 1];
      near00 += x0 * y0;
      near01 += x0 * y1;
      near10 += x1 * y0;
      near11 += x1 * y1;
      wrapped00 += whole(x0) * whole(y0);
      wrapped01 += whole(x0) * whole(y1);
      wrapped10 += whole(x1) * whole(y0);
      wrapped11 += whole(x1) * whole(y1);
    }
    add(near00, wrapped00, tiles, at);
    add(near01, wrapped01, tiles, at + 1);
    add(near10, wrapped10, tiles, at + COLUMNS);
    add(near11, wrapped11, tiles, at + COLUMNS + 1);
  }

  /** Rounds a number below 2^51 in size, without the tests that a cast makes. */
  private static long whole(double value) {
    return Double.doubleToRawLongBits(value + 0x1.8p52) - 0x4338000000000000L;
  }

  private static void add(double near, long wrapped, long[] tiles, int at) {
    long high = (long) (near * 0x1p-46);
    tiles[at] += high;
    tiles[at + TILE] += wrapped - (high << MultiprecisionDense.LIMB);
  }
}
