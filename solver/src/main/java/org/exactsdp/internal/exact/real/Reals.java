package org.exactsdp.internal.exact.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.integer.BigIntegers;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.exact.integer.Fractions;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.run.Run;

/** Order and affine maps of algebraic numbers and points. */
public final class Reals {
  private Reals() {}

  /** Returns the sign of a - b. */
  public static int compare(AlgebraicNumber a, AlgebraicNumber b) {
    Run run = Run.plain();
    if (a.minpoly().equals(b.minpoly())) {
      Optional<Interval> shared = RealRoots.overlap(a.interval(), b.interval());
      if (shared.isPresent() && RealRoots.changesSign(a.minpoly(), shared.get(), run)) {
        return 0;
      }
    }
    Ball[] balls = apart(a, b, run);
    return balls[0].interval().low().compareTo(balls[1].interval().low());
  }

  /** Returns a short dyadic number strictly between two different numbers. */
  public static Rational between(AlgebraicNumber a, AlgebraicNumber b) {
    int order = compare(a, b);
    if (order == 0) {
      throw new IllegalArgumentException("no number lies between equal numbers");
    }
    Ball[] balls = order < 0 ? apart(a, b, Run.plain()) : apart(b, a, Run.plain());
    Rational low = balls[0].interval().high();
    Rational high = balls[1].interval().low();
    if (low.signum() < 0 && high.signum() > 0) {
      return Rational.ZERO;
    }
    boolean negative = high.signum() <= 0;
    Rational near = negative ? high.negate() : low;
    Rational far = negative ? low.negate() : high;
    // Open gaps wider than 2^exponent hold a multiple of it, so this ends within a few rounds.
    for (int exponent = Math.min(0, Dyadics.log2(far.subtract(near)) + 1); ; exponent--) {
      Rational next = Ball.dyadic(Dyadics.floor(near, exponent).add(BigInteger.ONE), exponent);
      if (next.compareTo(far) < 0) {
        return negative ? next.negate() : next;
      }
    }
  }

  /** Returns an integer a little less than the number. */
  public static Rational below(AlgebraicNumber a) {
    return Rational.of(Dyadics.floor(roughly(a).low(), 0).subtract(BigInteger.ONE));
  }

  /** Returns scale a + shift. */
  public static AlgebraicNumber affineImage(AlgebraicNumber a, Rational scale, Rational shift) {
    if (scale.isZero()) {
      return AlgebraicNumber.of(shift);
    }
    if (scale.equals(Rational.ONE) && shift.isZero()) {
      return a;
    }
    Rational first = a.interval().low().multiply(scale).add(shift);
    Rational second = a.interval().high().multiply(scale).add(shift);
    return new AlgebraicNumber(
        substitute(a.minpoly(), Fractions.primitive(List.of(Rational.ONE, shift.negate(), scale))),
        scale.signum() > 0 ? new Interval(first, second) : new Interval(second, first));
  }

  /** Returns the point of these affine functions' values, with the same q and interval. */
  public static AlgebraicPoint map(AlgebraicPoint point, List<SparseVector> affines) {
    List<SparseVector> withOne = new ArrayList<>(affines);
    withOne.add(SparseVector.unit(0));
    List<List<BigInteger>> numerators = Numerators.of(point, withOne);
    return new AlgebraicPoint(
        point.q(),
        numerators.get(affines.size()),
        numerators.subList(0, affines.size()),
        point.interval());
  }

  /** Returns a number as a point with one coordinate. */
  public static AlgebraicPoint asPoint(AlgebraicNumber a) {
    return new AlgebraicPoint(
        a.minpoly(),
        List.of(BigInteger.ONE),
        List.of(List.of(BigInteger.ZERO, BigInteger.ONE)),
        a.interval());
  }

  private static Interval roughly(AlgebraicNumber a) {
    return new RealPoint(asPoint(a), Run.plain()).enclose(SparseVector.unit(1), 2);
  }

  /** Encloses two different numbers in balls that are small beside their distance. */
  private static Ball[] apart(AlgebraicNumber a, AlgebraicNumber b, Run run) {
    Root first = new Root(a.minpoly(), a.interval(), run);
    Root second = new Root(b.minpoly(), b.interval(), run);
    for (int bits = 32; ; bits *= 2) {
      run.checkAlive();
      Ball[] balls = {first.enclose(bits), second.enclose(bits)};
      Ball gap = balls[0].subtract(balls[1], bits);
      if (gap.isZero()) {
        throw new IllegalArgumentException("equal numbers have different minimal polynomials");
      }
      if (gap.hasRelativeBits(3)) {
        return balls;
      }
    }
  }

  /** Returns the primitive part of p((u y + v) / w), given u, v, w. */
  private static List<BigInteger> substitute(List<BigInteger> p, BigInteger[] uvw) {
    int n = p.size() - 1;
    BigInteger[] c = p.toArray(new BigInteger[0]);
    BigInteger power = BigInteger.ONE;
    for (int k = n - 1; k >= 0; k--) {
      power = power.multiply(uvw[2]);
      c[k] = c[k].multiply(power);
    }
    for (int i = 0; i < n && uvw[1].signum() != 0; i++) {
      for (int k = n - 1; k >= i; k--) {
        c[k] = c[k].add(c[k + 1].multiply(uvw[1]));
      }
    }
    // As p is primitive the content divides (u w)^n, so no gcd needs two long numbers.
    BigInteger content = uvw[0].multiply(uvw[2]).pow(n).abs();
    power = BigInteger.ONE;
    for (int k = 0; k <= n; k++) {
      c[k] = c[k].multiply(power);
      content = BigIntegers.gcd(content, c[k].mod(content));
      power = power.multiply(uvw[0]);
    }
    BigInteger divisor = c[n].signum() < 0 ? content.negate() : content;
    Arrays.setAll(c, k -> c[k].divide(divisor));
    return List.of(c);
  }
}
