package org.exactsdp.internal.exact.rational;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.exactsdp.Rational;

/** Rational vectors, and the integer vectors on the same half line. */
public final class Vectors {
  private Vectors() {}

  public static List<Rational> zero(int size) {
    return Collections.nCopies(size, Rational.ZERO);
  }

  public static List<Rational> unit(int size, int place) {
    List<Rational> unit = new ArrayList<>(zero(size));
    unit.set(place, Rational.ONE);
    return unit;
  }

  public static List<Rational> of(BigInteger[] integers) {
    List<Rational> vector = new ArrayList<>();
    for (BigInteger entry : integers) {
      vector.add(Rational.of(entry));
    }
    return vector;
  }

  public static List<Rational> prepend(Rational first, List<Rational> rest) {
    List<Rational> vector = new ArrayList<>(rest);
    vector.add(0, first);
    return vector;
  }

  /** Returns all entries but the first: the linear part of an affine function. */
  public static List<Rational> tail(List<Rational> vector) {
    return vector.subList(1, vector.size());
  }

  public static boolean isZero(List<Rational> vector) {
    for (Rational entry : vector) {
      if (!entry.isZero()) {
        return false;
      }
    }
    return true;
  }

  public static List<Rational> scale(Rational factor, List<Rational> vector) {
    return plus(zero(vector.size()), factor, vector);
  }

  /** Returns {@code left + factor * right}. */
  public static List<Rational> plus(List<Rational> left, Rational factor, List<Rational> right) {
    List<Rational> sum = new ArrayList<>();
    for (int i = 0; i < left.size(); i++) {
      sum.add(left.get(i).add(factor.multiply(right.get(i))));
    }
    return sum;
  }

  /** Returns the scalar product, brought to lowest terms only once. */
  public static Rational dot(List<Rational> left, List<Rational> right) {
    BigInteger top = BigInteger.ZERO;
    BigInteger bottom = BigInteger.ONE;
    for (int i = 0; i < left.size(); i++) {
      Rational a = left.get(i);
      Rational b = right.get(i);
      if (a.isZero() || b.isZero()) {
        continue;
      }
      BigInteger denominator = a.denominator().multiply(b.denominator());
      BigInteger common = lcm(bottom, denominator);
      BigInteger term = a.numerator().multiply(b.numerator()).multiply(common.divide(denominator));
      top = top.multiply(common.divide(bottom)).add(term);
      bottom = common;
    }
    return new Rational(top, bottom);
  }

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
