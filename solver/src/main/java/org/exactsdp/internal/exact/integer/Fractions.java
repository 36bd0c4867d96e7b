package org.exactsdp.internal.exact.integer;

import java.math.BigInteger;
import java.util.List;
import org.exactsdp.Rational;

/** Brings a list of fractions to integers. */
public final class Fractions {
  private Fractions() {}

  public static BigInteger commonDenominator(List<Rational> vector) {
    BigInteger common = BigInteger.ONE;
    for (Rational entry : vector) {
      common = lcm(common, entry.denominator());
    }
    return common;
  }

  /** Returns the vector times a multiple of its denominators. */
  public static BigInteger[] cleared(List<Rational> vector, BigInteger multiple) {
    BigInteger[] integers = new BigInteger[vector.size()];
    for (int i = 0; i < integers.length; i++) {
      Rational entry = vector.get(i);
      integers[i] = entry.numerator().multiply(multiple.divide(entry.denominator()));
    }
    return integers;
  }

  /** Returns the positive multiple that has coprime integer entries. */
  public static BigInteger[] primitive(List<Rational> vector) {
    return removeContent(cleared(vector, commonDenominator(vector)));
  }

  /** Divides the entries by their gcd, in place. */
  private static BigInteger[] removeContent(BigInteger[] integers) {
    BigInteger common = BigInteger.ZERO;
    for (BigInteger entry : integers) {
      common = common.signum() == 0 ? entry.abs() : common.gcd(entry.remainder(common));
      if (common.equals(BigInteger.ONE)) {
        return integers;
      }
    }
    for (int i = 0; i < integers.length && common.signum() != 0; i++) {
      integers[i] = integers[i].divide(common);
    }
    return integers;
  }

  private static BigInteger lcm(BigInteger a, BigInteger b) {
    BigInteger rest = a.remainder(b);
    return rest.signum() == 0 ? a : a.multiply(b.divide(b.gcd(rest)));
  }
}
