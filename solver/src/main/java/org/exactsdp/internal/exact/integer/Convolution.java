package org.exactsdp.internal.exact.integer;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Exact cyclic convolutions, by the number-theoretic transform modulo one prime just below 2^58.
 *
 * <p>Both directions use the butterfly (x + wy, x - wy) with a Montgomery product wy below 0.75 p,
 * so values grow by less than p a level, stay below 32 p, and need no reduction on the way.
 */
final class Convolution {
  static final int MAX_SIZE = 1 << 26;
  private static final long PRIME = 288230374675316737L;
  private static final long ROOT_OF_MAX_ORDER = 230018836980052157L;
  private static final BigInteger MODULUS = BigInteger.valueOf(PRIME);
  private static final long INVERSE = MODULUS.modInverse(BigInteger.ONE.shiftLeft(64)).longValue();

  /**
   * In Montgomery form: forward[b] splits block b of any level, and backward[h + j] is the j-th
   * power of the inverse root of order 2h.
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Roots(long[] forward, long[] backward) {}

  private static Roots roots = new Roots(new long[0], new long[0]);

  private Convolution() {}

  /** Returns the transform of the values, padded with zeros to a size that is a power of two. */
  static long[] transform(long[] values, int size) {
    long[] padded = Arrays.copyOf(values, size);
    forward(padded, 0, size, 0, roots(size).forward);
    return padded;
  }

  /** Replaces a transform by the convolution with another's, whose terms must not pass 2^56. */
  static void multiply(long[] target, long[] other) {
    int size = target.length;
    long scale =
        BigInteger.ONE
            .shiftLeft(128 - Integer.numberOfTrailingZeros(size))
            .mod(MODULUS)
            .longValue();
    for (int i = 0; i < size; i++) {
      target[i] = product(product(target[i], centre(scale)), other[i]);
    }
    backward(target, 0, size, roots(size).backward);
    long one = montgomery(BigInteger.ONE);
    for (int i = 0; i < size; i++) {
      target[i] = centre(product(target[i], one));
    }
  }

  private static void forward(long[] a, int from, int size, int block, long[] roots) {
    if (size == 2) {
      long t = product(a[from + 1], roots[block]);
      a[from + 1] = a[from] - t;
      a[from] += t;
      return;
    }
    int quarter = size / 4;
    long w = roots[block];
    long left = roots[2 * block];
    long right = roots[2 * block + 1];
    for (int i = from; i < from + quarter; i++) {
      long t2 = product(a[i + 2 * quarter], w);
      long t3 = product(a[i + 3 * quarter], w);
      long u = product(a[i + quarter] + t3, left);
      long v = product(a[i + quarter] - t3, right);
      long x = a[i];
      a[i] = x + t2 + u;
      a[i + quarter] = x + t2 - u;
      a[i + 2 * quarter] = x - t2 + v;
      a[i + 3 * quarter] = x - t2 - v;
    }
    for (int part = 0; quarter > 1 && part < 4; part++) {
      forward(a, from + part * quarter, quarter, 4 * block + part, roots);
    }
  }

  private static void backward(long[] a, int from, int size, long[] roots) {
    if (size == 2) {
      long t = product(a[from + 1], roots[1]);
      a[from + 1] = a[from] - t;
      a[from] += t;
      return;
    }
    int quarter = size / 4;
    for (int part = 0; quarter > 1 && part < 4; part++) {
      backward(a, from + part * quarter, quarter, roots);
    }
    for (int j = 0; j < quarter; j++) {
      int i = from + j;
      long t1 = product(a[i + quarter], roots[quarter + j]);
      long t3 = product(a[i + 3 * quarter], roots[quarter + j]);
      long u = product(a[i + 2 * quarter] + t3, roots[2 * quarter + j]);
      long v = product(a[i + 2 * quarter] - t3, roots[3 * quarter + j]);
      long x = a[i];
      a[i] = x + t1 + u;
      a[i + quarter] = x - t1 + v;
      a[i + 2 * quarter] = x + t1 - u;
      a[i + 3 * quarter] = x - t1 - v;
    }
  }

  /** Returns a b / 2^64 modulo p, at most |a b| / 2^64 + p / 2 in absolute value. */
  private static long product(long a, long b) {
    return Math.multiplyHigh(a, b) - Math.multiplyHigh(a * (b * INVERSE), PRIME);
  }

  private static long centre(long a) {
    return a - (PRIME & ((PRIME / 2 - a) >> 63)) + (PRIME & ((a + PRIME / 2) >> 63));
  }

  private static long montgomery(BigInteger value) {
    return centre(value.shiftLeft(64).mod(MODULUS).longValue());
  }

  private static synchronized Roots roots(int size) {
    if (roots.backward.length < size) {
      long[] forward = new long[size / 2];
      long[] backward = new long[size];
      forward[0] = montgomery(BigInteger.ONE);
      for (int half = 1; half < size; half *= 2) {
        BigInteger root =
            BigInteger.valueOf(ROOT_OF_MAX_ORDER)
                .modPow(BigInteger.valueOf(MAX_SIZE / 2 / half), MODULUS);
        long step = montgomery(root);
        for (int j = 0; j < half / 2; j++) {
          forward[half / 2 + j] = centre(product(forward[j], step));
        }
        long stepBack = montgomery(root.modInverse(MODULUS));
        backward[half] = forward[0];
        for (int j = 1; j < half; j++) {
          backward[half + j] = centre(product(backward[half + j - 1], stepBack));
        }
      }
      roots = new Roots(forward, backward);
    }
    return roots;
  }
}
