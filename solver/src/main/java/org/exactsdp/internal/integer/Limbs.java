package org.exactsdp.internal.integer;

import java.math.BigInteger;

/** Integers as digits in base 2^width, lowest first, for a width from 8 to 30. */
public final class Limbs {
  private Limbs() {}

  /** Returns how many limbs hold any integer of this bit length. */
  public static int count(int bitLength, int width) {
    return (bitLength + 1) / width + 1;
  }

  /** Returns limbs that are at most 2^(width - 1) in absolute value. */
  public static long[] split(BigInteger value, int width) {
    byte[] bytes = value.toByteArray();
    long[] limbs = new long[count(value.bitLength(), width)];
    int extension = bytes[0] >> 7;
    int next = bytes.length;
    long window = 0;
    int held = 0;
    long carry = 0;
    for (int i = 0; i < limbs.length; i++) {
      for (; held < width; held += 8) {
        window |= (long) ((next > 0 ? bytes[--next] : extension) & 0xFF) << held;
      }
      // A limb with its top bit set counts as negative, and the next one makes up for it.
      long signed = window << (64 - width) >> (64 - width);
      limbs[i] = signed + carry;
      carry = signed >>> 63;
      window >>>= width;
      held -= width;
    }
    return limbs;
  }

  /** Returns the sum of limbs[i] 2^(width i), for limbs of either sign below 2^62. */
  public static BigInteger join(long[] limbs, int width) {
    int count = limbs.length + 64 / width + 1;
    byte[] bytes = new byte[(int) ((long) count * width / 32) * 4];
    int next = bytes.length;
    long mask = (1L << width) - 1;
    long window = 0;
    int held = 0;
    long carry = 0;
    for (int i = 0; i < count; i++) {
      carry += i < limbs.length ? limbs[i] : 0;
      window |= (carry & mask) << held;
      carry >>= width;
      held += width;
      if (held >= 32) {
        next -= 4;
        bytes[next] = (byte) (window >> 24);
        bytes[next + 1] = (byte) (window >> 16);
        bytes[next + 2] = (byte) (window >> 8);
        bytes[next + 3] = (byte) window;
        window >>>= 32;
        held -= 32;
      }
    }
    return new BigInteger(bytes);
  }
}
