package org.exactsdp.internal.exact.lifting;

import java.util.Arrays;
import org.exactsdp.internal.modular.kernels.Kernels;

/**
 * A matrix over a {@link ResidueRing}. A row is held plane by plane: the constant coefficients of
 * all its entries, then those of t, and so on. So a multiple by t^a is the same row, further on.
 */
final class ResidueRows {
  private final ResidueRing ring;
  private final int width;
  private final int stride;
  private final double[] entries;
  private final double[] unreduced;

  ResidueRows(ResidueRing ring, int rows, int width) {
    this.ring = ring;
    this.width = width;
    stride = ring.degree() * width;
    entries = new double[Math.multiplyExact(rows, stride)];
    unreduced = new double[2 * stride - width];
  }

  double get(int row, int column, int power) {
    return entries[row * stride + power * width + column];
  }

  void set(int row, int column, int power, double value) {
    entries[row * stride + power * width + column] = value;
  }

  boolean isZero(int row, int column) {
    for (int power = 0; power < ring.degree(); power++) {
      if (get(row, column, power) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Moves an entry to another matrix, and leaves 0. */
  void move(int row, int column, ResidueRows target, int targetRow, int targetColumn) {
    for (int power = 0; power < ring.degree(); power++) {
      target.set(targetRow, targetColumn, power, get(row, column, power));
      set(row, column, power, 0);
    }
  }

  void clear(int row) {
    Arrays.fill(entries, row * stride, (row + 1) * stride, 0);
  }

  /**
   * Adds to a row the sum, over j in [from, to), of entry j of a row of factors times row first + j
   * of the source. Stretches of zero factors cost nothing.
   */
  void addProducts(
      int row,
      ResidueRows factors,
      int factorRow,
      int from,
      int to,
      ResidueRows source,
      int first) {
    boolean plain = ring.degree() == 1;
    boolean touched = false;
    for (int power = 0; power < ring.degree(); power++) {
      int plane = factorRow * factors.stride + power * factors.width;
      for (int j = from; j < to; j++) {
        int start = j;
        while (j < to && factors.entries[plane + j] != 0) {
          j++;
        }
        if (j > start) {
          touched = true;
          Kernels.forWork((long) (j - start) * stride)
              .addCombination(
                  ring.field(),
                  plain ? entries : unreduced,
                  plain ? row * stride : power * width,
                  stride,
                  factors.entries,
                  plane + start,
                  j - start,
                  source.entries,
                  (first + start) * stride,
                  stride);
        }
      }
    }
    if (touched && !plain) {
      ring.addReduced(entries, row * stride, unreduced, width);
      Arrays.fill(unreduced, 0);
    }
  }
}
