package org.exactsdp.generators.applied;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;

/** Closed forms in the cosine of a rational angle. */
final class Cosines {
  private Cosines() {}

  /** Returns n c / (1 + c) for c = cos(pi / n) and an odd n. */
  static AlgebraicNumber thetaOfCycle(int n) {
    // The value v makes 2v / (v - n) = -2c, a conjugate of 2 cos(2 pi / n).
    double between = StrictMath.cos(2 * Math.PI / n);
    return largestRoot(
        substitute(twiceCosine(n), integers(0, 2), integers(-n, 1)),
        n * between / (1 + between),
        n / 2.0);
  }

  /** Returns 2n cos(pi / 2n). */
  static AlgebraicNumber chainedBell(int n) {
    return largestRoot(
        substitute(twiceCosine(4 * n), integers(0, 1), integers(n)),
        2 * n * StrictMath.cos(Math.PI / n),
        2.0 * n);
  }

  static List<BigInteger> integers(long... values) {
    return Arrays.stream(values).mapToObj(BigInteger::valueOf).toList();
  }

  private static AlgebraicNumber largestRoot(List<BigInteger> minpoly, double low, double high) {
    return minpoly.size() == 2
        ? AlgebraicNumber.of(new Rational(minpoly.get(0).negate(), minpoly.get(1)))
        : new AlgebraicNumber(
            minpoly,
            new Interval(
                Rational.of(BigDecimal.valueOf(Math.round(low * 1e6), 6)),
                Rational.of(BigDecimal.valueOf(high))));
  }

  /** Returns the numerator of f(top / bottom). */
  private static List<BigInteger> substitute(
      List<BigInteger> f, List<BigInteger> top, List<BigInteger> bottom) {
    List<BigInteger> result = List.of();
    List<BigInteger> power = integers(1);
    for (int i = f.size() - 1; i >= 0; i--) {
      result =
          IntegerPolynomials.add(
              IntegerPolynomials.multiply(result, top), IntegerPolynomials.scale(power, f.get(i)));
      power = IntegerPolynomials.multiply(power, bottom);
    }
    return IntegerPolynomials.primitivePart(result);
  }

  /** Returns the minimal polynomial of y = z + 1/z, for z a primitive n-th root of 1 and n > 2. */
  private static List<BigInteger> twiceCosine(int n) {
    List<BigInteger> cyclotomic = cyclotomic(n);
    int degree = cyclotomic.size() / 2;
    List<BigInteger> result = List.of(cyclotomic.get(degree));
    List<BigInteger> previous = integers(2);
    List<BigInteger> sumOfPowers = integers(0, 1);
    for (int k = 1; k <= degree; k++) {
      result =
          IntegerPolynomials.add(
              result, IntegerPolynomials.scale(sumOfPowers, cyclotomic.get(degree + k)));
      List<BigInteger> next =
          IntegerPolynomials.subtract(
              IntegerPolynomials.multiply(sumOfPowers, integers(0, 1)), previous);
      previous = sumOfPowers;
      sumOfPowers = next;
    }
    return result;
  }

  private static List<BigInteger> cyclotomic(int n) {
    List<BigInteger> rest = new ArrayList<>(Collections.nCopies(n + 1, BigInteger.ZERO));
    rest.set(0, BigInteger.ONE.negate());
    rest.set(n, BigInteger.ONE);
    for (int divisor = 1; divisor < n; divisor++) {
      if (n % divisor == 0) {
        rest = IntegerPolynomials.exactQuotient(rest, cyclotomic(divisor)).orElseThrow();
      }
    }
    return rest;
  }
}
