package org.exactsdp.internal.exact.lattice;

import java.math.BigInteger;

/**
 * A matrix of long integers that is multiplied from the left by small ones, many times over. A row
 * holds the lowest limbs of all its entries, then the next ones, so a row operation is one loop.
 */
final class LimbRows {
  /** Limbs are centred, so 2^10 products of two add up without overflow. */
  private static final int LIMB_BITS = 26;

  private final int columns;
  private long[][] rows;
  private int limbs;

  LimbRows(BigInteger[][] entries) {
    columns = entries[0].length;
    for (BigInteger[] row : entries) {
      for (BigInteger entry : row) {
        limbs = Math.max(limbs, entry.bitLength() / LIMB_BITS + 2);
      }
    }
    rows = new long[entries.length][limbs * columns];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns; j++) {
        BigInteger magnitude = entries[i][j].abs();
        int sign = entries[i][j].signum();
        for (int limb = 0; magnitude.signum() != 0; limb++) {
          rows[i][limb * columns + j] = sign * (magnitude.longValue() & ((1L << LIMB_BITS) - 1));
          magnitude = magnitude.shiftRight(LIMB_BITS);
        }
      }
    }
    carry();
  }

  /** Multiplies from the left by a matrix of integers below 2^51. */
  void transform(double[][] change) {
    int length = limbs * columns;
    long[][] product = new long[rows.length][length + 3 * columns];
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k < rows.length; k++) {
        long factor = (long) change[i][k];
        long high = nearestQuotient(factor);
        add(product[i], 0, factor - (high << LIMB_BITS), rows[k], length);
        add(product[i], columns, high, rows[k], length);
      }
    }
    rows = product;
    carry();
  }

  /** Returns about the bit length of a row's largest entry. */
  int bitLength(int row) {
    for (int limb = limbs - 1; limb >= 0; limb--) {
      long bits = 0;
      for (int j = 0; j < columns; j++) {
        bits |= Math.abs(rows[row][limb * columns + j]);
      }
      if (bits != 0) {
        return limb * LIMB_BITS + Long.SIZE - Long.numberOfLeadingZeros(bits);
      }
    }
    return 0;
  }

  /** Adds a row, times 2^exponent, to the doubles from an offset on. */
  void approximate(int row, int exponent, double[] target, int offset) {
    int top = Math.min(limbs - 1, bitLength(row) / LIMB_BITS);
    for (int limb = Math.max(0, top - 3); limb <= top; limb++) {
      double scale = Math.scalb(1.0, limb * LIMB_BITS + exponent);
      for (int j = 0; j < columns; j++) {
        target[offset + j] += (double) rows[row][limb * columns + j] * scale;
      }
    }
  }

  BigInteger[] row(int row) {
    BigInteger[] entries = new BigInteger[columns];
    for (int j = 0; j < columns; j++) {
      entries[j] = join(rows[row], j, 0, limbs);
    }
    return entries;
  }

  private BigInteger join(long[] row, int column, int from, int to) {
    if (to - from == 1) {
      return BigInteger.valueOf(row[from * columns + column]);
    }
    int middle = (from + to) / 2;
    return join(row, column, middle, to)
        .shiftLeft((middle - from) * LIMB_BITS)
        .add(join(row, column, from, middle));
  }

  private static void add(long[] target, int offset, long factor, long[] source, int length) {
    if (factor != 0) {
      for (int at = 0; at < length; at++) {
        target[offset + at] += factor * source[at];
      }
    }
  }

  private static long nearestQuotient(long value) {
    return (value + (1L << (LIMB_BITS - 1))) >> LIMB_BITS;
  }

  private void carry() {
    int last = 0;
    for (long[] row : rows) {
      for (int at = 0; at < row.length - columns; at++) {
        long over = nearestQuotient(row[at]);
        row[at] -= over << LIMB_BITS;
        row[at + columns] += over;
      }
      int end = row.length - 1;
      while (end > last && row[end] == 0) {
        end--;
      }
      last = end;
    }
    limbs = last / columns + 1;
  }
}
