package org.exactsdp;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.exactsdp.internal.exact.integer.BigIntegers;

/**
 * An exact fraction, always in lowest terms.
 *
 * @param numerator carries the sign
 * @param denominator positive
 */
public record Rational(BigInteger numerator, BigInteger denominator)
    implements Comparable<Rational> {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);

  /** Brings the fraction to lowest terms. */
  public Rational {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    if (!denominator.equals(BigInteger.ONE)) {
      BigInteger common = BigIntegers.gcd(numerator, denominator);
      common = denominator.signum() < 0 ? common.negate() : common;
      if (!common.equals(BigInteger.ONE)) {
        numerator = numerator.divide(common);
        denominator = denominator.divide(common);
      }
    }
  }

  /** Returns an integer as a fraction. */
  public static Rational of(long value) {
    return of(BigInteger.valueOf(value));
  }

  /** Returns an integer as a fraction. */
  public static Rational of(BigInteger value) {
    return new Rational(value, BigInteger.ONE);
  }

  /** Returns {@code numerator / denominator}. */
  public static Rational of(long numerator, long denominator) {
    return new Rational(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /** Returns exactly the number that the decimal spells. */
  public static Rational of(BigDecimal value) {
    return value.scale() <= 0
        ? of(value.toBigInteger())
        : new Rational(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
  }

  /** Reads what {@link #toString} writes: {@code 7} or {@code -3/4}. */
  public static Rational parse(String text) {
    int slash = text.indexOf('/');
    return slash < 0
        ? of(new BigInteger(text))
        : new Rational(
            new BigInteger(text.substring(0, slash)), new BigInteger(text.substring(slash + 1)));
  }

  /** Returns the sum. */
  public Rational add(Rational other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    return new Rational(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  /** Returns the difference. */
  public Rational subtract(Rational other) {
    return add(other.negate());
  }

  /** Returns the product. */
  public Rational multiply(Rational other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    return new Rational(
        numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  /** Returns the quotient. */
  public Rational divide(Rational other) {
    return new Rational(
        numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  /** Returns the opposite number. */
  public Rational negate() {
    return isZero() ? this : new Rational(numerator.negate(), denominator);
  }

  /** Returns the absolute value. */
  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  /** Returns -1, 0 or 1. */
  public int signum() {
    return numerator.signum();
  }

  /** Tells whether this is 0. */
  public boolean isZero() {
    return numerator.signum() == 0;
  }

  /** Returns an approximation, infinite beyond the range of a double. */
  public double doubleValue() {
    int top = Math.max(0, numerator.bitLength() - 128);
    int bottom = Math.max(0, denominator.bitLength() - 128);
    return Math.scalb(
        numerator.shiftRight(top).doubleValue() / denominator.shiftRight(bottom).doubleValue(),
        top - bottom);
  }

  @Override
  public int compareTo(Rational other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public String toString() {
    String top = BigIntegers.toDecimal(numerator);
    return denominator.equals(BigInteger.ONE)
        ? top
        : top + "/" + BigIntegers.toDecimal(denominator);
  }
}
