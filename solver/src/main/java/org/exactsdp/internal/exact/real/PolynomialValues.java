package org.exactsdp.internal.exact.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.exactsdp.Rational;
import org.exactsdp.internal.run.Run;

/** Values of one polynomial over Z at fractions, with as little precision as settles them. */
final class PolynomialValues {
  private static final int GUARD_BITS = 64;

  private final List<BigInteger> polynomial;
  private final Run run;

  /** What cancellation cost last time, which is a good guess for the next point. */
  private int lostBits = GUARD_BITS;

  PolynomialValues(List<BigInteger> polynomial, Run run) {
    this.polynomial = polynomial;
    this.run = run;
  }

  int sign(Rational x) {
    return value(x.numerator(), x.denominator(), 1).sign();
  }

  /** Returns the value at top/bottom with this many correct bits; at a root, exactly 0. */
  Ball value(BigInteger top, BigInteger bottom, int bits) {
    boolean mayBeRoot = true;
    for (int precision = bits + lostBits; ; precision += precision / 2) {
      run.checkAlive();
      Ball value = Ball.quotient(top, bottom, precision).evaluate(polynomial, precision);
      if (value.hasRelativeBits(bits)) {
        int correct = value.mid().bitLength() - value.radius().bitLength();
        if (value.radius().signum() != 0) {
          lostBits = Math.max(0, precision - correct) + GUARD_BITS;
        }
        return value;
      }
      if (mayBeRoot && deflate(polynomial, top, bottom).isPresent()) {
        return Ball.ZERO;
      }
      mayBeRoot = false;
    }
  }

  /** Divides a polynomial by the linear factor of top/bottom; empty if that is not a root. */
  static Optional<List<BigInteger>> deflate(
      List<BigInteger> polynomial, BigInteger top, BigInteger bottom) {
    int degree = polynomial.size() - 1;
    // A root's denominator divides the leading coefficient. Few points get past this to the gcd.
    if (polynomial.get(degree).multiply(top).remainder(bottom).signum() != 0) {
      return Optional.empty();
    }
    Rational root = new Rational(top, bottom);
    if (!vanishesInLongs(polynomial, root)) {
      return Optional.empty();
    }
    List<BigInteger> quotient = new ArrayList<>();
    BigInteger carry = BigInteger.ZERO;
    for (int i = degree; i > 0; i--) {
      BigInteger[] step = polynomial.get(i).add(carry).divideAndRemainder(root.denominator());
      if (step[1].signum() != 0) {
        return Optional.empty();
      }
      quotient.add(step[0]);
      carry = step[0].multiply(root.numerator());
    }
    Collections.reverse(quotient);
    return polynomial.get(0).add(carry).signum() == 0 ? Optional.of(quotient) : Optional.empty();
  }

  /** Evaluates with cleared denominators modulo 2^64, which reads one word of each coefficient. */
  private static boolean vanishesInLongs(List<BigInteger> polynomial, Rational x) {
    long value = 0;
    long power = 1;
    for (int i = polynomial.size() - 1; i >= 0; i--) {
      value = value * x.numerator().longValue() + polynomial.get(i).longValue() * power;
      power *= x.denominator().longValue();
    }
    return value == 0;
  }
}
