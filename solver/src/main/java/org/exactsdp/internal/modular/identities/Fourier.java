package org.exactsdp.internal.modular.identities;

import java.util.Arrays;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.kernels.RowProducts;

/**
 * The discrete Fourier transform modulo a prime: X(k) is the sum of x(j) w^(jk), for w of order n.
 * With x as a matrix, it is a product on each side and a scaling of each entry between them. One
 * thread at a time uses it.
 */
final class Fourier {
  private final PrimeField field;
  private final int size;
  private final int width;
  private final double[] first;
  private final double[] twiddles;
  private final double[] second;
  private final double[] middle;
  private final double[] zeros;
  private final int[] inputRows;
  private final int[] firstRows;
  private final int[] secondRows;
  private final int[] outputRows;

  /** Takes the powers 1, w, ..., w^(n-1). */
  Fourier(PrimeField field, double[] roots) {
    this.field = field;
    size = roots.length;
    int columns = columns(size);
    int rows = size / columns;
    width = RowProducts.padded(columns);
    first = powers(roots, rows, columns, columns, width);
    twiddles = powers(roots, 1, rows, columns, width);
    second = powers(roots, columns, rows, rows, rows);
    middle = new double[rows * width];
    zeros = new double[rows * width];
    inputRows = RowProducts.starts(0, columns, rows);
    firstRows = RowProducts.starts(0, columns, width);
    secondRows = RowProducts.starts(0, rows, rows);
    outputRows = RowProducts.starts(0, rows, width);
  }

  /**
   * Returns the best length for the rows of X, which must fill whole strips unless there is one.
   */
  static int columns(int size) {
    int best = size;
    for (int columns = RowProducts.padded(1); columns < size; columns += RowProducts.padded(1)) {
      if (size % columns == 0 && cost(size, columns) < cost(size, best)) {
        best = columns;
      }
    }
    return best;
  }

  /** Counts the multiply-adds, with those that only fill a tile. */
  static long cost(int size, int columns) {
    int rows = size / columns;
    long tiled = (rows + Kernels.DEPTH - 1L) / Kernels.DEPTH * Kernels.DEPTH;
    return tiled * RowProducts.padded(columns) * (columns + rows);
  }

  /** Returns the matrix of w^(step i j). */
  private static double[] powers(double[] roots, int step, int rows, int columns, int stride) {
    double[] matrix = new double[rows * stride + Kernels.DEPTH];
    for (int i = 0; i < rows; i++) {
      for (int j = 0, exponent = 0; j < columns; j++) {
        matrix[i * stride + j] = roots[exponent];
        exponent += step * i - (exponent + step * i < roots.length ? 0 : roots.length);
      }
    }
    return matrix;
  }

  /** Returns the length of the arrays that it takes and gives. */
  int room() {
    return size + Kernels.DEPTH;
  }

  /** Transforms in place. Entries from {@code length} on are 0. */
  void transform(double[] values, int length) {
    int used = (length + outputRows.length - 1) / outputRows.length;
    Arrays.fill(middle, 0);
    RowProducts.add(
        field,
        middle,
        outputRows,
        values,
        Arrays.copyOf(inputRows, used),
        first,
        Arrays.copyOf(firstRows, used),
        width);
    Kernels.forWork(size).multiplyAdd(field, middle, middle, twiddles, zeros, middle.length);
    Arrays.fill(values, 0);
    RowProducts.add(field, values, outputRows, second, secondRows, middle, outputRows, width);
  }
}
