package org.exactsdp.internal.floating;

/** The kernels without lanes, and without the fused multiply-add that old processors lack. */
final class ScalarKernels implements Kernels {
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
      double[] a, int i, double[] b, int j, int length, long[] tiles, int at) {
    for (int r = 0; r < ROWS; r++) {
      for (int c = 0; c < COLUMNS; c += 2) {
        addTwoEntries(a, i + r, b, j + c, length, tiles, at + r * COLUMNS + c);
      }
    }
  }

  /**
   * The sum in doubles is within 2^51 of the true one, which is known modulo 2^64 from the sum in
   * longs.
   */
  private static void addTwoEntries(
      double[] a, int i, double[] b, int j, int length, long[] tiles, int at) {
    double nearLeft = 0;
    double nearRight = 0;
    long left = 0;
    long right = 0;
    for (int k = 0; k < length; k++) {
      double x = a[i + ROWS * k];
      double y = b[j + COLUMNS * k];
      double z = b[j + COLUMNS * k + 1];
      nearLeft += x * y;
      nearRight += x * z;
      left += ((long) x) * (long) y;
      right += ((long) x) * (long) z;
    }
    add(nearLeft, left, tiles, at);
    add(nearRight, right, tiles, at + 1);
  }

  private static void add(double near, long wrapped, long[] tiles, int at) {
    long high = (long) (near * 0x1p-46);
    tiles[at] += high;
    tiles[at + TILE] += wrapped - (high << LongDense.LIMB);
  }
}
