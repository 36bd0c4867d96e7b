package org.exactsdp.internal.exact.field;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.integer.BigIntegers;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.modular.PrimeField;

/**
 * An element of a real number field, as an integer polynomial in its generator over a positive
 * denominator, in lowest terms. A rational number belongs to Q, and so mixes with every field; two
 * irrational numbers mix only within one field.
 */
public final class Scalar implements Comparable<Scalar> {
  public static final Scalar ZERO =
      new Scalar(NumberField.RATIONALS, new BigInteger[0], BigInteger.ONE);
  public static final Scalar ONE = of(1);

  private final NumberField field;
  private final BigInteger[] top;
  private final BigInteger bottom;

  private Scalar(NumberField field, BigInteger[] top, BigInteger bottom) {
    this.field = field;
    this.top = top;
    this.bottom = bottom;
  }

  public static Scalar of(long value) {
    return of(BigInteger.valueOf(value));
  }

  public static Scalar of(BigInteger value) {
    return of(value, BigInteger.ONE);
  }

  public static Scalar of(Rational value) {
    return value.isZero()
        ? ZERO
        : new Scalar(
            NumberField.RATIONALS, new BigInteger[] {value.numerator()}, value.denominator());
  }

  public static Scalar of(BigInteger numerator, BigInteger denominator) {
    return reduced(NumberField.RATIONALS, new BigInteger[] {numerator}, denominator);
  }

  /** Takes over an array no longer than the field's degree. */
  static Scalar reduced(NumberField field, BigInteger[] top, BigInteger bottom) {
    if (bottom.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    int length = top.length;
    while (length > 0 && top[length - 1].signum() == 0) {
      length--;
    }
    if (length == 0) {
      return ZERO;
    }
    BigInteger common = bottom.abs();
    for (int k = length - 1; k >= 0 && !common.equals(BigInteger.ONE); k--) {
      common = BigIntegers.gcd(common, top[k]);
    }
    common = bottom.signum() < 0 ? common.negate() : common;
    BigInteger[] kept = length == top.length ? top : Arrays.copyOf(top, length);
    boolean lowest = common.equals(BigInteger.ONE);
    for (int k = 0; k < length && !lowest; k++) {
      kept[k] = kept[k].divide(common);
    }
    return new Scalar(
        length == 1 ? NumberField.RATIONALS : field, kept, lowest ? bottom : bottom.divide(common));
  }

  /** Returns the least common denominator. */
  public static BigInteger commonDenominator(Iterable<Scalar> numbers) {
    BigInteger common = BigInteger.ONE;
    for (Scalar number : numbers) {
      if (!number.bottom.equals(BigInteger.ONE) && !number.bottom.equals(common)) {
        common = common.multiply(number.bottom.divide(BigIntegers.gcd(common, number.bottom)));
      }
    }
    return common;
  }

  /**
   * Returns the positive rational c for which the numbers over c have coprime integer coefficients.
   */
  public static Scalar content(Iterable<Scalar> numbers) {
    BigInteger common = BigInteger.ZERO;
    for (Scalar number : numbers) {
      for (int k = 0; k < number.top.length && !common.equals(BigInteger.ONE); k++) {
        common = BigIntegers.gcd(common, number.top[k]);
      }
    }
    return common.signum() == 0 ? ONE : of(common, commonDenominator(numbers));
  }

  /** Returns Q for a rational number. */
  public NumberField field() {
    return field;
  }

  /** Returns the numerator's coefficients, constant first; none for 0. */
  public List<BigInteger> numerator() {
    return List.of(top);
  }

  public BigInteger denominator() {
    return bottom;
  }

  /** Returns the coefficient of a power of the generator. */
  public Rational coefficient(int power) {
    return power < top.length ? new Rational(top[power], bottom) : Rational.ZERO;
  }

  public boolean isZero() {
    return top.length == 0;
  }

  private boolean isOne() {
    return top.length == 1 && top[0].equals(BigInteger.ONE) && bottom.equals(BigInteger.ONE);
  }

  public boolean isRational() {
    return top.length <= 1;
  }

  /** Returns a number that is known to be rational. */
  public Rational rational() {
    requireRational();
    return coefficient(0);
  }

  /** Returns the residue of a number that is known to be rational. */
  public double modulo(PrimeField primes) {
    double numerator = isZero() ? 0 : primes.of(cleared(bottom));
    return bottom.equals(BigInteger.ONE) ? numerator : primes.divide(numerator, primes.of(bottom));
  }

  /** Returns a number that is known to be rational, times a multiple of its denominator. */
  public BigInteger cleared(BigInteger multiple) {
    requireRational();
    return scaled(0, multiple.equals(bottom) ? BigInteger.ONE : multiple.divide(bottom));
  }

  private void requireRational() {
    if (!isRational()) {
      throw new IllegalStateException("an irrational number was taken for a rational one");
    }
  }

  /** Returns the bits of the longest integer in it. */
  public int height() {
    int bits = bottom.bitLength();
    for (BigInteger coefficient : top) {
      bits = Math.max(bits, coefficient.bitLength());
    }
    return bits;
  }

  public Scalar add(Scalar other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    BigInteger mine = BigInteger.ONE;
    BigInteger theirs = BigInteger.ONE;
    if (!bottom.equals(other.bottom)) {
      BigInteger common = BigIntegers.gcd(bottom, other.bottom);
      mine = other.bottom.divide(common);
      theirs = bottom.divide(common);
    }
    BigInteger[] sum = new BigInteger[Math.max(top.length, other.top.length)];
    for (int k = 0; k < sum.length; k++) {
      sum[k] = scaled(k, mine).add(other.scaled(k, theirs));
    }
    return reduced(field.with(other.field), sum, bottom.multiply(mine));
  }

  private BigInteger scaled(int k, BigInteger factor) {
    return k >= top.length
        ? BigInteger.ZERO
        : factor.equals(BigInteger.ONE) ? top[k] : top[k].multiply(factor);
  }

  public Scalar subtract(Scalar other) {
    return add(other.negate());
  }

  public Scalar negate() {
    BigInteger[] opposite = new BigInteger[top.length];
    Arrays.setAll(opposite, k -> top[k].negate());
    return new Scalar(field, opposite, bottom);
  }

  public Scalar multiply(Scalar other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    if (isOne() || other.isOne()) {
      return isOne() ? other : this;
    }
    if (other.isRational()) {
      BigInteger[] product = new BigInteger[top.length];
      Arrays.setAll(product, k -> scaled(k, other.top[0]));
      return reduced(field, product, bottom.multiply(other.bottom));
    }
    return isRational()
        ? other.multiply(this)
        : field
            .with(other.field)
            .element(
                IntegerPolynomials.multiply(numerator(), other.numerator()),
                bottom.multiply(other.bottom));
  }

  public Scalar divide(Scalar other) {
    return multiply(other.inverse());
  }

  public Scalar inverse() {
    return isRational() ? of(bottom, isZero() ? BigInteger.ZERO : top[0]) : Fields.inverse(this);
  }

  public int signum() {
    if (isRational()) {
      return isZero() ? 0 : top[0].signum();
    }
    // The terms cancel down to about the denominator, if the number is of ordinary size.
    for (int bits = 64 + Math.max(0, errorBits() - bottom.bitLength()); ; bits *= 2) {
      BigInteger value = scaledNumerator(bits);
      if (value.abs().bitLength() > errorBits()) {
        return value.signum();
      }
    }
  }

  /** Returns a multiple of a power of two that lies within 2^-bits of this number. */
  public Rational approximate(int bits) {
    int kept = Math.max(0, bits + 2);
    return new Rational(fixed(kept), BigInteger.ONE.shiftLeft(kept));
  }

  /** Returns an integer within 3 of 2^bits times this number. */
  public BigInteger fixed(int bits) {
    if (isRational()) {
      return isZero() ? BigInteger.ZERO : top[0].shiftLeft(bits).divide(bottom);
    }
    int working = Math.max(0, Math.max(bits, bits + errorBits() - bottom.bitLength() + 1));
    return scaledNumerator(working).divide(bottom).shiftRight(working - bits);
  }

  /** Returns an approximation with this many correct leading bits. */
  public Rational approximateRelative(int bits) {
    if (isRational()) {
      return rational();
    }
    for (int absolute = bits + 2; ; absolute *= 2) {
      Rational near = approximate(absolute);
      if (!near.isZero() && Dyadics.log2(near) + absolute > bits) {
        return near;
      }
    }
  }

  public double doubleValue() {
    return top.length == 1 && height() < 53
        ? top[0].doubleValue() / bottom.doubleValue()
        : approximateRelative(60).doubleValue();
  }

  /** Returns 2^bits times the numerator, with an error below 2^errorBits. */
  private BigInteger scaledNumerator(int bits) {
    BigInteger[] powers = field.powers(bits);
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < top.length; k++) {
      sum = sum.add(top[k].multiply(powers[k]));
    }
    return sum;
  }

  private int errorBits() {
    return IntegerPolynomials.height(numerator())
        + 2
        + Integer.SIZE
        - Integer.numberOfLeadingZeros(top.length);
  }

  @Override
  public int compareTo(Scalar other) {
    return subtract(other).signum();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Scalar that
        && bottom.equals(that.bottom)
        && Arrays.equals(top, that.top)
        && field.equals(that.field);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(top) + bottom.hashCode();
  }

  @Override
  public String toString() {
    return isRational() ? rational().toString() : Arrays.toString(top) + "/" + bottom;
  }

  /** Returns the positive multiple of a vector that has coprime integer coefficients. */
  public static List<Scalar> primitive(List<Scalar> vector) {
    Scalar factor = content(vector).inverse();
    return vector.stream().map(factor::multiply).toList();
  }
}
