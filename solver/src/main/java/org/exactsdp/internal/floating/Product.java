package org.exactsdp.internal.floating;

import static org.exactsdp.internal.floating.TileKernels.COLUMNS;
import static org.exactsdp.internal.floating.TileKernels.ROWS;

/**
 * Adds a matrix product to a view. Strips of rows and of columns are packed for the kernels, which
 * make the result tile by tile; small products go entry by entry.
 */
abstract sealed class Product permits DoubleProduct, MultiprecisionProduct {
  /**
   * A few rows of the left factor, or columns of the right one, with their entries interleaved.
   *
   * @param values one plane after the other, for the inner indices in [from, to)
   * @param from the first inner index at which an entry is not 0
   * @param to after the last
   * @param planes how many limbs are in use
   * @param exponents of each row's fixed point
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Strip(double[] values, int from, int to, int planes, int[] exponents) {}

  /** So many products of limbs fit the sums of a tile. */
  private static final int MOST_TERMS = 1 << 15;

  final Submatrix target;
  final boolean subtract;
  private final boolean lower;

  Product(Submatrix target, boolean subtract, boolean lower) {
    this.target = target;
    this.subtract = subtract;
    this.lower = lower;
  }

  static void add(Submatrix target, Submatrix a, Submatrix b, boolean subtract, boolean lower) {
    Precision precision = target.matrix().precision();
    int inner = a.columns();
    if (Math.min(target.rows(), target.columns()) < 6 || inner < 4) {
      addByEntries(target, a, b, subtract, lower);
    } else if ((long) inner * precision.limbs() > MOST_TERMS) {
      int half = inner / 2;
      add(target, a.part(0, 0, a.rows(), half), b.part(0, 0, half, b.columns()), subtract, lower);
      Submatrix restOfB = b.part(half, 0, inner - half, b.columns());
      add(target, a.part(0, half, a.rows(), inner - half), restOfB, subtract, lower);
    } else if (precision.isDouble()) {
      new DoubleProduct(target, subtract, lower).addByTiles(a, b.transposed());
    } else {
      new MultiprecisionProduct(target, a, b, subtract, lower).addByTiles(a, b.transposed());
    }
  }

  private static void addByEntries(
      Submatrix target, Submatrix a, Submatrix b, boolean subtract, boolean lower) {
    Accumulator sum = target.matrix().precision().accumulator();
    for (int i = 0; i < target.rows(); i++) {
      for (int j = 0; j < (lower ? i + 1 : target.columns()); j++) {
        sum.addDot(
            a.matrix(), a.place(i, 0), a.right(), b.matrix(), b.place(0, j), b.down(), a.columns());
        if (subtract) {
          sum.negate();
        }
        sum.add(target.matrix(), target.place(i, j));
        sum.moveTo(target.matrix(), target.place(i, j));
      }
    }
  }

  /** Packs the rows from first on: {@code ROWS} of the left factor, or {@code COLUMNS}. */
  abstract Strip pack(Submatrix rows, int first, int width, int from, int to);

  /** Adds the products of the strips of rows with one of columns, whose first is given. */
  abstract void addTiles(Strip[] left, Strip right, int column, double products);

  /** Returns the first strip of rows that reaches the wanted part of the given column. */
  final int firstStrip(int column) {
    return lower ? column / ROWS : 0;
  }

  /** Returns how many entries of a row are wanted in the tile that starts at the given column. */
  final int width(int row, int column) {
    return Math.min(COLUMNS, (lower ? row + 1 : target.columns()) - column);
  }

  final void addByTiles(Submatrix a, Submatrix columnsOfB) {
    Precision precision = target.matrix().precision();
    int inner = a.columns();
    double products = (double) target.rows() * target.columns() * inner / (lower ? 2 : 1);

    Strip[] left = new Strip[(a.rows() + ROWS - 1) / ROWS];
    precision.spread(
        left.length, (double) a.rows() * inner, s -> left[s] = strip(a, s * ROWS, ROWS));
    int strips = (target.columns() + COLUMNS - 1) / COLUMNS;
    precision.spread(
        strips,
        products / 32 + (double) target.rows() * target.columns(),
        s ->
            addTiles(
                left, strip(columnsOfB, s * COLUMNS, COLUMNS), s * COLUMNS, products / strips));
  }

  /** Leaves out the zeros at both ends, so that a triangular factor costs half. */
  private Strip strip(Submatrix rows, int first, int width) {
    int from = rows.columns();
    int to = 0;
    for (int i = first; i < Math.min(first + width, rows.rows()); i++) {
      int k = 0;
      while (k < from && rows.matrix().signum(rows.place(i, k)) == 0) {
        k++;
      }
      from = k;
      k = rows.columns();
      while (k > to && rows.matrix().signum(rows.place(i, k - 1)) == 0) {
        k--;
      }
      to = k;
    }
    return pack(rows, first, width, from, Math.max(from, to));
  }
}
