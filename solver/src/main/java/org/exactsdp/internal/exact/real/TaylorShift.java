package org.exactsdp.internal.exact.real;

import java.math.BigInteger;

/**
 * Replaces p(y) by p(y + 1), which is where root isolation spends its time. The n^2/2 additions run
 * on limbs with spare bits, so that they allocate nothing and seldom carry.
 */
final class TaylorShift {
  private static final int LIMB_BYTES = 6;
  private static final int LIMB_BITS = 8 * LIMB_BYTES;

  /** A pass at most doubles a limb, and 48 + 14 bits fit a long with its sign and a carry. */
  private static final int PASSES_PER_CARRY = 14;

  private TaylorShift() {}

  static void byOne(BigInteger[] p) {
    int n = p.length - 1;
    int bits = 0;
    for (BigInteger coefficient : p) {
      bits = Math.max(bits, coefficient.bitLength());
    }
    long[][] rows = new long[n + 1][(bits + n + 2) / LIMB_BITS + 1];
    for (int k = 0; k <= n; k++) {
      split(p[k], rows[k]);
    }
    for (int pass = 1; pass <= n; pass++) {
      for (int k = n - pass; k < n; k++) {
        add(rows[k], rows[k + 1]);
        if (pass % PASSES_PER_CARRY == 0) {
          carry(rows[k]);
        }
      }
    }
    for (int k = 0; k < n; k++) {
      carry(rows[k]);
      p[k] = join(rows[k]);
    }
  }

  private static void add(long[] sum, long[] term) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += term[i];
    }
  }

  /** Leaves two's complement digits; the length has room for the sign, so the last carry can go. */
  private static void carry(long[] limbs) {
    long carry = 0;
    for (int i = 0; i < limbs.length; i++) {
      long sum = limbs[i] + carry;
      limbs[i] = sum & ((1L << LIMB_BITS) - 1);
      carry = sum >> LIMB_BITS;
    }
  }

  private static void split(BigInteger value, long[] limbs) {
    byte[] bytes = value.toByteArray();
    for (int i = 0; i < bytes.length; i++) {
      long digit = i == bytes.length - 1 ? bytes[0] : bytes[bytes.length - 1 - i] & 0xff;
      limbs[i / LIMB_BYTES] += digit << (8 * (i % LIMB_BYTES));
    }
  }

  private static BigInteger join(long[] limbs) {
    byte[] bytes = new byte[limbs.length * LIMB_BYTES];
    int place = bytes.length;
    for (long limb : limbs) {
      for (int shift = 0; shift < LIMB_BITS; shift += 8) {
        bytes[--place] = (byte) (limb >> shift);
      }
    }
    return new BigInteger(bytes);
  }
}
