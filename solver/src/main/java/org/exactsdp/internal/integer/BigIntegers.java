package org.exactsdp.internal.integer;

import java.math.BigInteger;

/** The operations of {@link BigInteger} that are too slow there on long operands. Thread-safe. */
public final class BigIntegers {
  private static final int TRANSFORM_BITS = 100_000;
  private static final int PLAIN_BITS = 1500;
  private static final int PLAIN_DIGITS = 600;

  private BigIntegers() {}

  public static BigInteger multiply(BigInteger a, BigInteger b) {
    if (Math.min(a.bitLength(), b.bitLength()) < TRANSFORM_BITS) {
      return a.multiply(b);
    }
    long bits = (long) a.bitLength() + b.bitLength();
    for (int size = 1 << 12; size <= Convolution.MAX_SIZE; size *= 2) {
      // The shorter factor has at most size / 2 centred limbs, so no sum passes 2^56.
      int width = (59 - Integer.numberOfTrailingZeros(size)) / 2;
      if (bits / width + 4 <= size) {
        long[] product = transform(a, width, size);
        Convolution.multiply(product, a.equals(b) ? product : transform(b, width, size));
        return Limbs.join(product, width);
      }
    }
    return a.multiply(b);
  }

  private static long[] transform(BigInteger value, int width, int size) {
    double[] limbs = Limbs.split(value, width);
    long[] words = new long[limbs.length];
    for (int i = 0; i < words.length; i++) {
      words[i] = (long) limbs[i];
    }
    return Convolution.transform(words, size);
  }

  /** Returns the greatest common divisor, which is never negative. */
  public static BigInteger gcd(BigInteger a, BigInteger b) {
    if (Math.min(a.bitLength(), b.bitLength()) < PLAIN_BITS) {
      return a.gcd(b);
    }
    BigInteger larger = a.abs().max(b.abs());
    BigInteger smaller = a.abs().min(b.abs());
    while (smaller.bitLength() >= PLAIN_BITS) {
      HalfGcd half = HalfGcd.reduce(larger, smaller, smaller.bitLength() / 2);
      larger = half.larger().value();
      smaller = half.smaller().value();
    }
    return larger.gcd(smaller);
  }

  /** Returns what {@link BigInteger#toString()} does. */
  public static String toDecimal(BigInteger a) {
    return a.bitLength() < PLAIN_BITS ? a.toString() : Decimals.print(a);
  }

  /**
   * Reads an optional sign and ASCII digits.
   *
   * @throws NumberFormatException if the text is anything else
   */
  public static BigInteger parseDecimal(String text) {
    int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    for (int i = start; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        throw new NumberFormatException("character " + (i + 1) + " of an integer is not a digit");
      }
    }
    BigInteger magnitude = parseDigits(text, start, text.length());
    return text.startsWith("-") ? magnitude.negate() : magnitude;
  }

  private static BigInteger parseDigits(String text, int from, int to) {
    if (to - from <= PLAIN_DIGITS) {
      return new BigInteger(text.substring(from, to));
    }
    int low = Integer.highestOneBit(to - from - 1);
    return multiply(parseDigits(text, from, to - low), Decimals.fiveToThe(low))
        .shiftLeft(low)
        .add(parseDigits(text, to - low, to));
  }
}
