package org.exactsdp.internal.exact.integer;

import java.math.BigInteger;
import java.util.Optional;

/** The operations of {@link BigInteger} that are too slow there on long operands. Thread-safe. */
public final class BigIntegers {
  private static final int TRANSFORM_BITS = 100_000;
  private static final int HALF_GCD_BITS = 200_000;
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
    if (a.bitLength() < Long.SIZE - 1 && b.bitLength() < Long.SIZE - 1) {
      return BigInteger.valueOf(Lehmer.gcd(Math.abs(a.longValue()), Math.abs(b.longValue())));
    }
    if (a.signum() == 0 || b.signum() == 0) {
      return a.add(b).abs();
    }
    // The denominator of a rounded number is a long power of two times a short number.
    BigInteger oddA = a.abs().shiftRight(a.getLowestSetBit());
    BigInteger oddB = b.abs().shiftRight(b.getLowestSetBit());
    BigInteger larger = oddA.max(oddB);
    BigInteger smaller = oddA.min(oddB);
    while (smaller.bitLength() >= HALF_GCD_BITS) {
      HalfGcd half = HalfGcd.reduce(larger, smaller, smaller.bitLength() / 2);
      larger = half.larger().value();
      smaller = half.smaller().value();
    }
    return Lehmer.gcd(larger, smaller)
        .shiftLeft(Math.min(a.getLowestSetBit(), b.getLowestSetBit()));
  }

  /**
   * Returns the positive q of a fraction n/q that is the residue modulo the modulus, if n and q
   * together are shorter than the modulus by so many bits. Both must be below its square root.
   */
  public static Optional<BigInteger> denominator(
      BigInteger residue, BigInteger modulus, int spareBits) {
    HalfGcd pair = HalfGcd.reduce(modulus, residue.mod(modulus), modulus.bitLength() / 2);
    HalfGcd.Row row = pair.shortest();
    return row.y().signum() != 0
            && row.value().bitLength() + row.y().bitLength() + spareBits <= modulus.bitLength()
        ? Optional.of(row.y().abs())
        : Optional.empty();
  }

  /** Returns what {@link BigInteger#toString()} does. */
  public static String toDecimal(BigInteger a) {
    return a.bitLength() < PLAIN_BITS ? a.toString() : DecimalDigits.print(a);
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
    return multiply(parseDigits(text, from, to - low), DecimalDigits.fiveToThe(low))
        .shiftLeft(low)
        .add(parseDigits(text, to - low, to));
  }
}
