package org.exactsdp.internal.exact.integer;

import java.math.BigInteger;

/**
 * Two combinations of a pair (a, b) that generate the same ideal. Steps are proposed from the
 * leading bits and need not be Euclid's own: any unimodular step keeps the gcd.
 */
record HalfGcd(Row larger, Row smaller) {
  private static final int WORD_BITS = 62;

  /** The value x a + y b. */
  record Row(BigInteger value, BigInteger x, BigInteger y) {
    private Row abs() {
      return value.signum() < 0 ? new Row(value.negate(), x.negate(), y.negate()) : this;
    }
  }

  /** Reduces a >= b >= 0 until the smaller value has at most this many bits. */
  static HalfGcd reduce(BigInteger a, BigInteger b, int bits) {
    if (a.bitLength() <= WORD_BITS) {
      return reduceWords(a.longValue(), b.longValue(), bits);
    }
    HalfGcd pair =
        new HalfGcd(
            new Row(a, BigInteger.ONE, BigInteger.ZERO),
            new Row(b, BigInteger.ZERO, BigInteger.ONE));
    while (pair.smaller.value.bitLength() > bits) {
      HalfGcd next = pair.stepByLeadingBits(bits);
      pair = next.larger.value.compareTo(pair.larger.value) < 0 ? next : pair.stepByDivision();
    }
    return pair;
  }

  /** Returns the combination that makes (value, y) shortest, by Lagrange's reduction. */
  Row shortest() {
    HalfGcd pair = this;
    while (true) {
      BigInteger square = product(pair.smaller, pair.smaller);
      BigInteger along = product(pair.larger, pair.smaller);
      BigInteger times = along.abs().add(square.shiftRight(1)).divide(square);
      Row next = pair.combine(BigInteger.ONE, along.signum() < 0 ? times : times.negate());
      if (product(next, next).compareTo(square) >= 0) {
        return pair.smaller;
      }
      pair = new HalfGcd(pair.smaller, next);
    }
  }

  private static BigInteger product(Row a, Row b) {
    return BigIntegers.multiply(a.value, b.value).add(BigIntegers.multiply(a.y, b.y));
  }

  private HalfGcd stepByLeadingBits(int bits) {
    int length = larger.value.bitLength();
    int drop = Math.min(length - bits, Math.max(length / 4, WORD_BITS / 2 - 1));
    if (smaller.value.bitLength() <= length - drop) {
      return this;
    }
    int shift = Math.max(0, length - 2 * drop - 2);
    HalfGcd top =
        reduce(
            larger.value.shiftRight(shift), smaller.value.shiftRight(shift), length - drop - shift);
    Row first = combine(top.larger.x, top.larger.y);
    Row second = combine(top.smaller.x, top.smaller.y);
    return first.value.compareTo(second.value) >= 0
        ? new HalfGcd(first, second)
        : new HalfGcd(second, first);
  }

  private HalfGcd stepByDivision() {
    return new HalfGcd(
        smaller, combine(BigInteger.ONE, larger.value.divide(smaller.value).negate()));
  }

  private Row combine(BigInteger s, BigInteger t) {
    return new Row(
            BigIntegers.multiply(s, larger.value).add(BigIntegers.multiply(t, smaller.value)),
            BigIntegers.multiply(s, larger.x).add(BigIntegers.multiply(t, smaller.x)),
            BigIntegers.multiply(s, larger.y).add(BigIntegers.multiply(t, smaller.y)))
        .abs();
  }

  private static HalfGcd reduceWords(long a, long b, int bits) {
    long[] upper = {a, 1, 0};
    long[] lower = {b, 0, 1};
    while (lower[0] >> bits != 0) {
      long quotient = upper[0] / lower[0];
      for (int i = 0; i < 3; i++) {
        long remainder = upper[i] - quotient * lower[i];
        upper[i] = lower[i];
        lower[i] = remainder;
      }
    }
    return new HalfGcd(row(upper), row(lower));
  }

  private static Row row(long[] words) {
    return new Row(
        BigInteger.valueOf(words[0]), BigInteger.valueOf(words[1]), BigInteger.valueOf(words[2]));
  }
}
