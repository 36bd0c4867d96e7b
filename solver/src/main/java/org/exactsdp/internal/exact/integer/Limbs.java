package org.exactsdp.internal.exact.integer;

import java.math.BigInteger;

/** Integers as digits in base 2^width, lowest first, for a width from 8 to 30. */
public final class Limbs {
  private Limbs() {}

  /** Returns how many limbs hold any integer of this bit length. */
  public static int count(int bitLength, int width) {
    return (bitLength + 1) / width + 1;
  }

  /** Returns limbs that are at most 2^(width - 1) in absolute value. */
  public static double[] split(BigInteger value, int width) {
    double[] limbs = new double[count(value.bitLength(), width)];
    split(value, width, limbs, 0, 1);
    return limbs;
  }

  /** Writes the same limbs to every stride-th place of an array. */
  public static void split(BigInteger value, int width, double[] into, int start, int stride) {
    byte[] bytes = value.toByteArray();
    int count = count(value.bitLength(), width);
    int next = bytes.length;
    long window = 0;
    int held = 0;
    int carry = 0;
    for (int i = 0, at = start; i < count; i++, at += stride) {
      if (held < width) {
        next -= 4;
        window |= (wordAt(bytes, next) & 0xFFFFFFFFL) << held;
        held += 32;
      }
      // A limb with its top bit set counts as negative, and the next one makes up for it.
      int signed = (int) window << (32 - width) >> (32 - width);
      into[at] = signed + carry;
      carry = signed >>> 31;
      window >>>= width;
      held -= width;
    }
  }

  /** Reads four bytes, highest first; before the array come copies of the sign. */
  private static int wordAt(byte[] bytes, int at) {
    if (at >= 0) {
      return bytes[at] << 24
          | (bytes[at + 1] & 0xFF) << 16
          | (bytes[at + 2] & 0xFF) << 8
          | (bytes[at + 3] & 0xFF);
    }
    int word = bytes[0] >> 7;
    for (int i = 0; i < at + 4; i++) {
      word = word << 8 | (bytes[i] & 0xFF);
    }
    return word;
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
