package org.exactsdp.internal.exact.real;

import java.math.BigInteger;
import java.util.List;
import org.exactsdp.Interval;
import org.exactsdp.Rational;

/**
 * The real numbers (mid ± radius) 2^exponent. An operation's result holds every possible value, and
 * keeps about {@code precision} bits.
 */
record Ball(BigInteger mid, BigInteger radius, int exponent) {
  static final Ball ZERO = of(BigInteger.ZERO);

  /** Bits of the midpoint that lie far below the radius are noise, and only cost time. */
  private static final int RADIUS_BITS = 30;

  static Ball of(BigInteger integer) {
    return new Ball(integer, BigInteger.ZERO, 0);
  }

  static Ball of(Rational value, int precision) {
    return quotient(value.numerator(), value.denominator(), precision);
  }

  /** Encloses a fraction with a positive denominator, in lowest terms or not. */
  static Ball quotient(BigInteger top, BigInteger bottom, int precision) {
    int twos = bottom.getLowestSetBit();
    if (twos == bottom.bitLength() - 1) {
      return new Ball(top, BigInteger.ZERO, -twos).rounded(precision);
    }
    return of(top).divide(of(bottom), precision);
  }

  /** Returns the sign, or 0 if the ball holds 0. */
  int sign() {
    return mid.abs().compareTo(radius) > 0 ? mid.signum() : 0;
  }

  boolean isZero() {
    return mid.signum() == 0 && radius.signum() == 0;
  }

  /** Tells whether the radius is less than 2^-bits of the midpoint. */
  boolean hasRelativeBits(int bits) {
    return radius.signum() == 0 || mid.bitLength() - 1 - radius.bitLength() >= bits;
  }

  /** Tells whether the radius is less than 2^-bits. */
  boolean hasAbsoluteBits(int bits) {
    return radius.signum() == 0 || radius.bitLength() + exponent <= -bits;
  }

  /** Returns the binary order of magnitude. */
  int magnitude() {
    return Math.max(mid.bitLength(), radius.bitLength()) + exponent;
  }

  Ball negate() {
    return new Ball(mid.negate(), radius, exponent);
  }

  Ball add(Ball other, int precision) {
    if (isZero() || other.isZero()) {
      return (isZero() ? other : this).rounded(precision);
    }
    int top = Math.max(magnitude(), other.magnitude());
    int unit = Math.max(Math.min(exponent, other.exponent), top - precision);
    Ball a = inUnits(unit);
    Ball b = other.inUnits(unit);
    return new Ball(a.mid.add(b.mid), a.radius.add(b.radius), unit);
  }

  Ball subtract(Ball other, int precision) {
    return add(other.negate(), precision);
  }

  Ball multiply(Ball other, int precision) {
    BigInteger spread =
        mid.abs().add(radius).multiply(other.radius).add(other.mid.abs().multiply(radius));
    return new Ball(mid.multiply(other.mid), spread, exponent + other.exponent).rounded(precision);
  }

  /** Divides by a ball that does not hold 0. */
  Ball divide(Ball other, int precision) {
    if (isZero()) {
      return ZERO;
    }
    Ball a = rounded(precision);
    Ball b = other.rounded(precision);
    int shift = Math.max(0, precision + b.mid.bitLength() - a.mid.bitLength());
    BigInteger quotient = a.mid.shiftLeft(shift).divide(b.mid);
    // |a'/b' - a/b| <= (ra + |a/b| rb) / (|b| - rb); the 2 covers both truncated divisions.
    BigInteger spread =
        a.radius
            .shiftLeft(shift)
            .add(quotient.abs().add(BigInteger.ONE).multiply(b.radius))
            .divide(b.mid.abs().subtract(b.radius))
            .add(BigInteger.TWO);
    return new Ball(quotient, spread, a.exponent - b.exponent - shift).rounded(precision);
  }

  /** Returns the value of a polynomial on this ball. Only its coefficients' top bits are read. */
  Ball evaluate(List<BigInteger> polynomial, int precision) {
    Ball value = ZERO;
    for (int i = polynomial.size() - 1; i >= 0; i--) {
      value = value.multiply(this, precision).add(of(polynomial.get(i)), precision);
    }
    return value;
  }

  Ball rounded(int precision) {
    int excess = Math.max(mid.bitLength() - precision, radius.bitLength() - RADIUS_BITS);
    // A ball that barely misses 0 must still miss it afterwards, or it could not divide.
    Ball shorter = excess > 0 ? inUnits(exponent + excess) : this;
    return excess > 0 && shorter.sign() == 0 && sign() != 0 ? this : shorter;
  }

  /** Returns a ball with the given exponent that holds this one. */
  Ball inUnits(int unit) {
    int drop = unit - exponent;
    if (drop <= 0) {
      return drop == 0 ? this : new Ball(mid.shiftLeft(-drop), radius.shiftLeft(-drop), unit);
    }
    boolean exact = radius.signum() == 0 && (mid.signum() == 0 || mid.getLowestSetBit() >= drop);
    return new Ball(
        mid.shiftRight(drop), exact ? radius : radius.shiftRight(drop).add(BigInteger.TWO), unit);
  }

  Interval interval() {
    return new Interval(dyadic(mid.subtract(radius), exponent), dyadic(mid.add(radius), exponent));
  }

  double doubleValue() {
    int drop = Math.max(0, mid.bitLength() - 128);
    return Math.scalb(mid.shiftRight(drop).doubleValue(), exponent + drop);
  }

  static Rational dyadic(BigInteger mantissa, int exponent) {
    return exponent >= 0
        ? Rational.of(mantissa.shiftLeft(exponent))
        : new Rational(mantissa, BigInteger.ONE.shiftLeft(-exponent));
  }
}
