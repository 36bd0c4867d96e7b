package org.exactsdp.internal.floating;

import static org.exactsdp.internal.floating.TileKernels.COLUMNS;
import static org.exactsdp.internal.floating.TileKernels.ROWS;

import org.exactsdp.internal.modular.kernels.KernelChoice;

/** A product of matrices of doubles. */
final class DoubleProduct extends Product {
  private static final KernelChoice<TileKernels> CHOICE = TileWarmUp.choice(/* limbs= */ false);

  private static final int[] NO_EXPONENTS = {};

  DoubleProduct(Submatrix target, boolean subtract, boolean lower) {
    super(target, subtract, lower);
  }

  @Override
  Strip pack(Submatrix rows, int first, int width, int from, int to) {
    double[] source = ((DoubleDense) rows.matrix()).values;
    double[] values = new double[(to - from) * width];
    int step = rows.right();
    for (int r = 0; r < Math.min(width, rows.rows() - first); r++) {
      int place = rows.place(first + r, from);
      for (int k = r; k < values.length; k += width, place += step) {
        values[k] = source[place];
      }
    }
    return new Strip(values, from, to, 1, NO_EXPONENTS);
  }

  @Override
  void addTiles(Strip[] left, Strip right, int column, double products) {
    TileKernels kernels = CHOICE.forWork(products);
    double[] tile = new double[TileKernels.TILE];
    for (int s = firstStrip(column); s < left.length; s++) {
      int from = Math.max(left[s].from(), right.from());
      int length = Math.min(left[s].to(), right.to()) - from;
      if (length > 0) {
        int i = (from - left[s].from()) * ROWS;
        int j = (from - right.from()) * COLUMNS;
        kernels.multiply(left[s].values(), i, right.values(), j, length, tile);
        store(tile, s * ROWS, column);
      }
    }
  }

  private void store(double[] tile, int row, int column) {
    double[] values = ((DoubleDense) target.matrix()).values;
    double sign = subtract ? -1 : 1;
    int step = target.right();
    for (int r = 0; r < Math.min(ROWS, target.rows() - row); r++) {
      int place = target.place(row + r, column);
      for (int c = width(row + r, column) - 1; c >= 0; c--) {
        values[place + c * step] += sign * tile[r * COLUMNS + c];
      }
    }
  }
}
