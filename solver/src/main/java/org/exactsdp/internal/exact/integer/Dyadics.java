package org.exactsdp.internal.exact.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.exactsdp.Rational;

/** Powers of two, and rounding to their multiples. */
public final class Dyadics {
  private Dyadics() {}

  public static Rational powerOfTwo(int exponent) {
    return scale(Rational.ONE, exponent);
  }

  /** Returns value times 2^exponent. */
  public static Rational scale(Rational value, int exponent) {
    if (exponent == 0 || value.isZero()) {
      return value;
    }
    return new Rational(
        value.numerator().shiftLeft(Math.max(0, exponent)),
        value.denominator().shiftLeft(Math.max(0, -exponent)));
  }

  /** Returns e with 2^(e-1) &lt; |value| &lt; 2^(e+1), for a value other than 0. */
  public static int log2(Rational value) {
    return value.numerator().abs().bitLength() - value.denominator().bitLength();
  }

  /** Returns the nearest multiple of 2^-bits. */
  public static Rational round(Rational value, int bits) {
    BigInteger top = value.numerator().shiftLeft(Math.max(0, bits));
    BigInteger bottom = value.denominator().shiftLeft(Math.max(0, -bits));
    return scale(Rational.of(nearestInteger(top, bottom)), -bits);
  }

  public static List<Rational> round(List<Rational> vector, int bits) {
    List<Rational> rounded = new ArrayList<>();
    for (Rational entry : vector) {
      rounded.add(round(entry, bits));
    }
    return rounded;
  }

  /** Returns the integer nearest to top / bottom, for a positive bottom. */
  public static BigInteger nearestInteger(BigInteger top, BigInteger bottom) {
    BigInteger size = top.abs().add(bottom.shiftRight(1)).divide(bottom);
    return top.signum() < 0 ? size.negate() : size;
  }

  /** Returns the floor of x / 2^exponent. */
  public static BigInteger floor(Rational x, int exponent) {
    BigInteger top = x.numerator().shiftLeft(-exponent);
    return top.subtract(top.mod(x.denominator())).divide(x.denominator());
  }
}
