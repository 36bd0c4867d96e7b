package org.exactsdp.internal.exact.integer;

import java.math.BigInteger;
import java.nio.ByteBuffer;

/** Lehmer's gcd: Euclid's steps are read off the leading bits, and applied thirty bits at once. */
final class Lehmer {
  private static final long MASK = 0xFFFFFFFFL;

  /** A cofactor times a limb, less another such product, plus a carry, fits a long. */
  private static final long LARGEST_COFACTOR = 1L << 30;

  private Lehmer() {}

  /** Takes a >= b >= 0. */
  static BigInteger gcd(BigInteger a, BigInteger b) {
    BigInteger larger = a;
    BigInteger smaller = b;
    while (larger.bitLength() >= Long.SIZE) {
      if (smaller.signum() == 0) {
        return larger;
      }
      BigInteger rest = larger.mod(smaller);
      larger = smaller;
      smaller = rest;
      if (smaller.bitLength() >= 2 * Long.SIZE) {
        int[] x = limbs(larger, larger.bitLength() / Integer.SIZE + 1);
        int[] y = limbs(smaller, x.length);
        reduce(x, y);
        larger = join(x);
        smaller = join(y);
      }
    }
    return BigInteger.valueOf(gcd(larger.longValue(), smaller.longValue()));
  }

  /** Stein's gcd of two numbers that are not negative. */
  static long gcd(long a, long b) {
    if (a == 0 || b == 0) {
      return a | b;
    }
    long x = a >> Long.numberOfTrailingZeros(a);
    long y = b % x;
    while (y != 0) {
      y >>= Long.numberOfTrailingZeros(y);
      long difference = Math.abs(x - y);
      x = Math.min(x, y);
      y = difference;
    }
    return x << Long.numberOfTrailingZeros(a | b);
  }

  /** Follows Euclid's own steps, so x stays above y, until a quotient is too long to foresee. */
  private static void reduce(int[] x, int[] y) {
    for (int top = x.length - 1; top >= 2; ) {
      if (x[top] == 0) {
        top--;
        continue;
      }
      int zeros = Integer.numberOfLeadingZeros(x[top]);
      long u = leading(x, top, zeros);
      long v = leading(y, top, zeros);
      long a = 1;
      long b = 0;
      long c = 0;
      long d = 1;
      while (v + c > 0 && v + d > 0) {
        long q = (u + a) / (v + c);
        long other = u + b - q * (v + d);
        if (q >= LARGEST_COFACTOR
            || Math.abs(b - q * d) >= LARGEST_COFACTOR
            || other < 0
            || other >= v + d) {
          break;
        }
        long nextC = a - q * c;
        long nextD = b - q * d;
        long nextV = u - q * v;
        a = c;
        b = d;
        u = v;
        c = nextC;
        d = nextD;
        v = nextV;
      }
      if (b == 0) {
        return;
      }
      long carryX = 0;
      long carryY = 0;
      for (int i = 0; i <= top; i++) {
        carryX += a * (x[i] & MASK) + b * (y[i] & MASK);
        carryY += c * (x[i] & MASK) + d * (y[i] & MASK);
        x[i] = (int) carryX;
        y[i] = (int) carryY;
        carryX >>= Integer.SIZE;
        carryY >>= Integer.SIZE;
      }
    }
  }

  /** Returns the 61 bits that follow so many zeros in the top limb. */
  private static long leading(int[] x, int top, int zeros) {
    long high = ((long) x[top] << Integer.SIZE) | (x[top - 1] & MASK);
    return ((high << zeros) | ((x[top - 2] & MASK) >>> (Integer.SIZE - zeros))) >>> 3;
  }

  private static int[] limbs(BigInteger value, int count) {
    byte[] bytes = value.toByteArray();
    int[] limbs = new int[count];
    for (int i = 0; i < bytes.length; i++) {
      limbs[i / Integer.BYTES] |= (bytes[bytes.length - 1 - i] & 0xFF) << (i % Integer.BYTES * 8);
    }
    return limbs;
  }

  private static BigInteger join(int[] limbs) {
    ByteBuffer bytes = ByteBuffer.allocate(limbs.length * Integer.BYTES);
    for (int i = limbs.length - 1; i >= 0; i--) {
      bytes.putInt(limbs[i]);
    }
    return new BigInteger(1, bytes.array());
  }
}
