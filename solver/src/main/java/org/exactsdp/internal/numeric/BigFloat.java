package org.exactsdp.internal.numeric;

import java.math.BigInteger;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.rational.Dyadics;

/**
 * The number mantissa times 2^exponent. Sums and products are exact; {@link #cut} shortens them.
 * Being binary, that is a shift where BigDecimal would divide.
 */
record BigFloat(BigInteger mantissa, int exponent) {
  static final BigFloat ZERO = new BigFloat(BigInteger.ZERO, 0);
  static final BigFloat ONE = new BigFloat(BigInteger.ONE, 0);

  static BigFloat of(double value) {
    int exponent = Math.getExponent(value) - 52;
    long mantissa = (long) Math.scalb(value, -exponent);
    int zeros = Long.numberOfTrailingZeros(mantissa);
    return mantissa == 0
        ? ZERO
        : new BigFloat(BigInteger.valueOf(mantissa >> zeros), exponent + zeros);
  }

  static BigFloat of(Rational value, int bits) {
    BigInteger bottom = value.denominator();
    return bottom.bitCount() == 1
        ? new BigFloat(value.numerator(), -bottom.getLowestSetBit()).cut(bits)
        : new BigFloat(value.numerator(), 0).divide(new BigFloat(bottom, 0), bits);
  }

  boolean isZero() {
    return mantissa.signum() == 0;
  }

  /** Returns about the binary logarithm of the size. */
  int magnitude() {
    return isZero() ? Integer.MIN_VALUE : mantissa.bitLength() + exponent;
  }

  BigFloat cut(int bits) {
    int excess = mantissa.bitLength() - bits;
    return excess <= 0 ? this : new BigFloat(mantissa.shiftRight(excess), exponent + excess);
  }

  /** Returns this times 2^places. */
  BigFloat shift(int places) {
    return new BigFloat(mantissa, exponent + places);
  }

  BigInteger floor() {
    return mantissa.shiftLeft(exponent);
  }

  BigFloat negate() {
    return new BigFloat(mantissa.negate(), exponent);
  }

  /** Returns {@code this + a * b}. */
  BigFloat plusProduct(BigFloat a, BigFloat b) {
    if (a.isZero() || b.isZero()) {
      return this;
    }
    BigInteger product = a.mantissa.multiply(b.mantissa);
    int place = a.exponent + b.exponent;
    if (isZero()) {
      return new BigFloat(product, place);
    }
    return place >= exponent
        ? new BigFloat(mantissa.add(product.shiftLeft(place - exponent)), exponent)
        : new BigFloat(product.add(mantissa.shiftLeft(exponent - place)), place);
  }

  BigFloat divide(BigFloat other, int bits) {
    int shift = bits + other.mantissa.bitLength() - mantissa.bitLength();
    return new BigFloat(
        mantissa.shiftLeft(shift).divide(other.mantissa), exponent - shift - other.exponent);
  }

  /** Returns 1 / sqrt(this), by Newton's iteration from a double. */
  BigFloat inverseRoot(int bits) {
    int half = magnitude() / 2;
    BigFloat root = of(1 / Math.sqrt(shift(-2 * half).doubleValue()));
    root = root.shift(-half);
    for (int good = 50; good < bits; good *= 2) {
      BigFloat error = ONE.plusProduct(ZERO.plusProduct(root, root).cut(bits), negate()).cut(bits);
      root = root.plusProduct(error, root.shift(-1)).cut(bits);
    }
    return root;
  }

  double doubleValue() {
    BigFloat head = cut(62);
    return Math.scalb((double) head.mantissa.longValue(), head.exponent);
  }

  Rational exact() {
    return Dyadics.scale(Rational.of(mantissa), exponent);
  }
}
