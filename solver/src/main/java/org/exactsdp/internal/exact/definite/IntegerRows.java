package org.exactsdp.internal.exact.definite;

import java.math.BigInteger;

/** Rows of long integers, cut into planes of limbs for exact scalar products. */
final class IntegerRows {
  private static final int LIMB = 48;
  private static final long MASK = (1L << LIMB) - 1;

  /** So many products of limbs, in units of 2^48, fit a long with room to spare. */
  private static final int MOST_TERMS = 1 << 13;

  /** By row, limb and column. The lowest limb is first, and each has its number's sign. */
  private final long[][][] planes;

  /** Rows may differ in length; what is missing is 0. */
  IntegerRows(BigInteger[][] rows) {
    planes = new long[rows.length][][];
    for (int i = 0; i < rows.length; i++) {
      int bits = 0;
      for (BigInteger entry : rows[i]) {
        bits = Math.max(bits, entry.bitLength() + 1);
      }
      planes[i] = new long[(bits + LIMB - 1) / LIMB][rows[i].length];
      for (int k = 0; k < rows[i].length; k++) {
        BigInteger rest = rows[i][k].abs();
        for (long[] plane : planes[i]) {
          plane[k] = rows[i][k].signum() * (rest.longValue() & MASK);
          rest = rest.shiftRight(LIMB);
        }
      }
    }
  }

  BigInteger dot(int i, int j) {
    long[][] a = planes[i];
    long[][] b = planes[j];
    long[] digits = new long[a.length + b.length + 2];
    for (int p = 0; p < a.length; p++) {
      for (int q = 0; q < b.length; q++) {
        int length = Math.min(a[p].length, b[q].length);
        for (int from = 0; from < length; from += MOST_TERMS) {
          addProducts(a[p], b[q], from, Math.min(length, from + MOST_TERMS), digits, p + q);
        }
      }
      carry(digits);
    }
    byte[] bytes = new byte[digits.length * (LIMB / Byte.SIZE)];
    int place = bytes.length;
    for (long digit : digits) {
      for (int shift = 0; shift < LIMB; shift += Byte.SIZE) {
        bytes[--place] = (byte) (digit >> shift);
      }
    }
    return new BigInteger(bytes);
  }

  /** Adds less than 2^50 to each of three digits. */
  private static void addProducts(long[] a, long[] b, int from, int to, long[] digits, int at) {
    long high = 0;
    long low = 0;
    for (int k = from; k < to; k++) {
      high += Math.multiplyHigh(a[k] << 8, b[k] << 8);
      low += a[k] * b[k];
    }
    // Each product leaves a rest in [0, 2^48), so their sum is known from its last 64 bits.
    long rest = low - (high << LIMB);
    digits[at] += rest & MASK;
    digits[at + 1] += (rest >> LIMB) + (high & MASK);
    digits[at + 2] += high >> LIMB;
  }

  /** Leaves the digits in two's complement. */
  private static void carry(long[] digits) {
    for (int d = 0; d + 1 < digits.length; d++) {
      digits[d + 1] += digits[d] >> LIMB;
      digits[d] &= MASK;
    }
  }
}
