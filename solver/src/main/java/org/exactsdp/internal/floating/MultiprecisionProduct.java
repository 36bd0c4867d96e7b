package org.exactsdp.internal.floating;

import static org.exactsdp.internal.floating.MultiprecisionDense.HALF;
import static org.exactsdp.internal.floating.MultiprecisionDense.LIMB;
import static org.exactsdp.internal.floating.TileKernels.COLUMNS;
import static org.exactsdp.internal.floating.TileKernels.ROWS;
import static org.exactsdp.internal.floating.TileKernels.TILE;

import java.util.Arrays;
import org.exactsdp.internal.modular.kernels.KernelChoice;

/**
 * A product of matrices of long numbers. Each row of the left factor and each column of the right
 * one gets a fixed point of its own; planes of limbs are multiplied exactly, and every entry is
 * rounded once. So its error is relative to the largest entries of its row and column.
 */
final class MultiprecisionProduct extends Product {
  private static final KernelChoice<TileKernels> CHOICE = TileWarmUp.choice(/* limbs= */ true);

  private static final int NONE = Integer.MIN_VALUE / 4;

  private final int limbs;

  /** Powers of two that pass from the rows of the right factor to the columns of the left one. */
  private final int[] balance;

  MultiprecisionProduct(
      Submatrix target, Submatrix a, Submatrix b, boolean subtract, boolean lower) {
    super(target, subtract, lower);
    limbs = target.matrix().precision().limbs();
    balance = new int[a.columns()];
    // A matrix times its own transpose is balanced already.
    if (!a.matrix().equals(b.matrix()) || a.first() != b.first() || a.down() != b.right()) {
      Submatrix columnsOfA = a.transposed();
      target
          .matrix()
          .precision()
          .spread(
              balance.length,
              balance.length * (a.rows() + b.columns()) / 4.0,
              k -> balance[k] = (greatest(b, k, 0) - greatest(columnsOfA, k, 0)) / 2);
    }
  }

  /** Returns the greatest exponent in a row, with the balance added as often as the sign says. */
  private int greatest(Submatrix rows, int row, int sign) {
    MultiprecisionDense matrix = (MultiprecisionDense) rows.matrix();
    long[] words = matrix.words;
    int step = rows.right() * matrix.stride;
    int greatest = NONE;
    for (int k = 0, at = rows.place(row, 0) * matrix.stride; k < rows.columns(); k++, at += step) {
      if (MultiprecisionDense.length(words[at]) > 0) {
        int moved = sign == 0 ? 0 : sign * balance[k];
        greatest = Math.max(greatest, MultiprecisionDense.exponent(words[at]) + moved);
      }
    }
    return greatest;
  }

  @Override
  Strip pack(Submatrix rows, int first, int width, int from, int to) {
    MultiprecisionDense matrix = (MultiprecisionDense) rows.matrix();
    int sign = width == ROWS ? 1 : -1;
    int plane = (to - from) * width;
    double[] values = new double[plane * limbs];
    int[] exponents = new int[width];
    int planes = 0;
    for (int r = 0; r < Math.min(width, rows.rows() - first); r++) {
      exponents[r] = greatest(rows, first + r, sign) + 1;
      for (int k = from; k < to; k++) {
        int at = rows.place(first + r, k) * matrix.stride;
        int offset =
            exponents[r] - sign * balance[k] - MultiprecisionDense.exponent(matrix.words[at]);
        int used = cut(matrix.words, at, offset, values, (k - from) * width + r, plane);
        planes = Math.max(planes, used);
      }
    }
    return new Strip(values, from, to, planes, exponents);
  }

  /**
   * Writes a number, moved down by a positive offset, as limbs of size at most 2^45, and returns
   * how many planes it reaches.
   */
  private int cut(long[] words, int at, int offset, double[] values, int place, int plane) {
    int length = MultiprecisionDense.length(words[at]);
    int first = offset / LIMB;
    if (length == 0 || first >= limbs) {
      return 0;
    }
    int down = offset % LIMB;
    long mask = (1L << down) - 1;
    int last = Math.min(length, limbs - 1 - first);
    long carried = last < length ? words[at + 1 + last] >> down : 0;
    for (int d = last; d >= 0; d--) {
      long above = d > 0 ? words[at + d] : 0;
      long digit = carried + ((above & mask) << (LIMB - down));
      long carry = (digit + HALF) >> LIMB;
      values[place + (first + d) * plane] = (double) (digit - (carry << LIMB));
      carried = carry + (above >> down);
    }
    if (carried != 0) {
      values[place + (first - 1) * plane] = (double) carried;
    }
    return first + last + 1;
  }

  @Override
  void addTiles(Strip[] left, Strip right, int column, double products) {
    long[] tile = new long[2 * limbs * TILE];
    double[] scratch = new double[2 * TILE];
    TileKernels kernels = CHOICE.forWork(products * limbs * (limbs + 1) / 2);
    MultiprecisionAccumulator sum = new MultiprecisionAccumulator(limbs);
    for (int s = firstStrip(column); s < left.length; s++) {
      int from = Math.max(left[s].from(), right.from());
      int to = Math.min(left[s].to(), right.to());
      if (from < to) {
        Arrays.fill(tile, 0);
        for (int k = from; k < to; k += TileKernels.MOST_TERMS) {
          multiplyPlanes(
              left[s], right, k, Math.min(TileKernels.MOST_TERMS, to - k), tile, scratch, kernels);
        }
        store(tile, left[s], right, s * ROWS, column, sum);
      }
    }
  }

  private void multiplyPlanes(
      Strip a, Strip b, int k, int length, long[] tile, double[] scratch, TileKernels kernels) {
    for (int p = 0; p < a.planes(); p++) {
      int i = (p * (a.to() - a.from()) + k - a.from()) * ROWS;
      for (int q = 0; q < Math.min(b.planes(), limbs - p); q++) {
        int j = (q * (b.to() - b.from()) + k - b.from()) * COLUMNS;
        kernels.addLimbProducts(
            a.values(), i, b.values(), j, length, tile, 2 * (p + q) * TILE, scratch);
      }
    }
  }

  private void store(
      long[] tile, Strip a, Strip b, int row, int column, MultiprecisionAccumulator sum) {
    for (int r = 0; r < Math.min(ROWS, target.rows() - row); r++) {
      for (int c = width(row + r, column) - 1; c >= 0; c--) {
        sum.start(tile, r * COLUMNS + c, a.exponents()[r] + b.exponents()[c]);
        if (subtract) {
          sum.negate();
        }
        int place = target.place(row + r, column + c);
        sum.add(target.matrix(), place);
        sum.moveTo(target.matrix(), place);
      }
    }
  }
}
